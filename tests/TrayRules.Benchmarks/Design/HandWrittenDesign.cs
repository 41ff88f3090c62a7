using System.Globalization;
using TrayRules.Benchmarks.Rating;

namespace TrayRules.Benchmarks.Design;

/// <summary>The loads of one section to design.</summary>
internal sealed record Loads(double VaporFlow, double LiquidFlow, double VaporDensity, double LiquidDensity)
{
    public const double Spacing = 600;
    public const double SystemFactor = 0.9;
    public const double RequiredTurndown = 2;
}

/// <summary>A row of the catalogue.</summary>
internal sealed record CatalogRow(string Modification, double[] Cells)
{
    public double Diameter { get; } = Cells[1];

    public double WorkingArea { get; } = Cells[2];

    public double DowncomerArea { get; } = Cells[3];

    public double WeirLength { get; } = Cells[4];

    public double Gap { get; } = Cells[5];

    public double SlotArea { get; } = Cells[6];

    public static CatalogRow Parse(string line)
    {
        var cells = line.Split(',');
        return new(cells[0], [.. cells.Skip(1).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))]);
    }

    public double ValveArea(int type) => Cells[type == 2 ? 7 : 8];
}

/// <summary>
/// The RTM design as one would write it in C#: the standard's three stages for each modification, the rating of the
/// chosen tray, and the smallest tray of the whole catalogue. A candidate is left at its first failure.
/// </summary>
internal sealed class HandWrittenDesign(List<CatalogRow> catalog)
{
    private const int WidestType = 2;

    private readonly CatalogRow[] byDiameter =
    [
        .. catalog.OrderBy(row => row.Diameter).ThenBy(row => row.Modification, StringComparer.Ordinal),
    ];

    private readonly CatalogRow[][] byModification =
    [
        .. catalog
            .GroupBy(row => row.Modification)
            .OrderBy(group => group.Key, StringComparer.Ordinal)
            .Select(group => group.OrderBy(row => row.Diameter).ToArray()),
    ];

    /// <summary>The diameter by the standard, and the least that passes; 0 where there is none.</summary>
    public (double Diameter, double Smallest) Design(Loads loads, double[] results)
    {
        var section = new Section(loads);
        (CatalogRow? Row, int Type) best = (null, 0);
        foreach (var series in byModification)
        {
            var found = FirstThatPasses(section, series, StartOf(section, series));
            if (found.Row is not null && (best.Row is null || found.Row.Diameter < best.Row.Diameter))
                best = found;
        }
        if (best.Row is { } row)
            HandWritten.Rate(TrayOf(loads, row, best.Type), results);
        return (best.Row?.Diameter ?? 0, FirstThatPasses(section, byDiameter, 0).Row?.Diameter ?? 0);
    }

    private static Tray TrayOf(Loads loads, CatalogRow row, int type) =>
        new(
            type,
            Loads.Spacing,
            Loads.SystemFactor,
            Loads.RequiredTurndown,
            row.WorkingArea,
            row.DowncomerArea,
            row.WeirLength,
            row.Gap,
            row.SlotArea,
            row.ValveArea(type),
            loads.VaporDensity,
            loads.LiquidDensity,
            loads.LiquidFlow,
            loads.VaporFlow
        );

    private static (CatalogRow? Row, int Type) FirstThatPasses(in Section section, CatalogRow[] rows, int start)
    {
        for (var index = start; index < rows.Length; index++)
        {
            for (var type = 0; type <= WidestType; type++)
            {
                if (section.Passes(rows[index], type))
                    return (rows[index], type);
            }
        }
        return (null, 0);
    }

    /// <summary>Stages 1 and 2: the place in a series at which stage 3 starts.</summary>
    private static int StartOf(in Section section, CatalogRow[] series)
    {
        var (byDowncomer, byArea, byWeir) = (0, 0, 0);
        while (byDowncomer < series.Length && series[byDowncomer].DowncomerArea < section.LeastDowncomer)
            byDowncomer++;
        while (byArea < series.Length && series[byArea].WorkingArea < section.LeastArea)
            byArea++;
        while (byWeir < series.Length && series[byWeir].WeirLength < section.LeastWeir)
            byWeir++;
        var first = Math.Max(byDowncomer, Math.Max(byArea, byWeir));
        if (
            first == series.Length
            || first == byDowncomer
            || series[first].DowncomerArea <= 1.1 * section.LeastDowncomer
        )
            return first;

        var row = series[first];
        if (first == byWeir && row.WorkingArea > 1.1 * section.LeastArea)
        {
            var reduced = 0;
            while (reduced < first && !section.MayBeReduced(series[reduced]))
                reduced++;
            return reduced;
        }
        var isCase3 = first == byArea && row.WeirLength > 1.1 * section.LeastWeir && section.WeirLoad(row) > 15;
        return isCase3 && first > 0 && section.MayBeReduced(series[first - 1]) ? first - 1 : first;
    }

    /// <summary>What all the candidates of one section share.</summary>
    private readonly struct Section
    {
        private readonly Loads loads;
        private readonly double vaporLoad;

        public Section(Loads loads)
        {
            this.loads = loads;
            var difference = loads.LiquidDensity - loads.VaporDensity;
            vaporLoad = loads.VaporFlow * Math.Sqrt(loads.VaporDensity / difference) / Loads.SystemFactor;
            var velocity = Math.Min(0.17, Math.Sqrt(difference) * Math.Min(0.007, 0.000253 * Math.Sqrt(Loads.Spacing)));
            var line = HandWritten.Coefficients(Loads.Spacing, WidestType);
            LeastDowncomer = loads.LiquidFlow / (3600 * Loads.SystemFactor * velocity);
            LeastArea = vaporLoad / (line.A0 + (line.A1 * 80) + (line.A2 * 80 * 80));
            LeastWeir = loads.LiquidFlow / 80;
        }

        public double LeastDowncomer { get; }

        public double LeastArea { get; }

        public double LeastWeir { get; }

        public double WeirLoad(CatalogRow row) => loads.LiquidFlow / row.WeirLength;

        public bool MayBeReduced(CatalogRow row) => IsInRegion(row, WidestType) && row.DowncomerArea >= LeastDowncomer;

        // Inside the region, the vapor capacity always holds.
        public bool Passes(CatalogRow row, int type) =>
            IsInRegion(row, type)
            && HasTurndown(row, type)
            && row.DowncomerArea >= LeastDowncomer
            && HoldsFroth(row, type);

        private bool IsInRegion(CatalogRow row, int type)
        {
            var load = WeirLoad(row);
            if (load is < 10 or > 100)
                return false;
            var (a0, a1, a2, knee, level, _) = HandWritten.Coefficients(Loads.Spacing, type);
            var factor = vaporLoad / row.WorkingArea;
            return factor >= (load <= knee ? 0.05 - (0.00114 * load) : level)
                && factor <= a0 + (a1 * load) + (a2 * load * load);
        }

        private bool HasTurndown(CatalogRow row, int type)
        {
            var (_, _, _, knee, level, _) = HandWritten.Coefficients(Loads.Spacing, type);
            var slope = vaporLoad / row.WorkingArea / WeirLoad(row);
            var lowest = Math.Max(10, level / slope > knee ? level / slope : 0.05 / (slope + 0.00114));
            return WeirLoad(row) / lowest >= Loads.RequiredTurndown;
        }

        private bool HoldsFroth(CatalogRow row, int type)
        {
            var (load, root, relative) = (WeirLoad(row), Math.Sqrt(loads.VaporDensity), loads.LiquidDensity / 1000);
            var ratio = row.SlotArea / row.ValveArea(type);
            var open = (0.09 * ratio) + 0.55;
            var withValves = loads.VaporFlow * root / row.SlotArea * open > 12.74 ? open : (0.03 * ratio) + 0.85;
            var slot = (type == 0 ? 1 : Math.Min(1, withValves)) * loads.VaporFlow / row.SlotArea;
            var valveWeir = load <= 80 ? 40.0 : 20;
            var (weir, crest) = (type == 0 ? 0 : valveWeir, 3 * Math.Pow(load, 2.0 / 3));
            var dry = 4.5 * slot * slot / (2 * 9.81) * loads.VaporDensity / relative;
            var wet = (type == 0 ? 1 : 0.5) * (27 + crest + weir + (0.02 / relative * Math.Pow(slot * root, 2.4)));
            var under = 19.3 * (load / row.Gap) * (load / row.Gap);
            return 2 * (80 + weir + crest + dry + wet + under) <= Loads.Spacing + weir + 80;
        }
    }
}
