using TrayRules.Diagnostics;

namespace TrayRules.Loading.Approvals;

/// <summary>
/// The approved revision of a pack, and how its rules differ from it now. It shows consistency, not authorship:
/// anybody who can write to the pack's folder can approve it in any name.
/// </summary>
public sealed class Approval
{
    internal Approval(ApprovalFile file, IReadOnlyList<RevisionEdit> edits)
    {
        File = file;
        Edits = edits;
    }

    /// <summary>The revision's label, such as B.</summary>
    public string Revision => File.Revision;

    /// <summary>Who approved it.</summary>
    public string By => File.By;

    /// <summary>When, as 2026-12-31.</summary>
    public string Date => File.Date;

    /// <summary>Why.</summary>
    public string Reason => File.Reason;

    /// <summary>It was approved with <c>--force</c> although its tests failed.</summary>
    public bool IsForced => File.IsForced;

    /// <summary>
    /// Each edit of the pack's own files since then. Overlays and replaced tables are not among them.
    /// </summary>
    public IReadOnlyList<RevisionEdit> Edits { get; }

    /// <summary>One sentence that names the revision, and says whether the rules are still the same.</summary>
    public LocalizedText Statement
    {
        get
        {
            var template = Edits.Count == 0 ? ApprovalTexts.Unedited : ApprovalTexts.Edited;
            var statement = template.With(Revision, By, Date, Edits.Count);
            return IsForced ? ApprovalTexts.Forced.With(statement) : statement;
        }
    }

    /// <summary>A warning at the place of each edit.</summary>
    public IReadOnlyList<Diagnostic> Warnings => [.. Edits.Select(WarningOf)];

    internal ApprovalFile File { get; }

    private Diagnostic WarningOf(RevisionEdit edit) =>
        ApprovalMessages.Edited.At(edit.Location, Revision, edit.Change.Name, edit.Change.Description);
}
