using System.Text.RegularExpressions;
using TrayRules.Diagnostics;

namespace TrayRules.Tables.Simulators;

/// <summary>One hydraulic property of a block, with its values still as text.</summary>
internal sealed record AspenResult(string Property, List<string> Stages, string Values, int Line);

/// <summary>A RadFrac block of a backup file.</summary>
internal sealed class AspenBlock(string name)
{
    public string Name => name;

    /// <summary>Its kind, such as TOTAL or NONE; null if the file does not say.</summary>
    public string? Condenser { get; set; }

    public string? Reboiler { get; set; }

    public List<AspenResult> Results { get; } = [];
}

/// <summary>
/// Finds the RadFrac blocks in the records of a backup file. A DSET record has the values, and names an LSET. The LSET
/// names two IDSETs, which have the property and the stages. Records wrap anywhere between words, so line ends count
/// as spaces.
/// </summary>
internal sealed partial class AspenRecords
{
    private readonly SourceText source;
    private readonly Dictionary<string, AspenIdSet> idSets = [];

    /// <summary>For each LSET, the names of its IDSETs.</summary>
    private readonly Dictionary<string, string[]> idSetNames = [];
    private readonly OrderedDictionary<string, AspenBlock> blocks = [];

    /// <summary>The block whose input is being read.</summary>
    private AspenBlock? current;

    private AspenRecords(SourceText source) => this.source = source;

    public static List<AspenBlock> Read(SourceText source)
    {
        var records = new AspenRecords(source);
        for (var record = Record().Match(source.Text); record.Success; record = record.NextMatch())
            records.Take(record);
        return [.. records.blocks.Values];
    }

    private static string[] WordsOf(string text) =>
        text.Split([' ', '\n', '\t', '&', '%'], StringSplitOptions.RemoveEmptyEntries);

    private static bool Has(Match record, string part) => record.Groups[part].Success;

    private static string Text(Match record, string part) => record.Groups[part].Value;

    private void Take(Match record)
    {
        if (Has(record, "set"))
            idSets[Text(record, "set")] = new AspenIdSet(Text(record, "kind"), WordsOf(Text(record, "members")));
        else if (Has(record, "list"))
            idSetNames[Text(record, "list")] = WordsOf(Text(record, "sets"));
        else if (Has(record, "end"))
            TakeCondenserOrReboiler(record);
        else if (Has(record, "model"))
            TakeBlock(record);
    }

    private void TakeCondenserOrReboiler(Match record)
    {
        if (current is null)
            return;
        if (Text(record, "end") == "CONDENSER")
            current.Condenser ??= Text(record, "style");
        else
            current.Reboiler ??= Text(record, "style");
    }

    private void TakeBlock(Match record)
    {
        current = null;
        if (Text(record, "model") != "RADFRAC")
            return;

        var name = Text(record, "block").Trim('"');
        blocks.TryAdd(name, new AspenBlock(name));
        var block = blocks[name];
        if (!Has(record, "results"))
            current = block;
        if (Has(record, "uses"))
            TakeHydraulics(record, block);
    }

    private void TakeHydraulics(Match record, AspenBlock block)
    {
        var line = source.LineOf(record.Index);
        var names = idSetNames.GetValueOrDefault(Text(record, "uses")) ?? [];
        if (!Has(record, "values") || names.Length == 0 || !names.All(idSets.ContainsKey))
        {
            var cause = SimulatorTexts.Lacks.With($"IDSET, LSET, DSET ({block.Name})");
            throw SimulatorTexts.Refusal(source, line, AspenBackupReader.Name, cause);
        }

        var sets = names.Select(name => idSets[name]).ToList();
        var properties = sets.Find(set => set.Kind == "PROPERTIES");
        var stages = sets.Find(set => set.Kind == "TRAY_NO");
        if (properties is null || properties.Members.Length == 0 || stages is null)
            return;
        block.Results.Add(new AspenResult(properties.Members[0], [.. stages.Members], Text(record, "values"), line));
    }

    [GeneratedRegex(
        """
            \bIDSET\s+(?<set>\w+)\s*\(\s*(?<kind>[^()\s]+)\s*\)\s*\((?<members>[^()]*)\)
            | \bLSET\s+(?<list>\w+)\s*\((?<sets>[^()]*)\)
            | \b(?<end>CONDENSER|REBOILER)\s*=\s*"?(?<style>[\w-]+)
            | \b(?<results>DSET\s+)?BLOCK\s+(?<model>[A-Z0-9]+)\s+(?<block>"[^"\n]*"|[\w.-]+)
              (?:\s+TRAY_HYD\s+@(?<uses>\w+)(?:\s*\((?<values>[^()]*)\))?)?
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Record();

    private sealed record AspenIdSet(string Kind, string[] Members);
}
