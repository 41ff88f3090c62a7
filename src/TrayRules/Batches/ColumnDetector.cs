using TrayRules.Cases;
using TrayRules.Compiled;
using TrayRules.Loading;
using TrayRules.Rules;
using TrayRules.Running;

namespace TrayRules.Batches;

/// <summary>Decides whether a batch's rows depend on one another, so that they cannot be streamed.</summary>
internal static class ColumnDetector
{
    /// <summary>Whether the sections of <paramref name="file"/> share trays or have a check of their totals.</summary>
    /// <param name="method">The rules.</param>
    /// <param name="file">The case, with all its sections.</param>
    /// <param name="offered">The inputs that any section gives.</param>
    public static bool IsColumn(Method method, CaseFile file, IReadOnlyList<Item> offered)
    {
        var pack = method.Pack;
        if (pack.Column is not { } column)
            return false;

        var workflow = file.WorkflowIn(pack);
        var sections = ColumnLayout.WithLoadsMarked(file, method).SectionsToRun;
        var pieces = new ColumnLayout(column, sections).Pieces;
        var hasStages = pieces.Exists(piece => piece.Place.Stage is not null);
        var hasRanges = hasStages || pieces.Count < sections.Count;
        if (
            workflow.DesignsRanges
            && sections.Count > 1
            && (hasRanges || sections.Count <= ColumnRun.MostSeparateSections)
        )
            return true;
        if (column.Totals is not { } totals)
            return false;

        // A stage implies a count, so a profile has totals without any input for them.
        var totalsInputs = pack.InputsOfTotals(workflow).ToList<Item>();
        var hasTotalsInputs = hasStages || totalsInputs.Exists(offered.Contains);
        var checks = new ResultLayout(pack, pack.FindWorkflow(totals.Name)!, pack.Inputs.ToHashSet<Item>()).Checks;
        return checks.Exists(check =>
            hasTotalsInputs || !pack.Dependencies.Of(pack[check].Item).Any(totalsInputs.Contains)
        );
    }
}
