using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Rules;
using TrayRules.Sheets.Headers;
using TrayRules.Units;

namespace TrayRules.Sheets.Layouts;

/// <summary>
/// What a file of sections is read against: a pack's inputs, the usual words, and the case with its map.
/// </summary>
internal sealed class SheetContext
{
    public SheetContext(Method method, CaseFile file)
    {
        Pack = method.Pack;
        Case = file with { Map = [.. file.Map.Select(IgnoreIdleMeasurement)] };
        Workflow = file.WorkflowIn(Pack);
        RefuseUnknownTargets(method);

        var headings = Pack.Inputs.Select(input => input.Heading).ToList();
        var units = new SheetUnits(Pack.Units);
        var matcher = new HeaderMatcher(headings, units, method.ReadSheetWords(), AlternativeTakesUnit);
        Headers = new ColumnHeaderReader(matcher, new HeaderMap(Case.Map));
    }

    private SheetContext(SheetContext other, IEnumerable<MapEntry> entries)
    {
        Pack = other.Pack;
        Case = other.Case;
        Workflow = other.Workflow;
        var map = new HeaderMap([.. entries, .. Case.Map]) { Used = other.Headers.Map.Used };
        Headers = new ColumnHeaderReader(other.Matcher, map);
    }

    public Pack Pack { get; }

    public CaseFile Case { get; }

    public Workflow Workflow { get; }

    public ColumnHeaderReader Headers { get; }

    public HeaderMatcher Matcher => Headers.Matcher;

    public SheetWords Words => Matcher.Words;

    public SheetUnits Units => Matcher.Units;

    /// <summary>The same with more entries in the map, under the user's own.</summary>
    public SheetContext With(IEnumerable<MapEntry> entries) => new(this, entries);

    public Input InputOf(Heading field) => (Input)Pack.Find(field.Name)!;

    public bool IsFlow(Heading field) => Words.Flows.Contains(field.Name);

    /// <summary>The optional inputs that an input can be worked out from, as a volume flow from a mass flow.</summary>
    public List<Input> AlternativesOf(Input input)
    {
        if (!input.MustAgree)
            return [];
        var sources = Pack.Dependencies.Of(input).OfType<Input>();
        return [.. sources.Where(other => other != input && other.IsOptional && IsReadByFallback(other, input))];
    }

    /// <summary>One input for all that say the same thing: the volume flow, for both it and the mass flow.</summary>
    public Input FamilyOf(Input input)
    {
        if (!input.IsOptional || !IsFlow(input.Heading))
            return input;
        return Pack.Inputs.FirstOrDefault(
            other => IsFlow(other.Heading) && AlternativesOf(other).Contains(input),
            input
        );
    }

    public bool AreOneFamily(Input first, Input second) => FamilyOf(first) == FamilyOf(second);

    /// <summary>"Vapor flow, kg/h" can only be the mass flow that the volume flow falls back on.</summary>
    public Input Meant(Input named, Unit? unit)
    {
        if (unit is null || unit.Matches(named.Heading.Unit))
            return named;
        var alternatives = AlternativesOf(named);
        var matching = alternatives.FindAll(other => other.Heading.Choices is null && other.Heading.Unit.Matches(unit));
        return matching.Count == 1 ? matching[0] : named;
    }

    /// <summary>Whether the case gives an input: for all sections, for a range of stages, or with --set.</summary>
    public bool CaseGives(string name)
    {
        var ranges = Case.Sections.Where(section => section.Stages is not null);
        var inFile = Case.Inputs.Concat(ranges.SelectMany(section => section.Inputs));
        var filled = inFile.Where(value => value.Text.Length > 0);

        // An empty --set takes the value away again.
        var last = filled.Concat(Case.Overrides).LastOrDefault(value => value.Name == name);
        return last is { Text.Length: > 0 };
    }

    // The source is named in the fallback itself, or is a choice that keys a table which the fallback reads.
    private bool IsReadByFallback(Input source, Input input)
    {
        foreach (var name in input.Substitute!.Names())
        {
            var item = Pack[name.Name].Item;
            if (item == source || (item is Table table && IsChoiceKeyOf(source, table)))
                return true;
        }
        return false;
    }

    private static bool IsChoiceKeyOf(Input input, Table table) =>
        input.Heading.Choices is not null && table.Keys.Any(key => key.Quantity.Name == input.Name);

    // One case may serve both for a run, which reads no measurements, and for holding the method against them.
    private MapEntry IgnoreIdleMeasurement(MapEntry entry)
    {
        var isMeasurement = entry.Target.StartsWith(MapEntry.Measured, StringComparison.Ordinal);
        var isIdle = isMeasurement && Pack.Inputs.All(input => input.Heading.Measures is null);
        return isIdle ? entry with { Text = MapEntry.Ignore } : entry;
    }

    private bool AlternativeTakesUnit(Heading field, Unit unit) => Meant(InputOf(field), unit).Name != field.Name;

    private void RefuseUnknownTargets(Method method)
    {
        var inputs = Pack.Inputs.Select(input => input.Name);
        var tableColumns = method.ReplacedTables.SelectMany(table => table.Columns).Select(column => column.Name);
        List<string> known = [.. inputs, .. tableColumns, MapEntry.Ignore, MapEntry.Name, MapEntry.Stage];

        List<Diagnostic> errors = [];
        foreach (var entry in Case.Map.Where(entry => !known.Contains(entry.Target)))
        {
            var hint = Spelling.Hint(entry.Target, known);
            errors.Add(InputMessages.UnknownInput.At(entry.Location, Message.Quote(entry.Target), hint, Pack.Id));
        }
        TrayRulesException.ThrowIfErrors(errors);
    }
}
