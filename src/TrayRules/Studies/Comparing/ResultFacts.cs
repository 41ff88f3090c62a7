using TrayRules.Expressions;
using TrayRules.Json;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Studies.Comparing;

/// <summary>What a fact is about. Facts of two runs are compared if they have the same key.</summary>
internal sealed record ResultFactKey(MoveKind Kind, string? Section, string Name);

/// <summary>One fact of a result. Its heading gives a number's unit and a word's title.</summary>
internal sealed record ResultFact(ResultFactKey Key, Value Value, Heading? Heading = null)
{
    /// <summary>For the tray that one section has in the column, the same value of its own design.</summary>
    public ResultFactKey? OwnKey { get; init; }
}

/// <summary>The verdicts, values and checks of a run, in one form, so that two runs can be compared.</summary>
internal sealed class ResultFacts
{
    private readonly OrderedDictionary<ResultFactKey, ResultFact> facts = [];

    public ResultFacts(RunResult result)
    {
        foreach (var section in result.Sections)
            AddSection(section);
        foreach (var common in result.AcrossSections)
            AddCommon(common);
        if (result.Column is { } column)
            AddColumn(column);
    }

    public IEnumerable<ResultFact> All => facts.Values;

    /// <summary>Null if the run has no such fact.</summary>
    public Value? ValueOf(ResultFactKey key) => facts.GetValueOrDefault(key)?.Value;

    /// <summary>True if the two runs give a fact different values, or only one of them has it.</summary>
    public bool DiffersFrom(ResultFacts other, ResultFactKey key)
    {
        var own = ValueOf(key);
        var theirs = other.ValueOf(key);
        if (own is null || theirs is null)
            return own != theirs;
        return !own.SameAs(theirs);
    }

    /// <summary>True if a section is built with the value that its own design has.</summary>
    public bool RepeatsOwnDesign(ResultFact fact) =>
        fact.OwnKey is { } own && ValueOf(fact.Key) is { } built && ValueOf(own)?.SameAs(built) == true;

    private static Value Word(Enum outcome) => Value.Of(JsonOutput.KeyOf(outcome));

    private void Add(ResultFactKey key, Value value, Heading? heading = null) =>
        facts.TryAdd(key, new(key, value, heading));

    private void AddSection(SectionResult section)
    {
        Add(new(MoveKind.Verdict, section.Name, "verdict"), Word(section.Verdict));
        foreach (var value in section.Values.Values)
        {
            var isInScenario = value.Name.Contains('.');
            var kind = value.IsChosen && !isInScenario ? MoveKind.Design : MoveKind.Value;
            Add(new(kind, section.Name, value.Name), value.Value, value.Heading);
        }
        foreach (var check in section.AllChecks)
            Add(new(MoveKind.Check, section.Name, check.Name), Word(check.Status));
        foreach (var check in section.AllChecks)
        {
            if (check.Utilization is { } utilization)
                Add(new(MoveKind.Utilization, section.Name, check.Name), Value.Of(utilization));
        }
    }

    private void AddColumn(ColumnResult column)
    {
        if (column.Totals.AllValues.Count + column.Totals.AllChecks.Count > 0)
            AddSection(column.Totals);
        foreach (var range in column.IsDesigned ? column.Ranges : [])
        {
            foreach (var value in range.Tray)
                AddOfTray(range, value);
        }
    }

    // A range of one section has that section's name, so the names of its values must differ.
    private void AddOfTray(ColumnRange range, ResultValue value)
    {
        var key = new ResultFactKey(MoveKind.Design, range.Name, value.Name);
        if (range.Sections.Count > 1)
        {
            Add(key, value.Value, value.Heading);
            return;
        }
        var builtKey = key with { Name = $"column.{value.Name}" };
        facts.TryAdd(builtKey, new(builtKey, value.Value, value.Heading) { OwnKey = key });
    }

    private void AddCommon(CommonResult common)
    {
        if (common.Value is not { } found)
            return;
        var name = common.Condition is { } condition ? $"{found.Name} ({condition.Name} = {condition})" : found.Name;
        Add(new(MoveKind.Design, Section: null, name), found.Value, common.Quantity);
    }
}
