using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Loading.Approvals;
using TrayRules.Loading.Documents;
using TrayRules.Loading.Sources;

namespace TrayRules.Loading;

/// <summary>Loads a method, and holds it against its approved revision.</summary>
internal sealed class MethodLoader(FunctionCatalog functions)
{
    private readonly MethodBuilder builder = new(functions);

    public Method Load(PackFolder folder, RuleLibrary library, Attachments attachments)
    {
        Method method;
        try
        {
            method = builder.Build(folder, library, attachments);
        }
        catch (TrayRulesException failure)
        {
            // An error may show far from the slip that caused it.
            throw new TrayRulesException([.. failure.Diagnostics, .. EditsOfBrokenPack(folder, library)]);
        }
        return WithApproval(method, library);
    }

    private Method WithApproval(Method method, RuleLibrary library)
    {
        var attachments = method.Attachments;
        try
        {
            var approval = ApprovalOf(method, library);
            return new(method.Pack, method.Document, attachments, method.Warnings) { Approval = approval };
        }
        catch (TrayRulesException failure)
        {
            // The rules themselves are sound, so they run. They only cannot be called approved.
            var warning = UnusableApproval(method.Folder, failure.Diagnostics[0]);
            method.Document.PassedOver.Add(warning);
            return new(method.Pack, method.Document, attachments, [.. method.Warnings, warning]);
        }
    }

    /// <summary>The rules that an approval holds, with a user's tables and overlays laid over them.</summary>
    public Method LoadApproved(ApprovalFile approval, string id, Attachments attachments)
    {
        var library = approval.ToLibrary();
        return builder.Build(approval.FolderIn(library, id), library, attachments);
    }

    /// <summary>
    /// The rules for a case that requires the revision <paramref name="label"/>. They come from its approval if it is
    /// an earlier one that the pack keeps, or if only shared files have changed since, as in a new release.
    /// </summary>
    public Method LoadRevision(PackFolder folder, RuleLibrary library, Attachments attachments, string label)
    {
        var file = ApprovalFile.ReadEarlier(folder, label);
        if (file is null)
        {
            var current = Load(folder, library, attachments);
            var isSameLabel = label.Equals(current.Approval?.Revision, StringComparison.OrdinalIgnoreCase);
            if (
                !isSameLabel
                || current.Approval is not { Edits: [_, ..] edits } approval
                || !edits.All(edit => RuleLibrary.IsShared(edit.Location))
            )
                return current;
            file = approval.File;
        }
        var method = LoadApproved(file, folder.Id, attachments);
        return new(method.Pack, method.Document, attachments, method.Warnings) { Approval = new(file, edits: []) };
    }

    private Approval? ApprovalOf(Method method, RuleLibrary library)
    {
        if (ApprovalFile.Read(method.Folder) is not { } file)
            return null;
        if (ApprovedFiles.AreUntouched(method.Document, file))
            return new(file, edits: []);

        var approved = LoadApproved(file, method.Id, Attachments.None);
        var current = method.Attachments.IsEmpty ? method : builder.Build(method.Folder, library, Attachments.None);
        var comparer = new RevisionComparer(new(approved.Document, approved.Pack), new(current.Document, current.Pack));
        return new(file, comparer.Compare());
    }

    private static IReadOnlyList<Diagnostic> EditsOfBrokenPack(PackFolder folder, RuleLibrary library)
    {
        try
        {
            if (ApprovalFile.Read(folder) is not { } file)
                return [];
            var current = new PackDocument(folder, library, new NodeReader([]));
            if (current.IsIncomplete)
                return [];

            var approvedRules = file.ToLibrary();
            var approved = new PackDocument(file.FolderIn(approvedRules, folder.Id), approvedRules, new NodeReader([]));
            var edits = new RevisionComparer(new(approved, Pack: null), new(current, Pack: null)).Compare();
            return new Approval(file, edits).Warnings;
        }
        catch (TrayRulesException)
        {
            // The errors themselves are reported all the same.
            return [];
        }
    }

    private static Diagnostic UnusableApproval(PackFolder folder, Diagnostic fault)
    {
        if (fault.Code == ApprovalMessages.Unusable.Code)
            return fault;
        var cause = LocalizedText.From(language => fault.Message.In(language).TrimEnd('.'));
        return ApprovalMessages.Unusable.At(ApprovalFile.PlaceIn(folder), ApprovalTexts.RulesDoNotLoad.With(cause));
    }
}
