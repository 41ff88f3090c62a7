using System.Reflection;
using System.Text.Json.Nodes;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Reports;
using TrayRules.Results;
using TrayRules.Studies.Records;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Api;

/// <summary>A result holds nothing of its calculation, and a large case gives what a small one does.</summary>
[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class PlainResultTests : IDisposable
{
    private const string Column = RtmPack.ExampleFolder + "05-design-column.yaml";

    /// <summary>Each section can take only the sizes that it lists, so the common size is known beforehand.</summary>
    private const string Sizes = """
        inputs: {size: , least: , gap: {default: 0}, most: {default: 9} }
        checks: {fits: {require: least <= size <= most and size != gap} }
        searches:
          any: {vary: {size: [1, 2, 3, 4, 5, 6, 7, 8, 9]}, check: fits}
          here: {vary: {spare: [0]}, check: fits, show: [size, least]}
        constants: {spare: 0}
        workflows:
          run:
            steps: [{adopt: any, check: fits}]
            across_sections: {common: {size: [1, 2, 3, 4, 5, 6, 7, 8, 9]}, find: here}
        """;

    private readonly Scratch files = new();

    public void Dispose() => files.Dispose();

    [Fact]
    public void Nothing_of_the_evaluator_can_be_reached_from_a_result()
    {
        var options = new RunOptions { Trace = TraceDetail.Steps, Figures = FigureKinds.All };
        var result = Engines.Shipped.Run(RtmPack.Method, CaseFile.Load(Column), options);

        var reached = TypesReachedFrom(result);

        Assert.Superset(
            new HashSet<Type> { typeof(TraceNode), typeof(Figure), typeof(LoadRange), typeof(CommonResult) },
            reached
        );
        Assert.DoesNotContain(reached, type => type.Namespace == typeof(Calculator).Namespace);
    }

    [Fact]
    public void A_run_has_only_the_figures_that_it_was_asked_for()
    {
        var plain = ShippedExamples.Run(RtmPack.Stabilizer);
        string[] NamesWith(FigureKinds kinds) => [.. plain.WithFigures(kinds).Figures.Select(figure => figure.Name)];

        Assert.Empty(plain.Figures);
        Assert.Null(plain.Sections[0].LoadRange);
        Assert.Equal([Figure.Window, Figure.Window], NamesWith(FigureKinds.Windows));
        Assert.Equal([plain.Method.Pack.ChartNames[0]], NamesWith(FigureKinds.Charts | FigureKinds.WindowsIfNoChart));
        Assert.Throws<ArgumentException>(() => ResultFormats.Find("svg")!.Write(plain, Stream.Null, Language.English));
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    public void Traces_that_are_made_one_at_a_time_are_those_that_would_have_been_kept(string format)
    {
        var options = new RunOptions { Trace = TraceDetail.Steps };
        var streamed = Engines.Shipped.Run(RtmPack.Method, Trays(61), options);
        var kept = streamed.RunAgain(options with { KeepsAllTraces = true });
        string Written(RunResult result)
        {
            using var output = new MemoryStream();
            ResultFormats.Find(format)!.Write(result, output, Language.English);
            return output.Text();
        }

        Assert.All(streamed.Sections, section => Assert.Empty(section.Trace));
        Assert.All(kept.Sections, section => Assert.NotEmpty(section.Trace));
        Assert.Equal(Written(kept), Written(streamed));
    }

    [Fact]
    public void A_workbook_says_which_sections_have_no_sheet_of_formulas()
    {
        var sections = string.Join(", ", Enumerable.Repeat("{x: 1}", 201));
        var method = Engines.Load("inputs: {x: }\nworkflows: {run: {steps: [{compute: x}]}}");

        using var book = Reports.WorkbookTests.Open(method.Run($"sections: [{sections}]", TraceDetail.Steps));

        Assert.Equal(203, book.Worksheets.Count);
        Assert.Contains(book.Worksheet("About").CellsUsed(), cell =>
            cell.GetText().StartsWith("Only the first 200 sections", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(3)]
    [InlineData(30)]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void The_common_value_is_the_first_that_every_section_can_take(int count)
    {
        var method = Engines.Load(Sizes);
        var random = new Random(count);
        HashSet<bool> outcomes = [];
        for (var round = 0; round < 100; round++)
        {
            var sections = Enumerable
                .Range(0, count)
                .Select(_ => new
                {
                    Least = random.Next(1, 6),
                    Gap = random.Next(count * 3),
                    Most = random.Next(5, 7 + count),
                })
                .ToList();
            sections = sections.ConvertAll(section =>
                section.Gap == section.Least ? section with { Gap = 0 } : section
            );
            var expected = Enumerable
                .Range(1, 9)
                .FirstOrDefault(size =>
                    sections.TrueForAll(one => one.Least <= size && size <= one.Most && size != one.Gap)
                );
            var yaml = string.Join(
                ", ",
                sections.Select(one => $"{{least: {one.Least}, gap: {one.Gap}, most: {one.Most}}}")
            );

            var common = Assert.Single(method.Run($"sections: [{yaml}]").AcrossSections);

            Assert.Equal(expected, common.Value?.Number ?? 0);
            Assert.Equal(
                expected == 0 ? [] : sections.Select(one => (double?)one.Least),
                common.Sections.Select(row => row.Values[1].Number)
            );
            Assert.All(common.Sections, row => Assert.Equal(expected, row.Values[0].Number));
            Assert.Equal(expected == 0, common.Conflict.Count > 0);
            outcomes.Add(expected == 0);
        }
        Assert.Equal(2, outcomes.Count);
    }

    [Fact]
    public void A_record_too_large_to_decode_whole_verifies_and_an_edit_in_its_last_section_is_named()
    {
        using (var output = File.Create(files["record.json"]))
        {
            AuditRecord.Write(
                Engines.Shipped.Run(RtmPack.Method, Trays(61), new RunOptions()),
                output,
                Language.English
            );
            output.Write(System.Text.Encoding.ASCII.GetBytes(new string(' ', 33 << 20)));
        }
        Assert.True(Engines.Shipped.Verify(AuditRecord.Load(files["record.json"])).IsConsistent);

        files.Edit("record.json", "\"value\": 90.5,", "\"value\": 90.6,");
        var found = Engines.Shipped.Verify(AuditRecord.Load(files["record.json"]));

        Assert.Equal(["result"], found.AlteredParts);
        Assert.Contains(new Mismatch("Tray 61/values/liquid_flow", "90.6", "90.5"), found.Own.Mismatches);
    }

    [Fact]
    public void A_record_that_has_lost_a_section_names_it()
    {
        ToolRun.Of("run", RtmPack.Stabilizer, "--record", files["record.json"]).Expect(0);
        var record = JsonNode.Parse(File.ReadAllText(files["record.json"]))!;
        var sections = record["result"]!["sections"]!.AsArray();
        var lost = (string)sections[^1]!["name"]!;
        sections.RemoveAt(sections.Count - 1);

        var found = Engines.Shipped.Verify(AuditRecord.Load(files.Write("record.json", record.ToJsonString())));

        Assert.Contains(new Mismatch($"{lost}/verdict", null, "pass"), found.Own.Mismatches);
    }

    [Fact]
    public void A_record_with_the_steps_of_every_candidate_verifies()
    {
        ToolRun
            .Of("run", "rules/sieve-fair/examples/05-design.yaml", "--trace-all", "--record", files["record.json"])
            .Expect(0);

        Assert.True(Engines.Shipped.Verify(AuditRecord.Load(files["record.json"])).IsConsistent);
    }

    private static CaseFile Trays(int count)
    {
        var file = CaseFile.Load(RtmPack.Stabilizer);
        CaseSection Tray(int number) =>
            new($"Tray {number}", [.. file.Sections[0].Inputs, new("liquid_flow", 60 + (number / 2.0))]);
        return file with { Sections = [.. Enumerable.Range(1, count).Select(Tray)] };
    }

    private static HashSet<Type> TypesReachedFrom(object root)
    {
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance) { root };
        Stack<object> waiting = new([root]);
        while (waiting.TryPop(out var current))
        {
            foreach (var next in HeldBy(current).OfType<object>().Where(seen.Add))
                waiting.Push(next);
        }
        return [.. seen.Select(found => found.GetType())];
    }

    private static IEnumerable<object?> HeldBy(object holder)
    {
        if (holder is string or MemberInfo or Pointer || holder.GetType().IsPrimitive)
            yield break;
        if (holder is Array array)
        {
            foreach (var item in array)
                yield return item;
        }
        for (var type = holder.GetType(); type is not null; type = type.BaseType)
        {
            foreach (
                var field in type.GetFields(
                    BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly
                )
            )
                yield return field.GetValue(holder);
        }
    }
}
