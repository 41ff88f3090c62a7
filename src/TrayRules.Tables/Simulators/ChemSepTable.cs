using TrayRules.Diagnostics;

namespace TrayRules.Tables.Simulators;

/// <summary>One section of results in a ChemSep file: a line of labels, and then a row for each stage.</summary>
internal sealed class ChemSepTable
{
    public const string Profiles = "Profiles";
    public const string Vapor = "Vapour Properties";
    public const string Liquid = "Liquid Properties";

    private readonly SourceText source;
    private readonly string title;
    private readonly string[] labels;

    /// <param name="source">The file.</param>
    /// <param name="title">The section's title.</param>
    /// <param name="lines">Its lines that are not blank; none if the file lacks the section.</param>
    public ChemSepTable(SourceText source, string title, List<TextLine> lines)
    {
        this.source = source;
        this.title = title;
        if (lines.Count == 0)
            throw Refusal(1, SimulatorTexts.Lacks.With($"[{title}]"));

        HeaderLine = lines[0].Number;
        labels = lines[0].Fields();
        foreach (var line in lines.Skip(1))
        {
            var firstWord = line.Words()[0];
            if (!firstWord.IsWholeNumber)
                break;
            if (firstWord.Text != $"{Rows.Count + 1}")
                throw Refusal(line.Number, SimulatorTexts.OutOfSequence);
            Rows.Add(line);
        }
    }

    public List<TextLine> Rows { get; } = [];

    private int HeaderLine { get; }

    public bool Has(string label) => IndexOf(label) >= 0;

    public void CheckStageCount(int expected)
    {
        if (Rows.Count != expected)
            throw Refusal(HeaderLine, SimulatorTexts.WrongCount.With(Rows.Count, expected));
    }

    public string Cell(string label, int row)
    {
        var column = IndexOf(label);
        if (column < 0)
            throw Refusal(HeaderLine, SimulatorTexts.Lacks.With($"{title}: {label}"));

        // Only the duties, which come last, may be left out of a row.
        var cells = Rows[row].Words();
        var lacksOnlyDuty = title == Profiles && cells.Count == labels.Length - 1;
        var isComplete = cells.Count == labels.Length || lacksOnlyDuty;
        if (!isComplete || column >= cells.Count)
            throw Refusal(Rows[row].Number, SimulatorTexts.OutOfSequence);
        return cells[column].Text;
    }

    private int IndexOf(string label) =>
        Array.FindIndex(labels, found => found.Equals(label, StringComparison.OrdinalIgnoreCase));

    private TrayRulesException Refusal(int line, LocalizedText cause) =>
        SimulatorTexts.Refusal(source, line, ChemSepReader.Name, cause);
}
