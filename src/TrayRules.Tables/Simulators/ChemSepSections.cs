namespace TrayRules.Tables.Simulators;

/// <summary>The sections of one column in a ChemSep file, such as [Operation], and the settings in them.</summary>
internal sealed class ChemSepSections
{
    private readonly Dictionary<string, List<TextLine>> linesByTitle = [];

    /// <summary>Null if the file does not say.</summary>
    public int? StageCount => int.TryParse(Setting(Operation, "Stages"), out var count) ? count : null;

    public bool IsConverged => Setting(LinesOf("Results"), "Converged") == "1";

    /// <summary>Null if the file does not say.</summary>
    public bool? HasCondenser => IsOfKind("Absorber") ? IsOfKind("Refluxed") : HasEquipment("Condenser");

    /// <summary>Null if the file does not say.</summary>
    public bool? HasReboiler => IsOfKind("Absorber") ? IsOfKind("Reboiled") : HasEquipment("Reboiler");

    private List<TextLine> Operation => LinesOf("Operation");

    /// <summary>Returns the list for a new section's lines. Of two sections with one title, the first counts.</summary>
    public List<TextLine> Start(string title)
    {
        List<TextLine> lines = [];
        linesByTitle.TryAdd(title, lines);
        return lines;
    }

    public bool Has(string title) => linesByTitle.ContainsKey(title);

    /// <summary>Empty if there is no such section.</summary>
    public List<TextLine> LinesOf(string title) => linesByTitle.GetValueOrDefault(title) ?? [];

    /// <summary>Whether the name of the column's kind, such as "Reboiled Absorber", has a word.</summary>
    public bool IsOfKind(string word)
    {
        var kind = Operation.Find(line => line.Has("Operation kind"));
        return kind is not null && kind.Text.Contains(word, StringComparison.OrdinalIgnoreCase);
    }

    // Each line is a value and then its name: "4 Stages".
    private static string? Setting(List<TextLine> lines, string name)
    {
        foreach (var line in lines)
        {
            var words = line.Words();
            if (words.Count > 1 && words[1].Text == name)
                return words[0].Text;
        }
        return null;
    }

    private bool? HasEquipment(string name)
    {
        if (Operation.Count == 0)
            return null;
        if (Setting(Operation, name) is null or "0" or "*")
            return false;
        return !Operation.Exists(line => line.Has(name) && SaysNone(line));
    }

    private static bool SaysNone(TextLine line) => line.Has("None") || line.Has("Not ") || line.Has(" No ");
}
