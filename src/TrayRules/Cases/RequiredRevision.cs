using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Loading.Approvals;

namespace TrayRules.Cases;

/// <summary>A case's <c>method_revision</c>.</summary>
/// <param name="Label">The approved revision that it must run on.</param>
/// <param name="Location">Where the case says so.</param>
/// <param name="OwnOverlays">The overlays that the case itself names. Its author meant them, so they may stay.</param>
internal sealed record RequiredRevision(string Label, SourceLocation Location, IReadOnlyList<string> OwnOverlays)
{
    /// <exception cref="TrayRulesException">These are other rules.</exception>
    public void Enforce(Method method)
    {
        if (DifferenceOf(method) is { } difference)
            throw ApprovalMessages.OtherRules.Stop(Location, Message.Quote(Label), method.Id, difference);
    }

    private LocalizedText? DifferenceOf(Method method)
    {
        if (method.Approval is not { } approval)
            return ApprovalTexts.NoRevision;
        if (!approval.Revision.Equals(Label.Trim(), StringComparison.OrdinalIgnoreCase))
            return ApprovalTexts.OtherRevision.With(approval.Revision);
        if (approval.Edits.Count > 0)
            return ApprovalTexts.HasEdits.With(approval.Edits.Count, approval.Edits[0].Description);

        var foreign = method.Overlays.Select(overlay => overlay.Source.Path).Except(OwnOverlays).FirstOrDefault();
        return foreign is null ? null : ApprovalTexts.ForeignOverlay.With(foreign);
    }
}
