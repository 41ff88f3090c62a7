using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Results;

namespace TrayRules.Json;

/// <summary>What a result says of its method: which rules these are, and how accurate they have proved.</summary>
internal sealed class MethodJson(Utf8JsonWriter json, Language language, ResultJson parts)
{
    public void Write(Method method)
    {
        json.WriteString("id", method.Id);
        json.WriteString("fingerprint", method.Fingerprint);
        if (method.Approval is not null || !method.IsSnapshot)
            json.WriteBoolean("approved", method.Approval is { Edits.Count: 0 } && method.Attachments.IsEmpty);
        if (method.Approval is { } approval)
            json.WriteObject("approval", () => new ApprovalJson(json, language).WriteMembers(approval));
        json.WriteAny("tables", method.ReplacedTables, table =>
        {
            json.WriteString("name", table.Name);
            json.WriteString("file", table.ReplacedBy);
            json.WriteSource(method.TableSources.GetValueOrDefault(table.Name), language);
        });
        json.WriteAny("overlays", method.Overlays, overlay =>
        {
            json.WriteString("file", overlay.Source.Path);
            json.WriteString("reason", overlay.Reason.In(language));
            json.WriteObjects("changes", method.ChangesBy(overlay), parts.Write);
        });
    }

    public void Write(Accuracy accuracy)
    {
        json.WriteString("message", accuracy.Statement.In(language));
        json.WriteObjects("findings", accuracy.Findings, finding =>
        {
            var (evidence, stated, isOutdated) = finding;
            json.WriteString("evidence", evidence.Heading.Name);
            json.WriteString("quantity", stated.Quantity.Name);
            json.WriteObject("with", () =>
            {
                foreach (var setting in stated.With)
                    json.WriteString(setting.Input.Name, setting.Text);
            });
            json.WriteNumber("count", stated.Count);
            json.WriteNumber("bias", stated.Bias);
            json.WriteNumber("deviation", stated.Deviation);
            json.WriteBoolean("outdated", isOutdated);
        });
    }
}
