using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Turndown;

/// <summary>
/// Words the warning for a section that passes at its loads, but fails at a lower one that it is required to run at.
/// </summary>
internal sealed class TurndownWatch(Calculator calculator, WindowDefinition window, List<CheckResult> checks)
{
    /// <summary>The ratio of one load to the next lower one, in the search for the end of a gap.</summary>
    private const double Stride = 1.002;
    private const int PercentDigits = 3;

    /// <summary>Errors that stopped it. They are reported, so that the warning is not simply lost.</summary>
    public List<Diagnostic> Errors { get; } = [];

    /// <summary>Null if every check holds over the whole range.</summary>
    public ResultRemark? Examine(List<StepRun> runs)
    {
        var scope = runs.FindLast(run => run.Checks.Count > 0)!.SectionScope;
        var least = calculator.Evaluate(window.LeastLoad!, scope, "least_load").Value;
        Errors.AddRange(least.Errors);
        if (!least.IsKnown || LoadProbe.On(calculator, scope, checks) is not { } probe)
            return null;
        if (TurndownScan.Find(probe, least.Number) is not { } gap)
            return null;

        var text = DescribeGap(gap, probe, least.Number);
        var isDesign = runs.Exists(run => run is { Step.Adopts: true, Entry.Path.Item: Search { IsScenario: false } });
        if (isDesign && window.Instead is { } search)
            text = LocalizedText.Join(" ", [text, DescribeAlternative(search.Name, scope, least.Number)]);

        var checkName = probe.Checks[gap.Check].Name;
        return new(RemarkKind.Warning, TurndownGap.Key, checkName, text)
        {
            Key = gap.KeyWith(checkName),
            IsBesideVerdict = true,
        };
    }

    private static LocalizedText DescribeGap(TurndownGap gap, LoadProbe probe, double least)
    {
        // It is rounded up to a tenth, so that it names a load inside the gap.
        var endPercent = Math.Ceiling(EndOf(gap, probe, least) * 1000) / 10;
        var downTo = endPercent < gap.Percent ? TurndownTexts.DownTo.With(Show(endPercent)) : LocalizedText.Empty;
        var required = LocalizedText.From(language => NumberText.Percent(least, language));
        var title = probe.Checks[gap.Check].FullTitle;
        return TurndownTexts.FailsAtLowerLoad.With(title, Show(gap.Percent), downTo, required);
    }

    private static LocalizedText Show(double percent) =>
        LocalizedText.From(language => NumberText.Format(percent, PercentDigits, language));

    /// <summary>The least share at which the same check still fails.</summary>
    private static double EndOf(TurndownGap gap, LoadProbe probe, double least)
    {
        bool FailsAt(double share)
        {
            var outcomeOf = probe.OutcomesAt(share, share);
            return outcomeOf(probe.Checks[gap.Check]) == false;
        }

        var lowest = Math.Max(least, TurndownScan.LeastShare);
        var end = gap.Share;
        while (end / Stride >= lowest && FailsAt(end / Stride))
            end /= Stride;
        return end;
    }

    /// <summary>Names the first candidate of a search that holds over the whole range.</summary>
    private LocalizedText DescribeAlternative(string searchName, Scope scope, double least)
    {
        calculator.RenewBudget();
        var found = calculator.Read(searchName, scope);
        Errors.AddRange(found.Value.Errors);
        if (!found.Value.IsKnown)
            return TurndownTexts.NoChoiceHolds;

        var trays = found.Source!.Kept.Select(candidate => candidate.In(found.Scope).Scope);
        if (trays.FirstOrDefault(tray => HoldsDownTo(least, tray)) is not { } chosen)
            return TurndownTexts.NoChoiceHolds;

        var search = (Search)found.Path.Item;
        var values = search.Vary.Select(variation => calculator.Read(variation.Target.Name, chosen));
        return TurndownTexts.NearestChoice.With(LocalizedText.Join("; ", values.Select(DescribeValue)));
    }

    private bool HoldsDownTo(double least, Scope tray) =>
        LoadProbe.On(calculator, tray, checks) is { } probe && TurndownScan.Find(probe, least) is null;

    private LocalizedText DescribeValue(Reading value) =>
        LocalizedText.Join(
            " ",
            [value.Path.Heading.Title, value.Path.Heading.Show(value.Value, NumberText.TraceDigits, calculator.Units)]
        );
}
