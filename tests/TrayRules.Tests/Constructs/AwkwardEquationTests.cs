using TrayRules.Cases;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Tests.Batches;

namespace TrayRules.Tests.Constructs;

public class AwkwardEquationTests
{
    private const string Run = "\nworkflows: {run: {steps: [{compute: x}]}}";

    /// <summary>A pipe's drop, which jumps from 92 to 151 as the flow turns turbulent at 0.115.</summary>
    private const string Pipe = """
        inputs: {target: , high: }
        formulas:
          reynolds: x * 20000
          drop: 250000 * x^2 * if(reynolds < 2300, 64 / reynolds, 0.316 / reynolds^0.25)

        """;

    public static TheoryData<double, double> InsideTheJump()
    {
        TheoryData<double, double> cases = [];
        foreach (var target in new[] { 92.01, 92.3, 120, 150.8 })
        {
            foreach (var high in new[] { 1, 1e3, 1e6, 1e12 })
                cases.Add(target, high);
        }
        return cases;
    }

    [Theory]
    [MemberData(nameof(InsideTheJump))]
    public void A_jump_is_no_root_however_wide_the_range(double target, double high)
    {
        var method = Engines.Load(Pipe + "  x: {solve: drop == target, between: [1e-6, high]}" + Run);

        var error = Assert.Single(RunInAllEngines(method, new("target", target), new("high", high)).Diagnostics);

        Assert.Contains("jump past each other at 0.115,", error.Message.English);
    }

    [Theory]
    [MemberData(nameof(InsideTheJump))]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void Nor_is_it_for_equations_that_are_solved_together(double target, double high)
    {
        var method = Engines.Load(
            Pipe
                + "  x: {solve: drop == y, between: [1e-6, high]}\n"
                + "  y: {solve: x + y == target + 0.115, between: [0, 1000]}"
                + Run
        );

        var error = Assert.Single(RunInAllEngines(method, new("target", target), new("high", high)).Diagnostics);

        Assert.Equal("no-root", error.Code);
    }

    [Theory]
    [InlineData("x == 5", "-1.7e308, 1.7e308", 5)]
    [InlineData("x == 1e-300", "0, 1", 1e-300)]
    [InlineData("x^2 == 1e-200", "0, 1e10", 1e-100)]
    [InlineData("ln(x) == -200", "1e-300, 1e300", 1.3838965267367376e-87)]
    [InlineData("atan(1e9 * (x - 1)) == atan(2)", "0, 3", 1.000000002)]
    public void A_steep_root_or_one_far_smaller_than_its_range_is_found(string equation, string range, double root)
    {
        var method = Engines.Load($"formulas:\n  x: {{solve: {equation}, between: [{range}]}}" + Run);

        Engines.AssertClose(root, RunInAllEngines(method).Number("x"), 1e-13);
    }

    [Fact]
    public void Rounding_around_a_root_at_zero_is_no_jump()
    {
        var method = Engines.Load("formulas:\n  x: {solve: (x + 273.15) - 273.15 == 1e-15, between: [-50, 70]}" + Run);

        Assert.Equal(0, RunInAllEngines(method).Number("x"), 1e-12);
    }

    [Fact]
    public void Two_roots_are_not_called_none()
    {
        var method = Engines.Load("formulas:\n  x: {solve: x^2 == 4, between: [-3, 3]}" + Run);

        var error = Assert.Single(RunInAllEngines(method).Diagnostics);

        Assert.Contains("the same side of the equation is the greater at both ends", error.Message.English);
    }

    [Fact]
    public void An_absent_value_at_a_trial_gives_its_reason_and_the_trial()
    {
        var method = Engines.Load(
            """
            formulas:
              side: {cases: [{when: 0.4 < x < 0.6, value: absent, reason: No data.}, {otherwise: x}]}
              x: {solve: side == 0.9, between: [0, 1]}
            """ + Run
        );

        var node = method.Run("{}", TraceDetail.Full).Sections[0].NodeOf("x")!;

        Assert.EndsWith("at the trial value x = 0.5: No data.", node.Detail!.English);
    }

    private static SectionResult RunInAllEngines(Method method, params InputValue[] inputs)
    {
        var file = new CaseFile { Sections = [new("row", inputs)] };
        var engines = new BothEngines();
        engines.Compare(method, file, "");
        engines.AssertNoneFellBack();
        return Engines.Shipped.Run(method, file, TraceDetail.None).Sections[0];
    }
}
