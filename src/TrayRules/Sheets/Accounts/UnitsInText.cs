using TrayRules.Diagnostics;
using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Accounts;

/// <summary>
/// Warns where a title or a note says "all flows in kg/s" and a column with no unit was read in another unit. Such a
/// sentence is never applied to the numbers, because it does not say exactly which ones it is about.
/// </summary>
internal static class UnitsInText
{
    public static IEnumerable<Diagnostic> Warnings(
        List<Omission> omissions,
        IReadOnlyList<ReadEntry> read,
        HeaderMatcher matcher,
        SourceText source
    )
    {
        // Each column is warned of once, and then leaves this list.
        var withoutUnit = read.Where(entry => entry.IsUnitAssumed).ToList();
        foreach (var omission in omissions)
        {
            if (omission.Prose.Length == 0 || withoutUnit.Count == 0)
                continue;
            foreach (var unit in UnitsMentionedIn(omission.Prose, matcher))
            {
                var contradicted = withoutUnit.FindAll(entry => IsOtherUnitOf(entry, unit, matcher));
                withoutUnit.RemoveAll(contradicted.Contains);
                foreach (var entry in contradicted)
                    yield return Warning(omission, unit, entry, source);
            }
        }
    }

    private static Diagnostic Warning(Omission omission, string unit, ReadEntry entry, SourceText source)
    {
        var header = SheetTexts.Quoted.With(entry.Header);
        var cause = SheetTexts.UnitInText.With(omission.Place, unit, header, entry.Unit);
        var warning = SheetMessages.Doubt.At(omission.Locate(source), cause, SheetTexts.PutUnitInHeader);
        return warning with { Input = entry.Input };
    }

    private static List<string> UnitsMentionedIn(string text, HeaderMatcher matcher)
    {
        var units = matcher.Units.Partings(text).Select(parts => parts.Unit).Distinct();
        return units.Where(unit => !IsOrdinaryWord(unit, matcher.Words) && !FollowsNumber(unit, text)).ToList();
    }

    // "in", "at" and "A" are units too, but in a sentence they are words.
    private static bool IsOrdinaryWord(string unit, SheetWords words)
    {
        var isLoneCapitalOrSign = unit.Length == 1 && !char.IsLower(unit[0]);
        return isLoneCapitalOrSign || unit.Contains(' ') || words.IsFiller(HeaderText.Fold(unit));
    }

    // A unit right after a number belongs to that number only.
    private static bool FollowsNumber(string unit, string text)
    {
        var before = text[..text.IndexOf(unit, StringComparison.Ordinal)].TrimEnd();
        return before.Length > 0 && char.IsAsciiDigit(before[^1]);
    }

    private static bool IsOtherUnitOf(ReadEntry entry, string unit, HeaderMatcher matcher)
    {
        var field = matcher.Fields.First(known => known.Name == entry.Input);
        if (!matcher.Takes(field, unit) || matcher.Units.Parse(unit) is not { } mentioned)
            return false;
        return !mentioned.Matches(field.Unit) || mentioned.Factor != field.Unit.Factor;
    }
}
