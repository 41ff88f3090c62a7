using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Sheets.Accounts;

namespace TrayRules.Json;

/// <summary>
/// The member "source" (docs/sheets-and-batches.md). Scripts rely on it: add members freely, but never rename or remove
/// one.
/// </summary>
public static class SourceJson
{
    /// <summary>Writes the account of a file, if there is one.</summary>
    public static void WriteSource(this Utf8JsonWriter json, SourceAccount? account, Language language)
    {
        if (account is null)
            return;
        json.WriteObject("source", () =>
        {
            json.WriteString("file", account.File);
            json.WriteOptional("simulator", account.Simulator);
            json.WriteOptional("sheet", account.Sheet);
            json.WriteOptional("encoding", account.Encoding);
            if (account.IsEncodingGuessed)
                json.WriteBoolean("encoding_guessed", true);
            json.WriteObjects("read", account.Read, entry => Write(json, entry));
            json.WriteObjects("left_out", account.LeftOut, entry => Write(json, entry, language));
            json.WriteStrings("notes", account.Notes.Select(note => note.In(language)));
            if (account.Cells is { } cells)
                json.WriteObject("cells", () => Write(json, cells));
        });
    }

    private static void WriteUnlessEmpty(Utf8JsonWriter json, string name, string? text) =>
        json.WriteOptional(name, string.IsNullOrEmpty(text) ? null : text);

    private static void Write(Utf8JsonWriter json, ReadEntry entry)
    {
        json.WriteString("header", entry.Header);
        WriteUnlessEmpty(json, "place", entry.Place.English);
        json.WriteString("input", entry.Input);
        WriteUnlessEmpty(json, "unit", entry.Unit.English);
        if (entry.IsUnitAssumed)
            json.WriteBoolean("unit_assumed", true);
        json.WriteOptional("load", entry.Load);
        if (entry.EmptyCells > 0)
            json.WriteNumber("empty", entry.EmptyCells);
    }

    private static void Write(Utf8JsonWriter json, LeftOutEntry entry, Language language)
    {
        WriteUnlessEmpty(json, "text", entry.Text);
        WriteUnlessEmpty(json, "place", entry.Place.English);
        WriteUnlessEmpty(json, "range", entry.Range);
        json.WriteString("reason", entry.Reason);
        json.WriteString("message", entry.Why.In(language));
        json.WriteNumber("numbers", entry.Numbers);
        if (entry.MayBe.Count > 0)
            json.WriteStrings("may_be", entry.MayBe);
    }

    private static void Write(Utf8JsonWriter json, CellCounts cells)
    {
        json.WriteNumber("values", cells.Values);
        json.WriteNumber("names", cells.Names);
        json.WriteNumber("headers", cells.Headers);
        json.WriteNumber("units", cells.Units);
        json.WriteNumber("left_out", cells.LeftOut);
    }
}
