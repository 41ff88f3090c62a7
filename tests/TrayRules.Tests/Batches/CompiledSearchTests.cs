using System.Globalization;
using CsCheck;
using TrayRules.Batches;
using TrayRules.Cases;
using TrayRules.Compiled;
using TrayRules.Evaluation;
using TrayRules.Results;
using TrayRules.Running;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Batches;

public class CompiledSearchTests
{
    private const string Design = "rules/rtm-26-02-51-80/examples/05-design-column.yaml";

    private static readonly Gen<string> Catalogue =
        from rows in (
            from size in Gen.Int[1, 7]
            from kind in Seeded.OneOf("b", "a", "c")
            from area in Gen.Int[1, 9]
            from remark in Seeded.OneOf("", "", "", ", assumption: {id: R, en: A row.}", ", warning: A doubtful row.")
            select (Key: (size, kind), Text: $"{{size: {size}, kind: {kind}, area: {area}{remark}}}")
        ).Array[3, 40]
        select string.Join(", ", rows.DistinctBy(row => row.Key).Select(row => row.Text));

    private static readonly Gen<string> OuterSearch =
        from vary in Seeded.OneOf(
            "size: trays, kind: trays",
            "kind: trays, size: trays",
            "kind: trays, size: trays, gain: [2, 1]"
        )
        from settings in Seeded.OneOf("", "", "with: {load: load * size / 4},")
        from filter in Seeded.OneOf(
            "",
            "where: size > 1,",
            "where: spare > 0,",
            "where: exists(inner),",
            "where: size >= inner.size,"
        )
        from order in Seeded.OneOf(
            "",
            "",
            "order_by: spare,",
            "order_by: [{descending: kind}, usage],",
            "order_by: {descending: inner.size},"
        )
        from steps in Seeded.OneOf(
            "",
            "check: fits,",
            "check: [roomy, fits],",
            "steps: [{when: spare > 1, check: roomy}, {in: halved, check: fits}],",
            "steps: [{adopt: inner, check: roomy}],"
        )
        from keep in Seeded.OneOf("first", "2", "all", "nearest")
        select $"{{vary: {{{vary}}}, {settings} {filter} {order} {steps} show: [size, usage], keep: {keep}}}";

    private static readonly Gen<CaseSection> Row =
        from load in Seeded.OneOf("0.5", "2", "3", "5", "8", "20")
        from pinned in Seeded.OneOf(false, false, false, true)
        select new CaseSection(
            "row",
            [new("load", load), .. pinned ? [new InputValue("kind", "a")] : Array.Empty<InputValue>()]
        );

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void Random_searches_of_random_catalogues_give_the_traced_result_and_none_falls_back()
    {
        var engines = new BothEngines();

        foreach (var (rows, search, sections) in Gen.Select(Catalogue, OuterSearch, Row.Array[6]).Take(60))
        {
            var rules = $$"""
                inputs: {load: , size: {optional: true}, kind: {choices: [a, b, c], optional: true}, gain: {default: 1} }
                tables:
                  trays: {match: {kind: exact, size: exact}, columns: {area: }, notice: Made up., rows: [{{rows}}]}
                formulas:
                  usage: {value: load * gain / trays.area, valid: {at_most: 0.9}, assumption: {id: U, when: size > 5, en: Large.} }
                  spare: {cases: [{when: usage > 2, value: absent, reason: None.}, {otherwise: trays.area - load, assumption: {id: S, en: Spare.} }]}
                  total: sum(every, usage) + count(every, fits)
                  tightest: least(every, spare)
                checks: {fits: usage <= 1, roomy: spare >= 1 or usage < 0.5}
                scenarios: {halved: {with: {load: load / 2} } }
                searches:
                  inner: {vary: {size: trays}, within: kind, check: fits}
                  every: {vary: {size: trays}, within: kind, where: usage < 3, keep: all}
                  outer: {{search}}
                window: {vapor: load, liquid: gain, least_load: 0.5}
                workflows:
                  run:
                    steps:
                      - {compute: [outer.size, outer.inner.usage], list: outer}
                      - {when: exists(outer), in: outer.inner, compute: size, check: roomy}
                      - {adopt: outer, compute: [size, kind, spare, total, tightest], check: [fits, roomy]}
                """;
            engines.Compare(Engines.Load(rules), new() { Sections = sections }, rules);
        }

        engines.AssertNoneFellBack();
        Assert.InRange(engines.Compiled, 320, 360);
    }

    [Theory]
    [InlineData(1, "600")]
    [InlineData(2, "600")]
    [InlineData(3, "")]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void Designs_against_a_random_catalogue_are_all_compiled(int seed, string spacing)
    {
        using var scratch = new Scratch();
        var random = new Random(seed);
        string Between(double least, double most) =>
            (least * Math.Pow(most / least, random.NextDouble())).ToString("G4", CultureInfo.InvariantCulture);
        string Shaken(string row) =>
            string.Join(
                ',',
                row.Split(',')
                    .Select(
                        (cell, column) =>
                            column is 3 or 4 or 5 ? Between(0.8 * RtmPack.Parse(cell), RtmPack.Parse(cell)) : cell
                    )
            );
        CaseSection Loads(int _) =>
            new(
                "row",
                [
                    new("vapor_flow", Between(0.3, 30)),
                    new("liquid_flow", Between(8, 900)),
                    new("vapor_density", Between(1, 20)),
                ]
            );

        var lines = File.ReadAllLines(Repository.At("rules/rtm-26-02-51-80/catalog-estimated.csv"));
        var rows = lines.Skip(1).Where(_ => random.Next(2) == 0).Select(Shaken);
        var file = CaseFile.Load(Repository.At(Design)) with
        {
            Tables = new Dictionary<string, string>
            {
                ["catalog"] = scratch.Write("trays.csv", string.Join('\n', rows.Prepend(lines[0]))),
            },
            Overrides = [new("tray_spacing", spacing), new("liquid_density", 700)],
            Sections = [.. Enumerable.Range(0, spacing == "" ? 8 : 25).Select(Loads)],
        };
        var engines = new BothEngines();

        engines.Compare(Engines.Shipped.LoadMethodFor(file), file, $"seed {seed}");

        Assert.Equal(file.Sections.Count, engines.Compiled);
    }

    [Fact]
    public void A_compiled_design_allocates_nothing()
    {
        var file = CaseFile.Load(Repository.At(Design));
        var calculator = new RowCalculator(RtmPack.Method, file, CaseSources.OfferedBy(RtmPack.Method.Pack, file));
        var inputs = calculator.InputsOf(calculator.Bind(file.Sections[0]))!;
        var (program, frame) = (calculator.ProgramFor(inputs)!, new RowFrame(calculator.Layout));
        Assert.True(program.TryRun(inputs, frame));

        var before = GC.GetAllocatedBytesForCurrentThread();
        program.TryRun(inputs, frame);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void An_untraced_design_leaves_its_candidates_to_the_quick_calculator()
    {
        var file = CaseFile.Load(Repository.At(Design));
        var (pack, workflow) = (RtmPack.Method.Pack, file.WorkflowIn(RtmPack.Method.Pack));
        var calculator = new Calculator(pack, new InputBinder(pack, workflow, file).Bind(file.Sections[0]));

        _ = new SectionRun(calculator, workflow, "Top", TraceDetail.None);

        string[] searches = ["modifications", "smallest", "alternatives"];
        Assert.All(searches, name => Assert.NotNull(calculator.Root.Evaluations[pack[name].Item].RemarksOnCandidates));
    }
}
