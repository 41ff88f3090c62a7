using System.Security.Cryptography;
using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Rules;

namespace TrayRules.Loading.Documents;

/// <summary>
/// A hash of what the rules say. Comments, line ends, quoting, file names and the order of items play no part.
/// Stored records quote it, so the text that is hashed must never change for the same rules.
/// </summary>
internal static class Fingerprint
{
    public const string FirstRelease = "0.1.0";

    public static string Of(PackDocument document, Pack pack)
    {
        var text = Contents(document, pack);
        var orderedInputs = pack.Inputs.Where(input => HasOrderOfItsOwn(input, document, pack));
        foreach (var input in orderedInputs.OrderBy(input => input.Name, StringComparer.Ordinal))
            WriteLines(text, $"order.{input.Name}", input.Heading.Choices!.Keys);

        // An overlay's row may also bring spellings and warnings, which its cells do not show.
        foreach (var edit in document.RowEdits)
        {
            if (edit.Row is not YamlMap row || !row.Entries.Any(SaysMoreThanCells))
                continue;
            WriteWord(text, $"row.{edit.Table}");
            WriteNode(text, row);
        }
        foreach (var range in document.Overlays.Select(overlay => overlay.FittedRange).OfType<YamlNode>())
        {
            WriteWord(text, "fitted_range");
            WriteNode(text, range);
        }
        return Hash(text);
    }

    /// <summary>What the first release gave, and its records quote. For most rules it is the same.</summary>
    public static string AsFirstReleased(PackDocument document, Pack pack) => Hash(Contents(document, pack));

    private static string Hash(StringBuilder text)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(text.ToString()));
        return "sha256:" + Convert.ToHexStringLower(hash);
    }

    private static bool SaysMoreThanCells(YamlEntry entry) =>
        entry.Name != "ref" && Shapes.RowKeys.Contains(entry.Name);

    // A search tries an input's choices in the order of their table's rows, so that order is a part of the rules.
    // Rows that are in the YAML are hashed in their order already.
    private static bool HasOrderOfItsOwn(Input input, PackDocument document, Pack pack)
    {
        if (input.Heading.Choices is not { Table: { } table } choices)
            return false;
        var isSorted = choices.Keys.SequenceEqual(choices.Keys.Order(StringComparer.Ordinal));
        return !isSorted && !HasAllRowsInYaml(table, document, pack) && IsVariedWithoutTable(input, pack);
    }

    private static bool HasAllRowsInYaml(string table, PackDocument document, Pack pack)
    {
        var tables = document.Sections["tables"];
        var isFromFile = tables.Exists(entry => entry.Name == table && (entry.Value as YamlMap)?["file"] is not null);
        var isEdited = document.RowEdits.Exists(edit => edit.Table == table);
        return !isFromFile && !isEdited && pack.Find(table) is Table { ReplacedBy: null };
    }

    private static bool IsVariedWithoutTable(Input input, Pack pack)
    {
        List<Variation?> variations = [.. pack.Items.OfType<Search>().SelectMany(search => search.Vary)];
        foreach (var workflow in pack.Workflows)
        {
            variations.Add(workflow.AcrossSections?.Common);
            variations.Add(workflow.AcrossSections?.Each);
        }
        return variations.Exists(variation => variation is { Table: null } && variation.Target.Name == input.Name);
    }

    private static StringBuilder Contents(PackDocument document, Pack pack)
    {
        var text = new StringBuilder();
        WriteSection(text, "header", document.Header.Entries.Where(IsAboutWholePack));
        WriteSection(text, "units", document.Units.Units);
        WriteSection(text, "further_units", document.Units.FurtherUnits);
        foreach (var section in document.Sections.Keys.Order(StringComparer.Ordinal))
            WriteSection(text, section, document.Sections[section]);

        // Rows count by their values, so it makes no difference how a CSV file spells them.
        foreach (var table in pack.Items.OfType<Table>().OrderBy(table => table.Name, StringComparer.Ordinal))
            WriteLines(text, table.Name, table.Rows.Select(CellsOf).Order(StringComparer.Ordinal));
        return text;
    }

    private static bool IsAboutWholePack(YamlEntry entry) =>
        entry.Name != "include" && !Shapes.Sections.Contains(entry.Name);

    private static string CellsOf(Row row) =>
        string.Join('\t', row.Cells.Select(cell => cell.Format(NumberText.AllDigits, Language.English)));

    private static void WriteSection(StringBuilder text, string section, IEnumerable<YamlEntry> entries)
    {
        foreach (var entry in entries.OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            WriteWord(text, $"{section}.{entry.Name}");
            WriteNode(text, entry.Value);
        }
    }

    private static void WriteNode(StringBuilder text, YamlNode node)
    {
        switch (node)
        {
            case YamlScalar scalar:
                WriteWord(text, scalar.Text.Trim());
                break;
            case YamlList list:
                text.Append('[');
                foreach (var item in list.Items)
                    WriteNode(text, item);
                text.Append(']');
                break;
            case YamlMap map:
                text.Append('{');
                foreach (var entry in map.Entries)
                {
                    WriteNode(text, entry.Key);
                    WriteNode(text, entry.Value);
                }

                // A mapping ends with a square bracket too. A curly one would change every fingerprint.
                text.Append(']');
                break;
        }
    }

    private static void WriteLines(StringBuilder text, string title, IEnumerable<string> lines) =>
        WriteWord(text, string.Join('\n', lines.Prepend(title)));

    private static void WriteWord(StringBuilder text, string word) => text.Append(word.Length).Append(':').Append(word);
}
