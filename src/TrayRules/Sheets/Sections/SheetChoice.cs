using TrayRules.Diagnostics;
using TrayRules.Sheets.Layouts;

namespace TrayRules.Sheets.Sections;

/// <summary>Which part of a file to take.</summary>
/// <param name="Sheet">A worksheet or a simulator's column; null for the only one.</param>
/// <param name="Stages">Null for all.</param>
internal sealed record SheetChoice(string? Sheet = null, StageSet? Stages = null)
{
    /// <summary>With more sections than this, reading stops early: the caller is going to refuse the file.</summary>
    public int MostSections { get; init; } = int.MaxValue;

    public TrayRulesException NothingFoundIn(string path) =>
        Stages is null
            ? LayoutTexts.NoSections.Stop(SourceText.Outside(path))
            : LayoutTexts.NoSuchStages.Stop(SourceText.Outside(path), Stages.Text);
}
