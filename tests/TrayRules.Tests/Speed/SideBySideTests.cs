using TrayRules.Cases;
using TrayRules.Results;
using TrayRules.Running;

namespace TrayRules.Tests.Speed;

/// <summary>The sections of a long case run on several cores, which must not show in the result.</summary>
public class SideBySideTests
{
    [Fact]
    public void Each_section_of_a_long_design_is_what_it_is_alone()
    {
        var common = CaseFile.Parse(
            """
            workflow: design
            inputs: {tray_spacing: 600, system_factor: 1, required_turndown: 2, vapor_density: 6, liquid_density: 625}
            """,
            "case"
        );
        var sections = Enumerable
            .Range(1, 20)
            .Select(number => new CaseSection(
                $"S{number}",
                [new("vapor_flow", number / 4.0), new("liquid_flow", 9 * number)]
            ))
            .ToList();
        var options = new RunOptions { Figures = FigureKinds.LoadRanges };
        IEnumerable<string> Run(List<CaseSection> some) =>
            Engines.Shipped.Run(Rtm.RtmPack.Method, common with { Sections = some }, options).Sections.Select(Describe);

        Assert.Equal(sections.SelectMany(section => Run([section])), Run(sections));
    }

    [Fact]
    public void The_order_of_remarks_does_not_depend_on_what_ran_before()
    {
        const string Rules = """
            inputs: {x: , size: {default: 1}}
            formulas:
              low: {value: size, erratum: {id: E1, printed: a, used: b, why: Low.}}
              high: {value: size, erratum: {id: E1, printed: c, used: d, why: High.}}
            checks: {holds: "size > 1 or if(x > 0, high + low, low + high) < 0"}
            searches: {first: {vary: {size: [1, 2]}, check: holds}}
            workflows: {run: {steps: [{compute: first.size}]} }
            """;
        var used = Engines.Load(Rules);
        used.Run("inputs: {x: 1}");

        var fresh = Engines.Load(Rules).Run("inputs: {x: -1}").Remarks.Select(remark => remark.Text.English).ToList();

        Assert.Equal(2, fresh.Count);
        Assert.Equal(fresh, used.Run("inputs: {x: -1}").Remarks.Select(remark => remark.Text.English));
    }

    [Fact]
    public void The_first_failure_is_thrown_as_it_is()
    {
        static int FailFromFive(int index) => index < 5 ? index : throw new OperationCanceledException($"{index}");

        var failure = Assert.Throws<OperationCanceledException>(() => SideBySide.Run(first: 2, count: 9, FailFromFive));

        Assert.Equal("5", failure.Message);
    }

    private static string Describe(SectionResult section)
    {
        var values = section.Values.Select(value => $"{value.Key}={value.Value.Number:R}");
        var remarks = section.Remarks.Select(remark => remark.Text.English);
        return string.Join(
            ' ',
            [section.Name, $"{section.Verdict}", $"{section.LoadRange?.Ratio}", .. values, .. remarks]
        );
    }
}
