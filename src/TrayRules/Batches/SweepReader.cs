using System.Globalization;
using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Batches;

/// <summary>Reads the ranges of one sweep, such as liquid_flow=10:200:40.</summary>
internal sealed class SweepReader(Pack pack, Workflow workflow)
{
    private readonly List<Item> sweepable = [.. pack.Items.Where(item => CanSweep(item, workflow))];
    private readonly List<Diagnostic> diagnostics = [];
    private readonly List<SweepAxis> axes = [];

    /// <exception cref="TrayRulesException">A name or a range is not understood.</exception>
    public Sweep Read(IEnumerable<KeyValuePair<string, string>> ranges)
    {
        foreach (var (name, range) in ranges)
            AddAxis(name, range);

        var sweep = new Sweep(axes, warnings: diagnostics);
        if (sweep.Points > Limits.SweepPoints)
            Refuse(BatchTexts.TooManyPoints.With(Limits.SweepPoints));
        TrayRulesException.ThrowIfErrors(diagnostics);
        return sweep;
    }

    private static bool CanSweep(Item item, Workflow workflow)
    {
        var isNumeric = item is Input or Constant && item.Heading.Choices is null;
        return isNumeric && !workflow.Ignores.Any(ignored => ignored.Name == item.Name);
    }

    /// <summary>Null if the text is not FROM:TO:COUNT.</summary>
    private static TypedSweepRange? Split(string range)
    {
        if (range.Split(':') is not [var from, var to, var countText])
            return null;
        if (!int.TryParse(countText, CultureInfo.InvariantCulture, out var count))
            return null;
        var isOnePoint = count == 1 && from.Trim() == to.Trim();
        return count > 1 || isOnePoint ? new(from, to, count) : null;
    }

    private void AddAxis(string name, string rangeText)
    {
        var item = sweepable.Find(candidate => candidate.Name == name);
        if (item is null || axes.Exists(axis => axis.Item == item))
        {
            var otherNames = sweepable.Select(other => other.Name).Except([name]);
            Refuse(BatchTexts.CannotSweep.With(name, Spelling.Hint(name, otherNames)));
            return;
        }
        if (Split(rangeText) is not { } range)
        {
            Refuse(BatchTexts.NotARange.With(name, rangeText));
            return;
        }

        var reader = new QuantityReader(pack.Units, TypedNumber.HabitsOf([range.From, range.To]));
        var sharedUnit = SharedUnitOf(range);
        double? ReadEnd(string end) => reader.Read(end, item.Heading.Unit, name, Sweep.Place, diagnostics, sharedUnit);

        if (ReadEnd(range.From) is { } first && ReadEnd(range.To) is { } last)
            axes.Add(new(item, first, last, range.Count));
    }

    /// <summary>A unit on one end of a range holds for the other end too.</summary>
    private Unit? SharedUnitOf(TypedSweepRange range)
    {
        foreach (var end in new[] { range.To, range.From })
        {
            var unit = TypedNumber.Parse(end, NumberHabits.Unknown)?.Unit;
            if (!string.IsNullOrEmpty(unit))
                return pack.FindUnit(unit);
        }
        return null;
    }

    private void Refuse(LocalizedText reason) => diagnostics.Add(InputMessages.Usage.At(Sweep.Place, reason, "run "));

    private sealed record TypedSweepRange(string From, string To, int Count);
}
