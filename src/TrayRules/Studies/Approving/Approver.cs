using System.Globalization;
using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Json;
using TrayRules.Loading;
using TrayRules.Loading.Approvals;

namespace TrayRules.Studies.Approving;

/// <summary>Writes a pack's approved.json.</summary>
internal static class Approver
{
    /// <summary>The approval of the pack's current rules, validated but not yet written.</summary>
    public static ApprovalFile CreateApproval(Method method, string revision, string by, string reason, DateOnly date)
    {
        // This throws for a shipped pack.
        _ = method.Folder.PathForWriting(ApprovalFile.Name);
        var earlier = method.Approval?.File;
        var day = date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        var file = new ApprovalFile(revision.Trim(), by.Trim(), day, reason.Trim())
        {
            EarlierRevisions = earlier is null ? [] : [.. earlier.EarlierRevisions, earlier.Revision],
            Folder = method.Folder.Folder,
            Sources = ApprovedFiles.Of(method.Document),
        };
        if (ObjectionTo(file, method) is { } objection)
            throw ApprovalMessages.Refused.Stop(null, method.Id, objection);
        return file;
    }

    public static void WriteApproval(Method method, ApprovalFile file)
    {
        var path = method.Folder.PathForWriting(ApprovalFile.Name);
        OutputFile.Update(path, stream => JsonOutput.WriteDocument(stream, json => WriteMembers(json, file)));
    }

    private static LocalizedText? ObjectionTo(ApprovalFile file, Method method)
    {
        string[] texts = [file.Revision, file.By, file.Reason];
        if (texts.Any(text => text.Length == 0 || text.Any(char.IsControl)))
            return ApprovalTexts.NeedsOneLine;
        if (file.EarlierRevisions.Contains(file.Revision, StringComparer.OrdinalIgnoreCase))
            return ApprovalTexts.LabelUsed.With(file.Revision);
        return method.Attachments.IsEmpty ? null : ApprovalTexts.HasAttachments;
    }

    private static void WriteMembers(Utf8JsonWriter json, ApprovalFile file)
    {
        json.WriteString("kind", ApprovalFile.Kind);
        json.WriteNumber("format", ApprovalFile.Format);
        json.WriteString("revision", file.Revision);
        json.WriteString("by", file.By);
        json.WriteString("date", file.Date);
        json.WriteString("reason", file.Reason);
        if (file.IsForced)
            json.WriteBoolean("forced", true);
        json.WriteStrings("earlier_revisions", file.EarlierRevisions);
        json.WriteString("digest", file.Digest);
        json.WriteString("folder", file.Folder);
        json.WriteObjects("sources", file.Sources, source => json.WriteObjects("files", source, WriteText));

        // Line by line, so that a version control system shows what a revision changed.
        void WriteText(ApprovedText text)
        {
            json.WriteString("path", text.Path);
            json.WriteStrings("lines", text.Text.Split('\n'));
        }
    }
}
