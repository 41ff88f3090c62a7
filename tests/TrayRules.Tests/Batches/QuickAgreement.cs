using System.Globalization;
using TrayRules.Cases;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Quick;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Running;

namespace TrayRules.Tests.Batches;

/// <summary>Holds the quick calculator to the interpreter working alone.</summary>
internal static class QuickAgreement
{
    /// <summary>A traced run that delegates nothing.</summary>
    public static SectionRun Alone(Pack pack, Workflow workflow, GivenValues given) =>
        new(new Calculator(pack, given) { WorksAlone = true }, workflow, "row", TraceDetail.Steps);

    /// <summary>A run that delegates must give the same results, remarks and trace.</summary>
    public static void CompareRuns(SectionRun alone, Workflow workflow, GivenValues given, string what)
    {
        var pack = alone.Calculator.Pack;
        var traced = new SectionRun(
            pack,
            workflow,
            "row",
            given with
            {
                Values = new(given.Values),
                Diagnostics = [.. given.Diagnostics],
            },
            TraceDetail.Steps
        );
        var untraced = new SectionRun(pack, workflow, "row", given, TraceDetail.None);

        AssertSame(Describe(alone), Describe(untraced), what);
        AssertSame(
            [.. Describe(alone), .. Describe(alone.Result.Trace)],
            [.. Describe(traced), .. Describe(traced.Result.Trace)],
            what
        );
    }

    /// <summary>
    /// Every item must have the same value, or be absent or in error in both. Only an error excuses giving up.
    /// </summary>
    public static void CompareItems(Calculator interpreter, Workflow workflow, string what)
    {
        var used = new Usage(interpreter.Pack, [workflow], withChartsAndInvariants: false).Items;
        foreach (
            var item in interpreter
                .Pack.Items.Intersect(used)
                .Where(item => item is not (Table or Formula { Arguments.Count: > 0 }))
        )
        {
            if (QuickCalculator.For(interpreter.Pack, interpreter.Given, default) is not { } quick)
                return;
            quick.Allow(TrayRules.Diagnostics.Limits.EvaluationsPerSection);
            interpreter.RenewBudget();
            var expected = interpreter.Read(item.Name, interpreter.Root);
            var actual = quick.Rules.Terms.Named(item.Name)(quick);
            if (quick.HasGivenUp && expected.Value.IsError)
                continue;

            var isJudged = item is Check && expected.Value.IsKnown;
            var want = expected.Value.IsError ? "error" : Exact(Vocabulary.NumberOf(expected.Value));
            var got = Unknown.IsError(actual) || quick.HasGivenUp ? "error" : Exact(actual);
            Assert.True(want == got, $"{what}\n{item.Name}: {want}, but quickly {got}");
            Assert.True(
                !isJudged || quick.Utilization.Equals(expected.Judgement?.Utilization ?? double.NaN),
                $"{what}\n{item.Name}"
            );
        }
    }

    private static void AssertSame(List<string> want, List<string> got, string what) =>
        Assert.True(
            want.SequenceEqual(got),
            $"{what}\nalone: {string.Join("; ", want.Except(got))}\ndelegated: {string.Join("; ", got.Except(want))}"
        );

    private static string Exact(double? number) => number?.ToString("R", CultureInfo.InvariantCulture) ?? "";

    private static string Describe(ResultValue value) =>
        $"{value.Name}={Exact(value.Value.Number)}{value.Value.Text} {value.Value.Kind}";

    private static string Describe(CheckResult? check) =>
        $"{check?.Name} {check?.Status} {Exact(check?.Utilization)} {check?.Reason?.English} {check?.Advice.Count}";

    private static List<string> Describe(SectionRun run) =>
        [
            .. run.Result.AllValues.Select(Describe),
            .. run.Result.AllChecks.Select(Describe),
            .. run
                .Result.Lists.SelectMany(list => list.Rows)
                .SelectMany(row => row.Cells.Select(Describe).Append(Describe(row.Limiting))),
            .. run.Result.Remarks.Select(remark => remark.Text.English),
            .. run.Result.Diagnostics.Select(fault => fault.Message.English),
            .. run.RemarksAboutMethod.Select(remark => remark.Text.English).Order(StringComparer.Ordinal),
        ];

    private static IEnumerable<string> Describe(IReadOnlyList<TraceNode> nodes) =>
        nodes.SelectMany(node =>
            Describe(node.Children)
                .Prepend(
                    $"{node.Id} {node.Name} {node.Detail?.English} {Describe(node.Check)} {node.Conditions.Count} {node.Reads.Count}"
                )
                .Concat(node.Values.Select(Describe))
        );
}
