using TrayRules.Diagnostics;
using TrayRules.Loading;

namespace TrayRules.Reports;

/// <summary>Says which approved revision a method is, or how it differs from that.</summary>
internal static class ApprovalLines
{
    /// <summary>A new catalogue is hundreds of edits, which would bury the results.</summary>
    private const int MostEdits = 40;

    public static IEnumerable<string> Of(Method method, Language language)
    {
        if (method.Approval is not { } approval)
        {
            if (!method.IsSnapshot)
                yield return ReportTexts.NotApproved.In(language);
            yield break;
        }

        // Whoever reads "approved" must not take that to cover an overlay.
        var hasOwnChanges = approval.Edits.Count == 0 && (method.Overlays.Count > 0 || method.ReplacedTables.Any());
        var statement = hasOwnChanges ? ReportTexts.ApprovedButFor.With(approval.Statement) : approval.Statement;
        yield return statement.In(language);
        foreach (var edit in approval.Edits.Take(MostEdits))
            yield return $"{Summary.ChangeBullet} {edit.Description.In(language)}";
        if (approval.Edits.Count > MostEdits)
            yield return ReportTexts.MoreEdits.Format(language, approval.Edits.Count - MostEdits);
    }
}
