using System.Globalization;
using CsCheck;
using TrayRules.Batches;
using TrayRules.Cases;
using TrayRules.Compiled;
using TrayRules.Expressions;
using TrayRules.Tests.Constructs;
using TrayRules.Tests.Rtm;
using TrayRules.Units;

namespace TrayRules.Tests.Batches;

public class CompiledEngineTests
{
    private static readonly string[] Samples =
    [
        "0",
        "1",
        "-1",
        "2",
        "0.5",
        "-2.5",
        "3",
        "10",
        "88",
        "1e-300",
        "1e300",
        "700",
    ];

    private static Gen<string> Number(int depth) =>
        depth == 0
            ? Seeded.OneOf("x", "y", "z", "x", "y", "maybe", "line.k", "steps.k", "0", "1", "2", "0.5", "1.1", "1e200")
            : Gen.Frequency(
                (2, Number(0)),
                (
                    6,
                    from left in Number(depth - 1)
                    from sign in Seeded.OneOf("+", "-", "*", "/", "^")
                    from right in Number(depth - 1)
                    select $"({left} {sign} {right})"
                ),
                (
                    3,
                    from name in Seeded.OneOf(
                        "-",
                        "sqrt",
                        "abs",
                        "exp",
                        "ln",
                        "log10",
                        "sin",
                        "atan",
                        "acos",
                        "floor",
                        "ceiling",
                        "round"
                    )
                    from inner in Number(depth - 1)
                    select $"({name}({inner}))"
                ),
                (
                    1,
                    from name in Seeded.OneOf("min", "max", "round")
                    from left in Number(depth - 1)
                    from right in Number(depth - 1)
                    select $"{name}({left}, {right})"
                ),
                (
                    1,
                    from test in Condition(depth - 1)
                    from yes in Number(depth - 1)
                    from no in Number(depth - 1)
                    select $"if({test}, {yes}, {no})"
                )
            );

    private static Gen<string> Condition(int depth) =>
        Gen.Frequency(
            (
                4,
                from left in Number(depth)
                from sign in Seeded.OneOf("<", "<=", ">", ">=", "==", "!=")
                from right in Number(0)
                select $"({left} {sign} {right})"
            ),
            (
                1,
                from low in Number(0)
                from middle in Number(depth)
                from high in Number(0)
                select $"({low} <= {middle} < {high})"
            ),
            (1, Seeded.OneOf("exists(maybe)", "given(z)", "(kind == 'a')", "(kind != 'a')")),
            (
                depth == 0 ? 0 : 4,
                depth == 0
                    ? Gen.Const("")
                    : from left in Condition(depth - 1)
                    from word in Seeded.OneOf("and", "or", "and not", "or not")
                    from right in Condition(depth - 1)
                    select $"({left} {word} {right})"
            )
        );

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void Random_expressions_give_the_traced_result_bit_for_bit()
    {
        var engines = new BothEngines();
        var rows =
            from x in Seeded.OneOf(Samples)
            from y in Seeded.OneOf(Samples)
            from z in Seeded.OneOf("", "2", "-1")
            from kind in Seeded.OneOf("a", "b")
            select new CaseSection(
                "row",
                [
                    new("x", x),
                    new("y", y),
                    new("kind", kind),
                    .. z.Length > 0 ? [new InputValue("z", z)] : Array.Empty<InputValue>(),
                ]
            );

        foreach (
            var (formula, check, warning, sections) in Gen.Select(Number(3), Condition(2), Condition(1), rows.Array[12])
                .Take(250)
        )
        {
            var rules = $$"""
                inputs: {x: , y: , z: {default: x / 2}, kind: {choices: [a, b]} }
                tables:
                  line: {match: {x: linear}, columns: {k: }, rows: [{x: -2, k: 5}, {x: 1, k: 0}, {x: 100, k: 7}]}
                  steps: {match: {y: floor, kind: exact}, columns: {k: }, rows: [{y: -1, kind: a, k: 5}, {y: 2, kind: a, k: 0}, {y: 0, kind: b, k: 3}]}
                formulas:
                  maybe: {cases: [{when: y > 2, value: absent, reason: None.}, {otherwise: x - y}]}
                  result: {value: "{{formula}}", valid: {at_most: 50}, warning: {when: "{{warning}}", en: Look.} }
                checks: {holds: "{{check}}"}
                workflows: {run: {steps: [{compute: result, check: holds}]} }
                """;
            engines.Compare(Engines.Load(rules), new() { Sections = sections }, rules);
        }

        Assert.InRange(engines.Compiled, 1200, 3000);
        Assert.InRange(engines.Errors, 300, 3000);
        Assert.InRange(engines.Needless.Count, 0, engines.Compiled / 50);
    }

    [Theory]
    [MemberData(nameof(ShippedExamples.Paths), MemberType = typeof(ShippedExamples))]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void Every_pack_gives_the_traced_result_around_its_examples(string path)
    {
        var (file, engines) = (CaseFile.Load(path), new BothEngines());
        var method = Engines.Shipped.LoadMethodFor(file);
        var factors = Gen.Frequency(
                (30, Gen.Const(1.0)),
                (15, Seeded.Between(0.7, 1.4)),
                (4, Seeded.Between(0.05, 20)),
                (1, Seeded.OneOf(0.0, -1))
            )
            .Take(10_000)
            .GetEnumerator();
        InputValue Shaken(InputValue input) =>
            factors.MoveNext()
            && factors.Current != 1
            && method.Pack.Find(input.Name)!.Heading.Choices is null
            && TypedNumber.Parse(input.Text, default) is { } typed
                ? new(
                    input.Name,
                    $"{(typed.Value * factors.Current).ToString("R", CultureInfo.InvariantCulture)} {typed.Unit}"
                )
                : input;
        var isSearch = file.Workflow == "design";
        var shaken = file.SectionsToRun.SelectMany(section =>
            Enumerable
                .Range(0, isSearch ? 6 : 25)
                .Select(_ => new CaseSection(
                    section.Name,
                    [.. section.Inputs.Concat(file.Inputs).DistinctBy(input => input.Name).Select(Shaken)]
                ))
        );

        engines.Compare(method, file with { Sections = [.. file.SectionsToRun, .. shaken] }, path);

        engines.AssertNoneFellBack();
        Assert.InRange(engines.Compiled, isSearch ? 2 : 6, int.MaxValue);
    }

    [Theory]
    [InlineData("rules/rtm-26-02-51-80/examples/05-design-column.yaml")]
    [InlineData("rules/sieve-fair/examples/06-design-search.yaml")]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void A_batch_of_searches_gives_the_traced_designs(string path)
    {
        var traced = ShippedExamples.Run(path).Sections;

        // A sweep of a constant at its own value makes the run a batch, and changes nothing.
        var rows = Sheets.Loads.Rows(
            ToolRun.Of("run", path, "--sweep", "gravity=9.81:9.81:2", "--format", "csv").Output
        );

        Assert.Equal(
            traced.SelectMany(section => Enumerable.Repeat(section.Values.GetValueOrDefault("tray_drop")?.Number, 2)),
            rows.Select(row => row["tray_drop [mm]"] is { Length: > 0 } drop ? RtmPack.Parse(drop) : (double?)null)
        );
        Assert.Contains(traced, section => section.Values.ContainsKey("tray_drop"));
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void Ratings_inside_and_outside_the_operating_region_are_all_compiled()
    {
        var engines = new BothEngines();

        engines.Compare(
            RtmPack.Method,
            new()
            {
                Sections =
                [
                    .. RtmPack
                        .AnyRating.Take(400)
                        .Select(inputs => new CaseSection(
                            "row",
                            [.. inputs.Select(input => new InputValue(input.Key, input.Value))]
                        )),
                ],
            },
            "rating"
        );

        Assert.Equal(400, engines.Compiled);
    }

    [Fact]
    public void Each_construct_of_the_language_gives_the_traced_result()
    {
        var engines = new BothEngines();

        foreach (var name in ConformanceTests.Files.Cast<string>().Except(["solved-together.yaml"]))
        {
            var (method, example) = ConformanceTests.Load(name);
            engines.Compare(method, CaseFile.Parse(example, name), name);
        }

        // That row makes two checks under one name, and the interpreter decides which of them counts.
        Assert.Equal(["Given up: load=1.5\nnearest-miss.yaml"], engines.Needless);
        Assert.NotEqual(0, engines.Compiled);
    }

    [Fact]
    public void A_compiled_row_allocates_nothing()
    {
        var file = CaseFile.Load(RtmPack.Stabilizer);
        var calculator = new RowCalculator(RtmPack.Method, file, CaseSources.OfferedBy(RtmPack.Method.Pack, file));
        var inputs = calculator.InputsOf(calculator.Bind(file.Sections[0]))!;
        var (program, frame) = (calculator.ProgramFor(inputs)!, new RowFrame(calculator.Layout));
        Assert.True(program.TryRun(inputs, frame));

        var before = GC.GetAllocatedBytesForCurrentThread();
        program.TryRun(inputs, frame);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void A_fixed_limit_is_compiled_to_the_last_number_within_its_tolerance()
    {
        var sizes = Seeded.Between(1e-6, 1e9).Take(300).Concat([0, 1e-300, 1e300, 1, 2, 10, 0.1, 450, 1024]);
        foreach (var limit in sizes.SelectMany(size => new[] { size, -size }))
        {
            var (greatest, least) = (Numbers.GreatestAtMost(limit)!.Value, Numbers.LeastAtLeast(limit)!.Value);

            Assert.True(
                Numbers.AtMost(greatest, limit) && !Numbers.AtMost(Math.BitIncrement(greatest), limit),
                $"{limit}"
            );
            Assert.True(Numbers.AtMost(limit, least) && !Numbers.AtMost(limit, Math.BitDecrement(least)), $"{limit}");
        }
    }
}
