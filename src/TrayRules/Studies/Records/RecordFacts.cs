using System.Text.Json;

namespace TrayRules.Studies.Records;

/// <summary>A number, a word or a unit in a result's JSON, by a name such as "Top/values/weir_load".</summary>
internal readonly record struct RecordFact(string Name, JsonElement Value);

/// <summary>
/// Compares the facts of two results. Wording and the trace's layout may differ between releases, so they are not
/// compared: an edit to those shows in the digests.
/// </summary>
internal static class RecordFacts
{
    // Platforms' maths libraries differ in the last digits of a power.
    private const double Tolerance = 1e-9;

    private static readonly string[] FactMembers = ["verdict", "value", "unit", "status", "utilization"];

    /// <summary>The members whose own keys are names from the pack.</summary>
    private static readonly string[] HolderMembers =
    [
        "sections",
        "values",
        "checks",
        "lists",
        "with",
        "ranges",
        "common",
        "alone",
    ];

    /// <summary>The facts in an item of a list, which goes by its name or else by its number.</summary>
    public static IEnumerable<RecordFact> InItem(JsonElement item, int index, string path = "")
    {
        var name = item.Member("name").AsText() ?? $"{index + 1}";
        return In(item, $"{path}{name}/");
    }

    /// <summary>The values in the trace of a section.</summary>
    public static IEnumerable<RecordFact> InTrace(JsonElement section)
    {
        var path = $"{section.Member("name").AsText()}/trace/";
        return section.Member("trace").Items().SelectMany(node => InTraceNode(node, path));
    }

    /// <summary>The facts that differ, or that only one side has.</summary>
    public static List<Mismatch> Differences(IEnumerable<RecordFact> recorded, IEnumerable<RecordFact> calculated)
    {
        var stated = ByName(recorded);
        var found = ByName(calculated);
        List<Mismatch> mismatches = [];
        foreach (var name in stated.Concat(found).Select(fact => fact.Key).Distinct())
        {
            var inRecord = stated[name].FirstOrDefault();
            var inRun = found[name].FirstOrDefault();
            if (!Agree(inRecord, inRun))
                mismatches.Add(new(name, inRecord.AsText(), inRun.AsText()));
        }
        return mismatches;
    }

    /// <summary>
    /// A name can stand in a trace many times, once per candidate. Each recorded value must be among the calculated
    /// ones.
    /// </summary>
    public static List<Mismatch> NotAmong(IEnumerable<RecordFact> recorded, IEnumerable<RecordFact> calculated)
    {
        var found = ByName(calculated);
        var missing = recorded.Where(fact => !found[fact.Name].Any(value => Agree(fact.Value, value)));
        List<Mismatch> mismatches = [];
        foreach (var fact in missing.DistinctBy(fact => fact.Name))
        {
            var inRun = found[fact.Name].FirstOrDefault();
            mismatches.Add(new(fact.Name, fact.Value.AsText(), inRun.AsText()));
        }
        return mismatches;
    }

    private static ILookup<string, JsonElement> ByName(IEnumerable<RecordFact> facts) =>
        facts.ToLookup(fact => fact.Name, fact => fact.Value);

    private static bool Agree(JsonElement recorded, JsonElement calculated)
    {
        if (recorded.IsMissing() || calculated.IsMissing())
            return recorded.IsMissing() && calculated.IsMissing();
        if (recorded.ValueKind != JsonValueKind.Number || calculated.ValueKind != JsonValueKind.Number)
            return JsonElement.DeepEquals(recorded, calculated);
        var number = calculated.GetDouble();
        return Math.Abs(recorded.GetDouble() - number) <= Tolerance * Math.Abs(number);
    }

    /// <summary>The facts in an object or a list, each named after a path.</summary>
    public static IEnumerable<RecordFact> In(JsonElement element, string path)
    {
        if (element.ValueKind == JsonValueKind.Array)
            return element.Items().SelectMany((item, index) => InItem(item, index, path));
        return element.Members().SelectMany(member => InMember(member, path));
    }

    private static IEnumerable<RecordFact> InMember(JsonProperty member, string path)
    {
        var name = member.Name;
        if (HolderMembers.Contains(name))
            return InHolder(member.Value, name == "sections" ? path : $"{path}{name}/");
        if (!FactMembers.Contains(name))
            return [];
        return [new(name == "value" ? path.TrimEnd('/') : path + name, member.Value)];
    }

    private static IEnumerable<RecordFact> InHolder(JsonElement holder, string path)
    {
        if (holder.ValueKind == JsonValueKind.Array)
            return In(holder, path);
        return holder.Members().SelectMany(member => In(member.Value, $"{path}{member.Name}/"));
    }

    private static IEnumerable<RecordFact> InTraceNode(JsonElement node, string path)
    {
        var name = path + node.Member("name").AsText();
        List<RecordFact> own = [];
        if (!node.Member("value").IsMissing())
            own.Add(new(name, node.Member("value")));
        if (node.Member("kind").AsText() == "table")
        {
            var cells = InHolder(node.Member("values"), name + ".");
            own.AddRange(cells.Where(fact => !fact.Name.EndsWith("/unit", StringComparison.Ordinal)));
        }
        return own.Concat(node.Member("children").Items().SelectMany(child => InTraceNode(child, path)));
    }
}
