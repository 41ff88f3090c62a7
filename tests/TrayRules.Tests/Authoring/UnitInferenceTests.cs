using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Tests.Authoring;

public class UnitInferenceTests
{
    private const string Quantities = """
        inputs:
          q: {unit: m3/h}
          area: {unit: m2}
          length: {unit: m}
          height: {unit: mm}
          density: {unit: kg/m3}
          g: {unit: m/s2}
          load: {unit: "%"}
          share: {}
        constants:
          k: {value: 1.5, ref: 1}
          mm_per_m: {value: 1000, unit: mm/m, ref: 1}
        workflows: {run: {steps: [{compute: y}]}}

        """;

    [Theory]
    [InlineData("m/s", "q / (3600 * area)")]
    [InlineData("m/s", "q / 60 / 60 / area")]
    [InlineData("Pa", "height / 1000 * density * g")]
    [InlineData("Pa", "0.001 * height * density * g")]
    [InlineData("Pa", "in_unit(height, 'm') * density * g")]
    [InlineData("in", "height / 25.4")]
    [InlineData("m", "height / 2000")]
    [InlineData("m/s", "q / (900 * pi * length^2)")]
    [InlineData("m2", "0.785e-6 * height^2")]
    [InlineData("ft", "3.281 * length")]
    [InlineData("mm", "mm_per_m * length + 10")]
    [InlineData("mm", "1000 * sqrt(4 * area / pi)")]
    [InlineData("m2", "pi * (height / 1000)^2 / 4")]
    [InlineData("m2", "height^2 / 1e6")]
    [InlineData("m^1.5", "length^k")]
    [InlineData("mm", "50 * ceiling(height / 50)")]
    [InlineData("mm", "if(length > 2, max(height, 40), 1000)")]
    [InlineData("%", "100 * length^2 / area")]
    [InlineData("", "exp(-load / 100) + share^share")]
    [InlineData("", "length > height / 1000")]
    public void A_sound_formula_gives_no_warning(string unit, string value) => Assert.Empty(Warnings(unit, value));

    [Theory]
    [InlineData("m/s", "q / area", "Divide it by 3600")]
    [InlineData("m/s", "q / (3060 * area)", "Divide it by 3600")]
    [InlineData("m/s", "3600 * q / area", "gives units of")]
    [InlineData("Pa", "height * density * g", "Divide it by 1000")]
    [InlineData("Pa", "length / 1000 * density * g", "Multiply it by 1000")]
    [InlineData("m", "(height + height) / 2", "gives mm, but its place needs m")]
    [InlineData("mm", "height + 2 * length", "Multiply it by 1000")]
    [InlineData("mm", "height + density", "gives kg/m3, but its place needs mm")]
    [InlineData("m2", "height^2 / 1000", "Divide it by 1000")]
    [InlineData("m", "area * density", "gives kg/m, but")]
    [InlineData("%", "length^2 / area", "Multiply it by 100")]
    [InlineData("", "share * load", "Divide it by 100")]
    [InlineData("", "2 * length", "needs a number with no unit")]
    [InlineData("", "exp(height)", "'height' gives mm")]
    [InlineData("", "length^share", "'length' gives m")]
    [InlineData("", "sqrt(area) > 2 * height", "Divide it by 1000")]
    [InlineData("m", "if(share > 1, length, 2 * height)", "Divide it by 1000")]
    public void A_slip_gives_one_warning_that_says_what_is_missing(string unit, string value, string expected) =>
        Assert.Contains(expected, Assert.Single(Warnings(unit, value)).ToString());

    [Theory]
    [InlineData("3 * q^(2/3)", 0)]
    [InlineData("height + 12500 / density", 0)]
    [InlineData("k + k * q + exp(-k * height)", 0)]
    [InlineData("sqrt(density)", 0)]
    [InlineData("k * (height + density)", 1)]
    [InlineData("height + 2 * length", 1)]
    public void An_empirical_formula_has_only_its_sums_checked(string value, int count) =>
        Assert.Equal(count, Warnings("mm", value, "empirical: true").Count);

    [Fact]
    public void The_manual_of_a_pack_marks_each_empirical_formula()
    {
        var formulas = Engines.Shipped.LoadMethod("dual-flow").Pack.Items.OfType<Rules.Formula>();
        var manual = ToolRun.Of("show", "dual-flow", "--format", "html").Expect(0).Output;

        Assert.Equal(3, formulas.Count(formula => formula.IsEmpirical));
        Assert.Equal(3, manual.Split("Empirical: its coefficients").Length - 1);
    }

    [Fact]
    public void Checks_defaults_bounds_warnings_and_scenarios_are_checked_too()
    {
        var warnings = WarningsOf(
            """
            inputs:
              length: {unit: m}
              a: {unit: mm, default: 2 * length}
              b: {unit: mm, at_most: 2 * length}
              c: {unit: mm, warning: {when: c > 2 * length, en: High}}
            checks:
              d: c < 2 * length
            scenarios:
              e: {with: {c: 2 * length}}
            workflows: {run: {steps: [{compute: [a, b], check: d}]}}
            """
        );

        Assert.Equal(["a", "b", "c", "d", "e"], warnings.Select(warning => warning.Message.English.Split('\'')[1]));
    }

    [Fact]
    public void A_pack_in_one_language_is_not_asked_for_translations_and_others_are_asked_last()
    {
        const string Rules = """
            inputs: {length: {title: Length, unit: m}}
            formulas: {y: {title: TITLE, unit: mm, value: 2 * length}}
            workflows: {run: {steps: [{compute: y}]}}
            """;
        string[] CodesWith(string title) =>
            [
                .. Engines
                    .Shipped.Check(Engines.Load(Rules.Replace("TITLE", title)))
                    .Select(warning => warning.Code)
                    .Distinct(),
            ];

        Assert.Equal(["missing-factor"], CodesWith("Height"));
        Assert.Equal(["missing-factor", "missing-translation"], CodesWith("{en: Height, ru: Высота}"));
    }

    [Fact]
    public void Strict_turns_a_warning_into_a_failure()
    {
        using var scratch = new Scratch();
        scratch.Write("rules/sample/method.yaml", $"{Engines.Header}{Quantities}formulas: {{y: length}}");

        ToolRun.Of("check", scratch["rules"]).Expect(0);
        ToolRun.Of("check", scratch["rules"], "--strict").Expect(1);
    }

    [Theory]
    [InlineData("y: 2 * lеngth", "Its letter 2, 'е', is Cyrillic")]
    [InlineData("y: {unit: m, value: in_unit(height, 'm')}", "a comma ends the value")]
    [InlineData("y: {value: min(share, k)}", "a comma ends the value")]
    [InlineData("y: sign(share)", "The functions are")]
    public void An_error_leads_to_the_fix(string formula, string expected)
    {
        var failure = Assert.Throws<TrayRulesException>(() => Engines.Load($"{Quantities}formulas:\n  {formula}"));

        Assert.Contains(failure.Diagnostics, fault => fault.ToString().Contains(expected));
    }

    [Fact]
    public void A_hyperbolic_function_is_built_in_unless_the_host_has_its_own()
    {
        const string Rules = "formulas: {y: tanh(0.5)}\nworkflows: {run: {steps: [{compute: y}]}}";
        var options = new EngineOptions
        {
            RuleSources = [new Engines.OneFileSource(Engines.Header + Rules)],
            Functions = [new RuleFunction("tanh", 1, _ => 7)],
        };
        var hosted = new TrayEngine(options).LoadMethod("sample");

        Engines.AssertClose(0.46211715726, Engines.Load(Rules).Run("inputs: {}").Sections[0].Number("y"), 1e-10);
        Assert.Equal(7, hosted.Run("inputs: {}").Sections[0].Number("y"));
    }

    private static List<Diagnostic> Warnings(string unit, string value, string more = "")
    {
        var unitLine = unit.Length == 0 ? "" : $"unit: '{unit}'";
        return WarningsOf($"{Quantities}formulas:\n  y:\n    value: {value}\n    {unitLine}\n    {more}");
    }

    private static List<Diagnostic> WarningsOf(string rules) =>
        [
            .. Engines
                .Shipped.Check(Engines.Load(rules))
                .Where(fault => fault.Code is "missing-factor" or "dimension-mismatch"),
        ];
}
