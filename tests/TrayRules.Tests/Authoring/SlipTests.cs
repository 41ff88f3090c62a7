using System.Text.RegularExpressions;
using TrayRules.Diagnostics;
using TrayRules.Loading.Sources;

namespace TrayRules.Tests.Authoring;

/// <summary>Makes single slips in the approved packs. Each must be an error or an edit, at its place.</summary>
public partial class SlipTests
{
    private const int SlipsOfEachKind = 20;

    private static readonly Dictionary<string, Func<string, string?>> Kinds = new()
    {
        ["digit"] = line =>
            Digit().Replace(line, digit => digit.Value == "9" ? "8" : $"{(char)(digit.Value[0] + 1)}", 1),
        ["sign"] = line => Sign().Replace(line, sign => sign.Value == " + " ? " - " : " + ", 1),
        ["swapped cells"] = line => TwoCells().Replace(line, "$3$2$1", 1),
        ["deleted row"] = line => Row().IsMatch(line) ? null : line,
        ["wrong name"] = line => line.Replace("vapor_density", "liquid_density"),
        ["dropped conversion"] = line => Conversion().Replace(line, "$1", 1),
    };

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void Each_slip_is_named_with_its_place()
    {
        var count = Engines.Shipped.ListMethods().Sum(TrySlips);

        Assert.InRange(count, 200, int.MaxValue);
    }

    private static int TrySlips(string id)
    {
        var files = Directory
            .GetFiles(Repository.At("rules/" + id))
            .Order(StringComparer.Ordinal)
            .ToDictionary(path => $"{id}/{Path.GetFileName(path)}", File.ReadAllText);
        var random = new Random(14);
        var count = 0;
        foreach (var (kind, slip) in Kinds)
        {
            var places = RuleLines(files).Where(place => slip(place.Text) != place.Text).ToArray();
            random.Shuffle(places);
            foreach (var place in places.Take(SlipsOfEachKind))
            {
                var lines = files[place.File].Split('\n');
                lines[place.Number - 1] = slip(place.Text) ?? "";
                var named = PlacesNamed(id, new(files) { [place.File] = string.Join('\n', lines) });
                Assert.True(named.Exists(place.IsAt), $"{kind} at {place}: {string.Join(", ", named)}");
                count++;
            }
        }
        return count;
    }

    private static IEnumerable<RuleLine> RuleLines(Dictionary<string, string> files) =>
        from file in files
        where !file.Key.EndsWith(".json", StringComparison.Ordinal)
        from line in file.Value.Split('\n').Index()
        where !line.Item.Contains('#') && (Calculation().IsMatch(line.Item) || Row().IsMatch(line.Item))
        select new RuleLine(file.Key, line.Index + 1, line.Item);

    private static List<SourceLocation> PlacesNamed(string id, Dictionary<string, string> files)
    {
        var engine = new TrayEngine(new EngineOptions { RuleSources = [new MemorySource("copy", files)] });
        try
        {
            return [.. engine.LoadMethod(id).Approval!.Edits.Select(edit => edit.Location)];
        }
        catch (TrayRulesException failure)
        {
            return [.. failure.Diagnostics.Select(fault => fault.Location!)];
        }
    }

    [GeneratedRegex(@"(?<=[ ,(]-?\d*\.?)\d(?=\d*([ ,)}\]]|$))")]
    private static partial Regex Digit();

    [GeneratedRegex(@"(?<=\S) [+-] ")]
    private static partial Regex Sign();

    [GeneratedRegex(@"(\d+\.\d+)(,\s*(?:\w+: +)?)(-?\d+\.\d+)")]
    private static partial Regex TwoCells();

    [GeneratedRegex(@"^      - \{(tray_spacing|chart_spacing|DV|deck_inches|valve_type):.*\}$|^\d\w,\d")]
    private static partial Regex Row();

    [GeneratedRegex(@"in_unit\((\w+), '[^']+'\)|3600 \* |1000 \* | / 1000")]
    private static partial Regex Conversion();

    [GeneratedRegex(@"^ +(- )?(value|when|otherwise|require|solve|default|fallback|above|at_least|at_most|below): ")]
    private static partial Regex Calculation();

    private sealed record RuleLine(string File, int Number, string Text)
    {
        public bool IsAt(SourceLocation location) => location.Source.Name == File && location.Line == Number;
    }
}
