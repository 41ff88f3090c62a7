using TrayRules.Diagnostics;
using TrayRules.Loading.Documents;

namespace TrayRules.Loading.Approvals;

/// <summary>One difference between a pack and its approved revision.</summary>
public sealed record RevisionEdit
{
    internal RevisionEdit(RuleChange change, string file, SourceLocation location)
    {
        Change = change;
        File = file;
        Location = location;
    }

    /// <summary>
    /// The item, and what it was and is. Its row may also be a part of the item, such as "cases.2.when".
    /// </summary>
    public RuleChange Change { get; }

    /// <summary>The file's name in the pack's folder, or a path such as shared/crest.yaml.</summary>
    public string File { get; }

    /// <summary>Where the edit is. For a deleted row or item, where it stood in the approved revision.</summary>
    public SourceLocation Location { get; }

    /// <summary>The edit in words, with its file and line.</summary>
    public LocalizedText Description =>
        LocalizedText.Same("{0}: {1} ({2}:{3})").With(Change.Name, Change.Description, File, $"{Location.Line}");

    /// <summary>It is to a title or another text for people, so it cannot move a number.</summary>
    internal bool IsOfWording { get; init; }
}
