using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Sheets;

namespace TrayRules.Running;

/// <summary>
/// Warns where a case can be put together into a column, but perhaps not the one that its author means.
/// </summary>
internal sealed class ColumnDoubts(Pack pack, ColumnLayout layout, CaseSections sections)
{
    private const string Key = "column";

    private readonly ColumnDefinition column = pack.Column!;

    private List<Item> Counts => pack.ItemsNamed(pack.CountNames);

    public List<ResultRemark> Warnings(bool hasTotals)
    {
        List<LocalizedText> texts =
        [
            .. RepeatedStages(),
            .. RepeatedNames(),
            .. RepeatedNumbers(),
            .. LoadsThatDiffer(),
            .. CountsOnEveryStage(),
            .. RangesWithGaps(),
            .. hasTotals ? PartOfColumn() : [],
            .. Namesakes(),
        ];
        return texts.ConvertAll(text => new ResultRemark(RemarkKind.Warning, id: null, item: null, text) { Key = Key });
    }

    private static string WithoutLastWord(string name) => name[..Math.Max(0, name.LastIndexOf(' '))];

    private Value? Given(int section, Item input) => sections.GivenFor(section).Values.GetValueOrDefault(input)?.Value;

    private IEnumerable<LocalizedText> RepeatedStages()
    {
        var repeated = layout.Pieces.FindAll(piece => piece is { Sections.Count: > 1, Place.Position: null });
        if (repeated.Count > 0)
            yield return ColumnTexts.StagesRepeated.With(NameList.Of(repeated.ConvertAll(piece => piece.Name)));
    }

    private IEnumerable<LocalizedText> RepeatedNames()
    {
        var byName = layout.Pieces.GroupBy(piece => piece.Name);
        var names = byName.Where(alike => alike.Count() > 1).Select(alike => alike.Key).ToList();
        if (names.Count > 0)
            yield return ColumnTexts.NamesRepeated.With(NameList.Of(names), names[0]);
    }

    // "2" and "Stage 2" may be one stage, or the stages of two columns.
    private IEnumerable<LocalizedText> RepeatedNumbers()
    {
        var stages = layout.Pieces.Where(piece => piece.Place.Stage is not null);
        var sharingNumber = stages.GroupBy(piece => piece.Place.Stage).Where(alike => alike.Count() > 1);
        var names = sharingNumber.SelectMany(alike => alike).Select(piece => piece.Name).ToList();
        if (names.Count > 0)
            yield return ColumnTexts.NumbersRepeated.With(NameList.Of(names));
    }

    private IEnumerable<LocalizedText> PartOfColumn()
    {
        if (sections.Source is not { } source)
            yield break;
        var hasOtherStages = source.LeftOut.Any(entry => entry.Reason == OmissionReasons.OtherStages.Code);
        var hasEmptyRange = source.Warnings.Any(warning => warning.Code == SheetMessages.UnusedRange.Code);
        if (hasOtherStages || hasEmptyRange)
            yield return ColumnTexts.PartOfColumn.With(layout.Pieces[0].Name, layout.Pieces[^1].Name);
    }

    private IEnumerable<LocalizedText> LoadsThatDiffer()
    {
        var ofTray = pack.ItemsNamed(column.Tray.Concat(column.Same).Concat(column.Counts).Select(name => name.Name));
        foreach (var piece in layout.Pieces.Where(piece => piece.Sections.Count > 1))
        {
            var differing = piece.Sections.SelectMany(load => sections.Differences(piece.Sections[0], load, ofTray));
            var names = LocalizedText.Join(", ", differing.Distinct().Select(input => input.Heading.Mention));
            if (names.English.Length > 0)
                yield return ColumnTexts.LoadsDiffer.With(piece.Name, names);
        }
    }

    private IEnumerable<LocalizedText> CountsOnEveryStage()
    {
        foreach (var count in layout.IsProfile ? Counts.Where(sections.IsCommon) : [])
        {
            if (Given(0, count) is { Number: > 1 } value)
                yield return ColumnTexts.CountOnEveryStage.With(
                    count.Heading.Mention,
                    count.Heading.Show(value),
                    layout.Pieces.Count
                );
        }
    }

    private IEnumerable<LocalizedText> RangesWithGaps()
    {
        foreach (var range in layout.Pieces.GroupBy(piece => piece.Place.Range))
        {
            var place = range.First().Place;
            var count = Counts.Find(input => place.FromRange.Contains(input.Name) && !sections.IsOverridden(input));
            if (count is not null && range.Count() < place.RangeSize)
                yield return ColumnTexts.RangeHasGaps.With(
                    range.Key!,
                    count.Heading.Mention,
                    range.Count(),
                    place.RangeSize
                );
        }
    }

    // "Top summer" and "Top winter", each with ten trays, may well be the same ten trays.
    private IEnumerable<LocalizedText> Namesakes()
    {
        bool HaveOneCount(ColumnPiece first, ColumnPiece second) =>
            Counts.Exists(count => Given(first.Sections[0], count) is not null)
            && sections.Differences(first.Sections[0], second.Sections[0], Counts).Count == 0;

        var named = layout.Pieces.Where(piece => piece.Place.Stage is null && !piece.Name.Any(char.IsDigit));
        foreach (var alike in named.GroupBy(piece => WithoutLastWord(piece.Name)).Where(alike => alike.Key.Length > 0))
        {
            if (alike.ToList() is [var first, var second, ..] && HaveOneCount(first, second))
                yield return ColumnTexts.MayBeLoads.With(first.Name, second.Name, alike.Key);
        }
    }
}
