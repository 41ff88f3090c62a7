using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Tests.Batches;

namespace TrayRules.Tests.Constructs;

public class FunctionAndTotalTests
{
    private const string Run = "\nworkflows: {run: {steps: [{compute: y}]}}";
    private const string Half =
        "inputs: {x: {unit: mm}}\nfunctions: {half: {arguments: {v: m}, unit: m, value: v / 2}}\n";
    private const string Sizes = "inputs: {x: }\nsearches: {one: {vary: {x: [1, 2]}}}\n";

    [Theory]
    [InlineData(Half + "formulas: {y: {unit: m, value: half(x)}}", "unit-mismatch")]
    [InlineData(Half + "formulas: {y: {unit: mm, value: half(1)}}", "unit-mismatch")]
    [InlineData(Half + "formulas: {y: half}", "wrong-kind")]
    [InlineData(Half + "formulas: {y: v}", "unknown-name")]
    [InlineData(Half + "formulas: {y: halve(1)}", "unknown-function")]
    [InlineData(Half + "formulas: {y: \"half(1, 2)\"}", "arity")]
    [InlineData(Half + "formulas: {y: \"half('a')\"}", "wrong-type")]
    [InlineData("functions: {f: {arguments: {v: }, value: f(v - 1)}}\nformulas: {y: f(1)}", "cycle")]
    [InlineData("functions: {sqrt: {arguments: {v: }, value: v}}\nformulas: {y: sqrt(1)}", "wrong-kind")]
    [InlineData(Sizes + "formulas: {y: \"sum(one, x)\"}", "wrong-kind")]
    [InlineData(Sizes + "formulas: {y: \"least(x, 2)\"}", "wrong-kind")]
    [InlineData(Sizes + "formulas: {y: \"sum(nothing, x)\"}", "unknown-name")]
    [InlineData(Sizes + "formulas: {y: \"sum(sections, z)\"}", "unknown-name")]
    public void A_slip_is_refused_when_the_pack_loads(string rules, string code)
    {
        var failure = Assert.Throws<TrayRulesException>(() => Engines.Load(rules + Run));

        Assert.Contains(
            code,
            failure
                .Diagnostics.Select(fault => fault.Code)
                .Select(found => found.Contains("argument") ? "arity" : found)
        );
    }

    [Theory]
    [InlineData("functions.yaml")]
    [InlineData("solved-together.yaml")]
    public void Compiled_code_gives_the_same_bits(string file)
    {
        var (method, example) = ConformanceTests.Load(file);
        var engines = new BothEngines();

        engines.Compare(file == "functions.yaml" ? method : WithoutHardRoots(), CaseFile.Parse(example, file), file);

        Assert.Equal(1, engines.Compiled);
    }

    [Fact]
    public void A_total_over_a_table_is_compiled()
    {
        var (method, example) = ConformanceTests.Load("totals.yaml");
        var steps = method.Pack.Workflows[0].Steps[0];
        var overTables = new Rules.Workflow(
            method.Pack.Workflows[0].Heading,
            [steps with { Compute = [.. steps.Compute.Take(6)] }]
        );
        var engines = new BothEngines();

        engines.Compare(method.With(method.Pack.With(overTables)), CaseFile.Parse(example, "case"), "totals");

        Assert.Equal(1, engines.Compiled);
    }

    [Fact]
    public void An_error_in_an_equation_names_it_and_the_trial()
    {
        var method = Engines.Load("formulas: {z: ln(y), y: {solve: z == 1, between: [-2, 5]}}" + Run);

        var error = Assert.Single(method.Run("{}").Diagnostics);

        Assert.Contains("the equation of y, z == 1, at the trial value y = -2", error.Message.English);
    }

    [Theory]
    [InlineData("2 * x + 2 * y == 6")]
    [InlineData("x + y == 4")]
    [InlineData("x - y == 40")]
    public void Equations_with_no_single_solution_give_none(string second)
    {
        var method = Engines.Load(
            $"formulas:\n  x: {{solve: x + y == 3, between: [-10, 10]}}\n  y: {{solve: {second}, between: [-10, 10]}}"
                + Run
        );

        Assert.Equal("no-root", Assert.Single(method.Run("{}").Diagnostics).Code);
    }

    [Fact]
    public void One_section_cannot_read_the_others()
    {
        var method = Engines.Load("inputs: {x: }\nformulas: {y: \"sum(sections, x)\"}" + Run);

        Assert.Equal(Verdict.Error, method.Run("inputs: {x: 1}").Verdict);
    }

    [Fact]
    public void A_curve_may_have_its_own_points()
    {
        var method = Engines.Load(
            """
            inputs: {x: , k: {optional: true}}
            tables: {data: {match: {k: exact}, columns: {u: , v: }, rows: [{k: 1, u: 5, v: 1}, {k: 2, u: 3, v: 9}]}}
            formulas: {y: 2 * x}
            workflows: {run: {steps: [{compute: [x, y]}]}}
            charts:
              map:
                x: {value: x, from: 0, scale: log}
                y: {value: y, scale: log}
                lines:
                  - {title: Listed, points: [[0.01, 100], [10, 2 * x], [1, 0.1]]}
                  - {title: Rows, points: data, x: data.u, y: data.v}
                  - {title: Limit, y: 5}
            """
        );

        var result = Engines.Shipped.Run(
            method,
            CaseFile.Parse("inputs: {x: 4}", "case"),
            new RunOptions { Figures = FigureKinds.Charts }
        );

        var chart = Assert.Single(result.Figures);
        Assert.Equal([new(0.01, 100), new(10, 8), new(1, 0.1)], chart.Curves[0].Strokes[0]);
        Assert.Equal([new(5, 1), new(3, 9)], chart.Curves[1].Strokes[0]);
        Assert.Equal(new(0.4, 5), chart.Curves[2].Strokes[0][0]);
        Assert.Equal((0.01, 100), (chart.X.From, chart.Y.To));
    }

    // Compiled code leaves a row to the interpreter at the first trial that cannot be calculated.
    private static Loading.Method WithoutHardRoots()
    {
        var text = File.ReadAllText(Repository.TestFile("Constructs/Conformance/solved-together.yaml"));
        return Engines.Load(text.Split("\n---\n")[0].Replace("big, small, ", ""));
    }
}
