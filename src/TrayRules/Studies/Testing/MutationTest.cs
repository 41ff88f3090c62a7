using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Studies.Testing;

/// <summary>What a pack's examples and invariants would not notice.</summary>
/// <param name="Count">How many constants and cells the pack uses.</param>
/// <param name="Unheld">Those that can be nudged up, and down, without any test failing.</param>
/// <param name="Unasserted">The calculated results and checks for which no example gives an expected value.</param>
public sealed record MutationTest(int Count, IReadOnlyList<Coefficient> Unheld, IReadOnlyList<Item> Unasserted)
{
    /// <summary>The share of itself by which each number is changed.</summary>
    public const double Nudge = 0.01;

    private const int MostCellsNamed = 4;

    /// <summary>The findings for people, with one warning for all the cells of a table.</summary>
    public IReadOnlyList<Diagnostic> Warnings
    {
        get
        {
            var unheld = Unheld.GroupBy(coefficient => coefficient.Item).Select(group => WarnOf([.. group]));
            var unasserted = Unasserted.Select(item => TestMessages.Unasserted.At(item.Location, item.Name));
            return [.. unheld, .. unasserted];
        }
    }

    private static Diagnostic WarnOf(List<Coefficient> ofOneItem)
    {
        var first = ofOneItem[0];
        var subject = first.Row is null ? LocalizedText.Same(first.Item) : DescribeCells(ofOneItem);
        return TestMessages.Unheld.At(first.Location, $"{Nudge * 100} %", subject);
    }

    private static LocalizedText DescribeCells(List<Coefficient> cells)
    {
        var named = cells.Take(MostCellsNamed).Select(cell => PackTestTexts.Cell.With(cell.Column, cell.Row));
        var text = cells.Count > MostCellsNamed ? PackTestTexts.ManyCells : PackTestTexts.Cells;
        return text.With(cells.Count, cells[0].Item, LocalizedText.Join("; ", named));
    }
}
