using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Loading.Approvals;

namespace TrayRules.Json;

/// <summary>Writes a method's approved revision, and the edits since.</summary>
internal sealed class ApprovalJson(Utf8JsonWriter json, Language language)
{
    public void WriteMembers(Approval approval)
    {
        json.WriteString("revision", approval.Revision);
        json.WriteString("by", approval.By);
        json.WriteString("date", approval.Date);
        json.WriteString("reason", approval.Reason);
        if (approval.IsForced)
            json.WriteBoolean("forced", true);
        json.WriteObjects("edits", approval.Edits, WriteEdit);
    }

    private void WriteEdit(RevisionEdit edit)
    {
        json.WriteString("item", edit.Change.Item);
        json.WriteOptional("part", edit.Change.Row?.In(language));
        json.WriteString("file", edit.File);
        json.WriteNumber("line", edit.Location.Line);
        json.WriteString("old", edit.Change.Old);
        json.WriteString("new", edit.Change.New);
    }
}
