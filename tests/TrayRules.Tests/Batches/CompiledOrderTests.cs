using CsCheck;
using TrayRules.Cases;
using TrayRules.Expressions;
using TrayRules.Loading;

namespace TrayRules.Tests.Batches;

/// <summary>Compiled code calculates formulas ahead of their steps, and drops needless tests for overflow.</summary>
public class CompiledOrderTests
{
    private const int ChainLength = 6;

    [Theory]
    [InlineData("1 / huge")]
    [InlineData("huge ^ 0")]
    [InlineData("huge ^ -1")]
    [InlineData("0.5 ^ huge")]
    [InlineData("min(huge, 1)")]
    [InlineData("atan(huge)")]
    [InlineData("0 * huge")]
    [InlineData("if(huge > 1, 1, 2)")]
    [InlineData("if(huge > 1, 1, 2 * huge)")]
    [InlineData("if(exists(huge), 1, 2)")]
    [InlineData("huge + maybe")]
    [InlineData("steps.k")]
    public void An_overflow_is_an_error_whatever_reads_it(string formula)
    {
        var engines = new BothEngines();
        var rules = $$"""
            inputs: {x: }
            tables: {steps: {match: {huge: floor}, columns: {k: }, rows: [{huge: 0, k: 5}]} }
            formulas:
              huge: x * x
              maybe: {cases: [{when: x > 5, value: absent, reason: None.}, {otherwise: 1}]}
              result: "{{formula}}"
            workflows: {run: {steps: [{compute: result}]} }
            """;

        engines.Compare(Engines.Load(rules), RowsOfX("2", "1e200"), rules);

        Assert.Equal((1, 1), (engines.Compiled, engines.Errors));
    }

    [Fact]
    public void An_overflow_in_a_candidate_that_is_turned_down_is_still_an_error()
    {
        var engines = new BothEngines();
        var rules = """
            inputs: {x: , size: {default: 1}}
            formulas: {huge: x * x * size}
            checks: {small: huge < 5, doubled: 2 * huge > 0}
            searches: {first: {vary: {size: [2, 1]}, check: [small, doubled]}}
            workflows: {run: {steps: [{adopt: first, compute: size}]} }
            """;

        engines.Compare(Engines.Load(rules), RowsOfX("2", "1e200"), rules);

        Assert.Equal((1, 1), (engines.Compiled, engines.Errors));
    }

    [Fact]
    public void A_host_function_is_never_given_an_overflow()
    {
        List<double> received = [];
        double Spy(IReadOnlyList<double> arguments)
        {
            received.Add(arguments[0]);
            return 1;
        }

        var rules = """
            inputs: {x: }
            formulas: {square: x * x, result: spy(square) + square}
            workflows: {run: {steps: [{compute: result}]} }
            """;
        var engines = new BothEngines();

        engines.Compare(LoadWith(new("spy", 1, Spy), rules), RowsOfX("2", "1e200"), rules);

        Assert.Equal((1, 1), (engines.Compiled, engines.Errors));
        Assert.Equal([4.0], received.Distinct());
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void Random_chains_of_formulas_give_the_traced_values_and_warnings()
    {
        var engines = new BothEngines();
        var rows = RowsOfX("0", "1", "-1", "2", "0.5", "3", "700", "1e-200", "1e120", "1e300");
        var anyLink = Gen.Int[0, ChainLength - 1];

        foreach (var (formulas, computed) in Gen.Select(Chain(ChainLength), anyLink.Array[3]).Take(200))
        {
            var rules = $$"""
                inputs: {x: }
                formulas:
                  maybe: {cases: [{when: x == 3, value: absent, reason: None.}, {otherwise: x}]}
                {{formulas}}
                checks: {holds: f{{computed[0]}} < 2 or not f1 > x}
                workflows:
                  run:
                    steps:
                      - {when: x > 1, compute: f{{computed[1]}} }
                      - {compute: f{{computed[2]}}, check: holds}
                      - {compute: f{{ChainLength - 1}} }
                """;
            engines.Compare(Engines.Load(rules), rows, rules);
        }

        Assert.InRange(engines.Compiled, 700, 2000);
        Assert.InRange(engines.Errors, 300, 2000);
        engines.AssertNoneFellBack();
    }

    /// <summary>Formulas f0, f1 and so on, of which each reads those before it and has a warning of its own.</summary>
    private static Gen<string> Chain(int length)
    {
        if (length == 0)
            return Gen.Const("");

        var last = length - 1;
        var operand = Seeded.OneOf(["x", "maybe", "2", .. Enumerable.Range(0, last).Select(link => $"f{link}")]);
        var shape = Seeded.OneOf(
            "{0} + {1}",
            "{0} * {1} * {2}",
            "{0} / {1} - {2}",
            "sqrt({0}) * {1}",
            "abs({0}) ^ 1.5",
            "{0} ^ {1}",
            "min({0}, {1})",
            "if({0} > 1, {1}, {2} * {0})"
        );
        return from before in Chain(last)
            from pattern in shape
            from operands in operand.Array[3]
            let value = string.Format(null, pattern, operands)
            select $"{before}  f{last}: {{value: '{value}', warning: {{when: x < 3, en: Read.}} }}\n";
    }

    private static CaseFile RowsOfX(params string[] values) =>
        new() { Sections = [.. values.Select(value => new CaseSection(value, [new("x", value)]))] };

    private static Method LoadWith(RuleFunction function, string rules)
    {
        var source = new Engines.OneFileSource(Engines.Header + rules);
        return new TrayEngine(new() { RuleSources = [source], Functions = [function] }).LoadMethod("sample");
    }
}
