using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Rules;

namespace TrayRules.Loading.Reading;

/// <summary>
/// Reads "otherwise" on a search. It makes a second search, for the nearest miss, and a step that adopts the first
/// falls back on it. The miss keeps its own name as a prefix, so it can never be taken for a design.
/// </summary>
internal sealed class NearestMissReader(PartReader parts, List<YamlEntry> searches)
{
    private readonly Dictionary<string, YamlMap> bySearch = searches
        .Where(entry => (entry.Value as YamlMap)?["otherwise"] is not null)
        .ToDictionary(
            entry => entry.Name,
            entry => parts.Map(((YamlMap)entry.Value)["otherwise"]!, Shapes.NearestMiss, "name")
        );

    /// <summary>The names that it adds to the pack.</summary>
    public IEnumerable<YamlScalar> Names => bySearch.Values.Select(map => map["name"]).OfType<YamlScalar>();

    /// <summary>The search for the nearest miss of a search; null if it asks for none.</summary>
    public Search? For(Search search)
    {
        if (!bySearch.TryGetValue(search.Name, out var map))
            return null;
        if (parts.Nodes.Scalar(parts.Nodes.Required(map, "name", Shapes.NearestMiss)) is not { } name)
            return null;

        var heading = parts.Heading(name, map);
        return new(map["title"] is null ? heading with { Title = PackReadingTexts.NearestMiss } : heading)
        {
            Vary = search.Vary,
            Within = search.Within,
            With = search.With,
            Where = parts.Expression(map["where"]) ?? search.Where,
            Steps = search.Steps,
            Show = search.Show,
            KeepsNearest = true,
            MissOf = search.Name,
        };
    }

    /// <summary>The step itself, unless it adopts a search that has a nearest miss.</summary>
    public Step WithFallback(Step step)
    {
        if (step is not { Adopts: true, Scope: { } search } || !bySearch.TryGetValue(search.Name, out var map))
            return step;
        Expression? Condition(string text) => parts.Expression(YamlScalar.Plain(search.Location, text));

        // With no check of its own to fail, the step's checks are skipped, which fails the section too.
        var failing = parts.Names(map["check"]);
        var found = step with { When = failing.Count == 0 ? null : Condition($"exists({search.Name})") };
        var onMiss = step with { When = null, Adopts = false, Scope = parts.OptionalName(map["name"]), Remarks = [] };
        var missed = new Step(step.Location)
        {
            When = Condition($"not exists({search.Name})"),
            Check = failing,
            Steps = [onMiss],
        };
        return new(step.Location) { When = step.When, Steps = [found, missed] };
    }
}
