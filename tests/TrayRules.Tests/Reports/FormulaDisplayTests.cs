using System.Text.RegularExpressions;
using System.Xml.Linq;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Reports.Html;
using TrayRules.Results;

namespace TrayRules.Tests.Reports;

public class FormulaDisplayTests
{
    public static TheoryData<string> Paths => ShippedExamples.Paths;

    [Theory]
    [MemberData(nameof(Paths))]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void The_displayed_substitution_evaluates_to_the_displayed_result(string path)
    {
        var result = ShippedExamples.Run(path);
        var nodes = result
            .Sections.SelectMany(section => section.Trace)
            .SelectMany(step => step.Flatten())
            .Where(node => node is { Formula.Value.Kind: ValueKind.Number, IsSolved: false })
            .ToList();

        Assert.NotEmpty(nodes);
        foreach (
            var node in nodes
                .Where(node => !Regex.IsMatch(node.Formula!.Text, @"\bif\("))
                .DistinctBy(node => node.Formula!.Substitution)
        )
        {
            var number = node.Values[0].Number!.Value;
            Assert.Equal(number, Evaluate(node.Formula!.Substitution));
            Assert.Equal(
                number,
                Evaluate(
                    ReadBack(
                        new MathWriter(
                            result.Method.Pack,
                            Language.English,
                            node.Formula.ValueOf,
                            _ => null,
                            NumberText.AllDigits
                        ).Write(node.Formula.Term)
                    )
                ),
                Math.Abs(number) * 1e-12
            );
        }
    }

    [Fact]
    public void A_chain_of_fractions_is_set_in_a_row()
    {
        var method = Engines.Load("formulas: {z: 1 * 2 / 3 * 4 / 5}\nworkflows: {run: {steps: [{compute: z}]}}");
        var term = method.Run("inputs:", TraceDetail.Steps).Sections[0].Trace[^1].Formula!.Term;

        var typeset = new MathWriter(method.Pack, Language.English, _ => null, _ => null).Write(term).ToString();

        var bars = Regex.Matches(typeset, "</?mfrac>").Select(tag => tag.Value);
        Assert.Equal(["<mfrac>", "</mfrac>", "<mfrac>", "</mfrac>"], bars);
    }

    [Theory]
    [InlineData("x - (x - 1) - -x")]
    [InlineData("-x^2 + (-x)^2 + y^2 - y")]
    [InlineData("(x / 2)^2 * (x + 1) / (x * y) / 2")]
    [InlineData("x * y / 7 * (x + 1) / y / 5 * tiny")]
    [InlineData("(x * y / 7 * x / 5)^2 - x / (y / 7 * x / 5)")]
    [InlineData("(x^2)^3 + x^(y / 4) + x^(2/3) + 2^-x")]
    [InlineData("-(x + 1) * abs(y) + tiny^2 / tiny * 1e20")]
    [InlineData(
        "1 / (x + 1.2345678901 * y + 1.2345678901 * x + sqrt(1.2345678901 * x + 1.2345678901 * x + 1.2345678901 "
            + "* x + 1.2345678901 * x))"
    )]
    [InlineData(
        "2 - (1.2345678901 + 1.2345678901 * x + 1.2345678901 * y + 1.2345678901 + 1.2345678901 + 1.2345678901)^2"
    )]
    public void Typeset_brackets_keep_the_meaning(string expression)
    {
        var method = Engines.Load(
            $"constants: {{x: 3, y: -2, tiny: 1e-20}}\nformulas:\n  z: \"{expression}\"\nworkflows: {{run: {{steps: [{{compute: z}}]}}}}"
        );
        var formula = method.Run("inputs:", TraceDetail.Steps).Sections[0].Trace[^1].Formula!;

        Assert.Equal(
            formula.Value.Number,
            Evaluate(
                ReadBack(
                    new MathWriter(
                        method.Pack,
                        Language.English,
                        formula.ValueOf,
                        _ => null,
                        NumberText.AllDigits
                    ).Write(formula.Term)
                )
            ),
            10
        );
        Assert.Equal(formula.Value.Number, Evaluate(formula.Substitution));
    }

    private static double Evaluate(string text)
    {
        List<Diagnostic> faults = [];
        var expression = ExpressionParser.Parse(new YamlScalar(SourceText.Outside(""), text, true), new([]), faults);
        Assert.True(expression is not null, $"{text}: {faults.FirstOrDefault()}");
        return new Evaluator(expression, null!).Evaluate(expression.Root).Number;
    }

    // Reads MathML as a person would: only a fraction bar, a radical and a raised exponent group without brackets.
    private static string ReadBack(TrayRules.Reports.Markup math) =>
        Regex.Replace(Read(XElement.Parse($"<all>{math}</all>")), @"\|([^|]*)\|", "abs($1)");

    private static string Read(XElement element) =>
        (element.Name.LocalName, element.Elements().ToList()) switch
        {
            ("mfrac", [var above, var below]) => $"(({Read(above)})/({Read(below)}))",
            ("msup", [var bottom, var power]) => $"{Read(bottom)}^({Read(power)})",
            ("msqrt", [var inner]) => $"sqrt({Read(inner)})",
            (_, []) => element.Value.Replace('\u00A0', ' ').Replace("√", "sqrt"),
            (_, var parts) => string.Concat(parts.Select(Read)),
        };
}
