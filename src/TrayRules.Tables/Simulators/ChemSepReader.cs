using TrayRules.Diagnostics;
using TrayRules.Sheets;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>ChemSep's .sep file. Its results are in SI units, with flows in kmol/s, whatever its [Units] say.</summary>
internal sealed class ChemSepReader : ISimulatorReader
{
    public const string Name = "ChemSep";

    private const string Profiles = ChemSepTable.Profiles;
    private const string Vapor = ChemSepTable.Vapor;
    private const string Liquid = ChemSepTable.Liquid;
    private const string MolarMassLabel = "Moleweight";

    private static readonly ChemSepQuantity[] Quantities =
    [
        new(Profiles, "Temperature", StageValue.Temperature, "K"),
        new(Profiles, "Pressure", StageValue.Pressure, "Pa"),
        new(Profiles, "Vapour Flow", StageValue.VaporMassFlow, "kg/s", MolarMassIn: Vapor),
        new(Profiles, "Liquid Flow", StageValue.LiquidMassFlow, "kg/s", MolarMassIn: Liquid),
        new(Vapor, "Density", StageValue.VaporDensity, "kg/m3"),
        new(Liquid, "Density", StageValue.LiquidDensity, "kg/m3"),
        new(Vapor, "Viscosity", StageValue.VaporViscosity, "Pa*s", IsOptional: true),
        new(Liquid, "Viscosity", StageValue.LiquidViscosity, "Pa*s", IsOptional: true),
        new(Liquid, "Surface tension", StageValue.SurfaceTension, "N/m", IsOptional: true),
    ];

    public string Simulator => Name;

    public IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file)
    {
        if (file.TextWith("[ChemSep]") is not { } source)
            return [];

        var columns = SectionsOfEachColumn(source);
        return columns.ConvertAll(sections => new SimulatedColumn("", () => Read(source, sections)));
    }

    // Two files that were joined into one are two columns.
    private static List<ChemSepSections> SectionsOfEachColumn(SourceText source)
    {
        List<ChemSepSections> columns = [];
        List<TextLine>? section = null;
        foreach (var line in TextLine.FilledLinesOf(source))
        {
            if (line.Text.Trim() is not ['[', .. var title, ']'])
            {
                section?.Add(line);
                continue;
            }
            if (title == Name)
                columns.Add(new ChemSepSections());
            if (columns.Count > 0)
                section = columns[^1].Start(title);
        }
        return columns;
    }

    private static Profile Read(SourceText source, ChemSepSections sections)
    {
        if (sections.IsOfKind("Extractor"))
            throw SimulatorTexts.Extractor.Stop(SourceText.Outside(source.Path), Name);
        if (!sections.Has(Profiles))
            throw SimulatorTexts.NotSolved.Stop(SourceText.Outside(source.Path), Name);

        var tables = ReadTables(source, sections);
        var given = Quantities.Where(quantity => !quantity.IsOptional || tables[quantity.Section].Has(quantity.Label));
        var quantitiesByColumn = given.ToDictionary(ColumnOf);

        List<Stage> stages = [];
        foreach (var (index, row) in tables[Profiles].Rows.Index())
        {
            var stage = new Stage($"{index + 1}", row.Number, []);
            foreach (var (column, quantity) in quantitiesByColumn)
                stage.Cells[column] = CellOf(quantity, tables, index);
            stages.Add(stage);
        }

        var profile = new ProfileBuilder(source, [.. quantitiesByColumn.Keys]);
        if (!sections.IsConverged)
            profile.WarnNotConverged();
        var flows = new LeavingFlows(profile, stages)
        {
            HasCondenser = sections.HasCondenser,
            HasReboiler = sections.HasReboiler,
        };
        flows.AddTrays();
        return profile.Build();
    }

    private static Dictionary<string, ChemSepTable> ReadTables(SourceText source, ChemSepSections sections)
    {
        string[] titles = [Profiles, Vapor, Liquid];
        Dictionary<string, ChemSepTable> tables = [];
        foreach (var title in titles)
            tables[title] = new ChemSepTable(source, title, sections.LinesOf(title));

        var stageCount = sections.StageCount ?? tables[Profiles].Rows.Count;
        foreach (var title in titles)
            tables[title].CheckStageCount(stageCount);
        return tables;
    }

    private static ProfileColumn ColumnOf(ChemSepQuantity quantity)
    {
        var label = quantity.MolarMassIn is null
            ? $"{quantity.Section}: {quantity.Label}"
            : $"{quantity.Label} × {MolarMassLabel}";
        return new ProfileColumn(quantity.Value, label, quantity.Unit);
    }

    private static string CellOf(ChemSepQuantity quantity, Dictionary<string, ChemSepTable> tables, int row)
    {
        var cell = tables[quantity.Section].Cell(quantity.Label, row);
        if (quantity.MolarMassIn is null)
            return cell;

        // If either is no number, both are passed on, so that the error can quote them.
        var molarMass = tables[quantity.MolarMassIn].Cell(MolarMassLabel, row);
        var massFlow = SheetCell.NumberIn(cell) * SheetCell.NumberIn(molarMass);
        return massFlow is null ? $"{cell} × {molarMass}" : ProfileBuilder.Format(massFlow.Value);
    }

    /// <summary>Where a value stands in the file. A molar flow names the section that has its molar mass.</summary>
    private sealed record ChemSepQuantity(
        string Section,
        string Label,
        StageValue Value,
        string Unit,
        string? MolarMassIn = null,
        bool IsOptional = false
    );
}
