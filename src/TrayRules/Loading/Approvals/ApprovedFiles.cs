using TrayRules.Loading.Documents;
using TrayRules.Loading.Sources;
using TrayRules.Sheets.Headers;

namespace TrayRules.Loading.Approvals;

/// <summary>The files that an approval covers.</summary>
internal static class ApprovedFiles
{
    public static List<IReadOnlyList<ApprovedText>> Of(PackDocument document)
    {
        List<IReadOnlyList<ApprovedText>> sources = [];
        foreach (var texts in document.TextsBySource())
        {
            // The words for sheets are read only for a user's table, and are not among the rules.
            var rules = texts.Where(text => !RuleFileNames.IsLike(SheetWords.FileName, text.Name));
            sources.Add([.. rules.Select(text => new ApprovedText(text.Name, text.Text))]);
        }
        return sources.FindAll(source => source.Count > 0);
    }

    /// <summary>
    /// Whether each file is as it was approved, letter for letter. This is far quicker than comparing rules.
    /// </summary>
    public static bool AreUntouched(PackDocument document, ApprovalFile approval)
    {
        var current = Flatten(Of(document), document.Folder.Folder);
        var approved = Flatten(approval.Sources, approval.Folder);

        // A table's CSV file is not read when a user's file replaces it.
        var notRead = approved.Except(current);
        return current.IsSubsetOf(approved) && !notRead.Any(file => RuleFileNames.IsYaml(file.Path));
    }

    /// <summary>A path without the pack's folder, which may have been renamed.</summary>
    public static string WithinPack(string path, string packFolder) =>
        path.StartsWith(packFolder + "/", StringComparison.Ordinal) ? path[(packFolder.Length + 1)..] : path;

    private static HashSet<ApprovedText> Flatten(IEnumerable<IReadOnlyList<ApprovedText>> sources, string packFolder) =>
        [.. sources.SelectMany(files => files).Select(file => file with { Path = WithinPack(file.Path, packFolder) })];
}
