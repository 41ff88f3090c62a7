using System.Text.Json;
using TrayRules.Results;

namespace TrayRules.Json;

/// <summary>The member "column" of a result (docs/columns.md).</summary>
internal sealed class ColumnJson(Utf8JsonWriter json, ResultJson parts)
{
    public void WriteMembers(ColumnResult column, bool withTrace)
    {
        json.WriteString("verdict", JsonOutput.KeyOf(column.Verdict));
        parts.WriteOutcome(column.Totals);
        parts.WriteRemarks(column.Totals);
        json.WriteAny("trace", withTrace ? column.Totals.Trace : [], parts.Write);
        if (column.Common is not null)
            parts.WriteValues("common", column.CommonValue is null ? [] : [column.CommonValue]);
        json.WriteObjects("ranges", column.Ranges, Write);
        json.WriteAny("sections", column.Built?.Sections ?? [], section =>
        {
            json.WriteString("name", section.Name);
            json.WriteString("verdict", JsonOutput.KeyOf(section.Verdict));
            parts.WriteOutcome(section);
            parts.WriteRemarks(section);
        });
    }

    private void Write(ColumnRange range)
    {
        json.WriteString("name", range.Name);
        json.WriteString("verdict", JsonOutput.KeyOf(range.Verdict));
        json.WriteBoolean("proposed", range.IsProposed);
        json.WriteStrings("section_names", range.Sections.Select(section => section.Name));
        parts.WriteValues("values", [.. range.Tray, .. range.Totals]);
        if (range.Alone is not null)
            parts.WriteValues("alone", [range.Alone]);
        parts.WriteLimiting(range.Limiting);
    }
}
