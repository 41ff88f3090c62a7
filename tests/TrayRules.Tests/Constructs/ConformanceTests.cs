using TrayRules.Cases;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Studies.Testing;

namespace TrayRules.Tests.Constructs;

/// <summary>
/// Each file in Conformance/ is one construct of the language: a pack, a "---" line, and a case with what it expects.
/// </summary>
public class ConformanceTests
{
    public static TheoryData<string> Files => Repository.Names(Repository.TestFile("Constructs/Conformance"), "*.yaml");

    internal static (Loading.Method Method, string Case) Load(string file)
    {
        var parts = File.ReadAllText(Repository.TestFile("Constructs/Conformance/" + file)).Split("\n---\n");
        return (Engines.Load(parts[0]), parts[1]);
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Gives_what_the_file_expects(string file)
    {
        var (method, example) = Load(file);

        var outcome = new ExampleTester(method).Test(file, () =>
            Engines.Shipped.Run(method, CaseFile.Parse(example, file), TraceDetail.Full)
        );

        Assert.Empty(outcome.Errors.Concat(outcome.Mismatches).Select(fault => fault.ToString()));
        Assert.NotEqual(0, outcome.Count);
    }

    [Fact]
    public void A_broken_rule_is_an_error_and_never_a_failed_check()
    {
        var section = Engines
            .Load(
                """
                inputs: {x: }
                checks: {broken: 1 / x < 5, sound: x < 5}
                workflows: {run: {steps: [{check: [broken, sound]}]}}
                """
            )
            .Run("inputs: {x: 0}")
            .Sections[0];

        Assert.Equal(Verdict.Error, section.Verdict);
        Assert.Equal([CheckStatus.Error, CheckStatus.Pass], section.Checks.Values.Select(check => check.Status));
    }

    [Fact]
    public void A_broken_rule_in_a_candidate_is_not_a_rejection()
    {
        var section = Engines
            .Load(
                """
                inputs: {x: }
                checks: {fits: 1 / (x - 1) < 5}
                searches: {best: {vary: {x: [1, 2]}, check: fits}}
                workflows: {run: {steps: [{compute: best.x}]}}
                """
            )
            .Run("inputs:")
            .Sections[0];

        Assert.Equal("not-finite", Assert.Single(section.Diagnostics).Code);
    }

    [Theory]
    [InlineData("x <= 8", 0.5)]
    [InlineData("x >= 8", 2.0)]
    [InlineData("1 <= x <= 5", 0.8)]
    [InlineData("x <= 8 and x >= 3", 0.75)]
    [InlineData("x <= 1 or x >= 8", 2.0)]
    [InlineData("x <= 8 and x == 5", null)]
    [InlineData("x <= -1", null)]
    public void Utilization_comes_from_the_comparison_that_governs(string requirement, double? expected) =>
        Assert.Equal(
            expected,
            Engines
                .Load($"inputs: {{x: }}\nchecks:\n  c: {requirement}\nworkflows: {{run: {{steps: [{{check: c}}]}}}}")
                .Run("inputs: {x: 4}")
                .Sections[0]
                .Checks["c"]
                .Utilization
        );

    [Fact]
    public void Remarks_come_only_from_what_the_results_rest_on()
    {
        var result = Engines
            .Load(
                """
                inputs: {x: }
                formulas:
                  y:
                    valid: {at_least: 3, ref: clause 7}
                    cases:
                      - {when: x < 2, value: x, warning: turned down, assumption: {id: A1, en: tried}}
                      - {when: x > 9, value: x, assumption: {id: A2, en: never read}}
                      - {otherwise: x, note: "x is {x}"}
                checks: {fits: y >= 2}
                searches: {best: {vary: {x: [1, 2, 10]}, check: fits}}
                workflows: {run: {steps: [{adopt: best, compute: y}]}}
                """
            )
            .Run("inputs:");

        Assert.Equal("A1", Assert.Single(result.Remarks).Id);
        Assert.Equal(
            [
                (RemarkKind.Note, "x is 2"),
                (RemarkKind.Warning, "y (y) is 2; the method holds where it is at least 3 [clause 7]."),
            ],
            result.Sections[0].Remarks.Select(remark => (remark.Kind, remark.Text.English))
        );
    }

    [Fact]
    public void A_jump_is_not_taken_for_a_root() =>
        Assert.Equal(
            "no-root",
            Assert
                .Single(
                    Engines
                        .Load(
                            """
                            formulas: {x: {solve: "if(x < 1, -1, 1) == 0", between: [0, 3]}}
                            workflows: {run: {steps: [{compute: x}]}}
                            """
                        )
                        .Run("inputs:")
                        .Diagnostics
                )
                .Code
        );
}
