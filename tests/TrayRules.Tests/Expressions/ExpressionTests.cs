using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Tests.Expressions;

public class ExpressionTests
{
    [Theory]
    [InlineData("2^3", 8)]
    [InlineData("2**3", 8)]
    [InlineData("x^2 + 1", 2501)]
    [InlineData("-x^2", -2500)]
    [InlineData("2**-1", 0.5)]
    [InlineData("2^-sqrt(4) * 8", 2)]
    [InlineData("(2^3)^2", 64)]
    [InlineData("2^(3^2)", 512)]
    [InlineData("100000*100000", 1e10)]
    [InlineData("7/2", 3.5)]
    [InlineData("012", 12)]
    [InlineData("8 / 4 * 2 - 1 - -1 + +1", 5)]
    [InlineData("1.5e3 + .5", 1500.5)]
    [InlineData("Max(1,2,3) + MIN(4, 5) + min(x)", 57)]
    [InlineData("SQRT(16) + cos(Pi)", 3)]
    [InlineData("ln(exp(2)) + log10(1000) + abs(-1)", 6)]
    [InlineData("Round(2.5,0)", 3)]
    [InlineData("round(-2.5)", -3)]
    [InlineData("round(1.005, 2)", 1.01)]
    [InlineData("round(1250, -2)", 1300)]
    [InlineData("floor(0.29 * 100) + ceiling(1.1 * 100)", 139)]
    [InlineData("ρ_ж + Δh", 1002)]
    [InlineData("if(x > 0, 1, 1/0)", 1)]
    [InlineData("in_unit(x, 'cm')", 5)]
    [InlineData("2 · 3 − 1", 5)]
    public void Numbers(string expression, double expected) =>
        Assert.Equal(expected, Evaluate(expression).Number("y"), 12);

    [Theory]
    [InlineData("10 <= x <= 20", false)]
    [InlineData("10 <= x <= 50", true)]
    [InlineData("60 > x > 40 >= 40", true)]
    [InlineData("not x > 60", true)]
    [InlineData("not x > 40 or x == 50", true)]
    [InlineData("NOT x > 60 and x > 60", false)]
    [InlineData("true or false and false", true)]
    [InlineData("x < 0 and 1/0 > 1", false)]
    [InlineData("0.1 + 0.2 == 0.3", true)]
    [InlineData("0.1 + 0.2 > 0.3", false)]
    [InlineData("1.000000001 > 1", true)]
    [InlineData("'a' != 'A'", true)]
    public void Conditions(string expression, bool expected) =>
        Assert.Equal(expected ? "true" : "false", Evaluate(expression).Values["y"].Text);

    [Theory]
    [InlineData("x**2**3", "expression-syntax", "needs brackets")]
    [InlineData("2**-1**2", "expression-syntax", "needs brackets")]
    [InlineData("0,5 * x", "expression-syntax", "takes a point")]
    [InlineData("(0,5)", "expression-syntax", "takes a point")]
    [InlineData("min(x, 0,5)", "expression-syntax", "takes a point")]
    [InlineData("5!", "expression-syntax", "factorial")]
    [InlineData("10%", "expression-syntax", "0.1 for 10 %")]
    [InlineData("2x", "expression-syntax", "write *")]
    [InlineData("1 < x > 0", "expression-syntax", "runs one way")]
    [InlineData("x > 1 ? 1 : 2", "expression-syntax", "cases")]
    [InlineData("x & 1", "expression-syntax", "'and'")]
    [InlineData("(x + 1", "expression-syntax", "Close")]
    [InlineData("x +", "expression-syntax", "belongs here")]
    [InlineData("1e999", "expression-syntax", "finite")]
    [InlineData("1.2.3", "expression-syntax", "finite")]
    [InlineData("'1'+2", "wrong-type", "a number")]
    [InlineData("if(1,2,3)", "wrong-type", "a condition")]
    [InlineData("(x > 1) + 1", "wrong-type", "a number")]
    [InlineData("sqrt(1, 2)", "wrong-argument-count", "Give it 1")]
    [InlineData("max()", "wrong-argument-count", "at least 1")]
    [InlineData("log(x)", "unknown-function", "ln or log10")]
    [InlineData("sqr(x)", "unknown-function", "sqrt")]
    [InlineData("in_unit(x, 'kg')", "wrong-dimension", "mm")]
    [InlineData("given(Δh)", "wrong-kind", "an input")]
    public void Refused_at_load(string expression, string code, string hint)
    {
        var error = Assert.Single(Assert.Throws<TrayRulesException>(() => Evaluate(expression)).Diagnostics);

        Assert.Equal((code, 6), (error.Code, error.Location!.Line));
        Assert.Contains(hint, error.Remedy.English);
    }

    [Theory]
    [InlineData("1/(x - 50)", "1 / (x - 50) is 1 / 0")]
    [InlineData("Sqrt(-x)", "sqrt(-x) is sqrt(-50)")]
    [InlineData("1 / (1 / 0)", "1 / 0 is 1 / 0")]
    [InlineData("if(ln(x - 50) > 1, 1, 2)", "ln(x - 50) is ln(0)")]
    [InlineData("min(1, 10^(x * 10))", "10^(x * 10) is 10^500")]
    [InlineData("(-x)^0.5 > 0", "(-x)^0.5 is (-50)^0.5")]
    public void A_result_that_is_not_finite_is_an_error_naming_its_operands(string expression, string message)
    {
        var section = Evaluate(expression);

        Assert.Equal(Verdict.Error, section.Verdict);
        Assert.StartsWith("y: " + message, Assert.Single(section.Diagnostics).Message.English);
    }

    [Theory]
    [InlineData("1", "+1", "", 50_000)]
    [InlineData("1", "+1", "", 300)]
    [InlineData("", "(", "1", 40)]
    [InlineData("", "-", "1", 600)]
    public void An_oversized_expression_is_refused(string start, string repeated, string end, int count) =>
        Assert.Equal(
            "expression-too-long",
            Assert
                .Single(
                    Assert
                        .Throws<TrayRulesException>(() =>
                            Evaluate(start + string.Concat(Enumerable.Repeat(repeated, count)) + end)
                        )
                        .Diagnostics
                )
                .Code
        );

    [Theory]
    [InlineData("", "-", "1", 498, 1)]
    [InlineData("1", "+1", "", 249, 250)]
    public void The_largest_expressions_work(string start, string repeated, string end, int count, double expected) =>
        Assert.Equal(expected, Evaluate(start + string.Concat(Enumerable.Repeat(repeated, count)) + end).Number("y"));

    [Fact]
    public void An_error_in_a_folded_expression_points_at_its_word()
    {
        var failure = Assert.Throws<TrayRulesException>(() =>
            Engines.Load("formulas:\n  y: >-\n    1 +\n    2 * oops\nworkflows: {run: {steps: [{compute: y}]}}")
        );

        Assert.Equal("memory/sample/method.yaml:6:9", Assert.Single(failure.Diagnostics).Location!.ToString());
    }

    private static SectionResult Evaluate(string expression) =>
        Engines
            .Load(
                $$$"""
                inputs: {x: {unit: mm}}
                constants: {ρ_ж: 1000, Δh: 2}
                formulas:
                  y: "{{{expression}}}"
                workflows: {run: {steps: [{compute: y}]}}
                """
            )
            .Run("inputs: {x: 50}")
            .Sections[0];
}
