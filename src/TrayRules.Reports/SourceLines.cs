using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Sheets.Accounts;

namespace TrayRules.Reports;

/// <summary>The account of one file in words.</summary>
internal sealed record AccountText(string Title, List<string> Lines);

/// <summary>Says what was read from the user's files, and what was left out, once for all formats.</summary>
internal static class SourceLines
{
    public static LocalizedText Heading => ReportTexts.WhatWasRead;

    /// <summary>The sheet of sections, if there is one, and then each file that replaces a table.</summary>
    public static IEnumerable<AccountText> Of(SourceAccount? sections, Method method, Language language)
    {
        if (sections is not null)
            yield return Of(sections, language);

        foreach (var (table, account) in method.TableSources)
        {
            var title = ReportTexts.TableRowsFrom.Format(
                language,
                FileOf(account),
                method.Pack.Find(table)!.Heading.Mention
            );
            yield return new AccountText(title, LinesOf(account, language));
        }
    }

    public static AccountText Of(SourceAccount sections, Language language)
    {
        var title = ReportTexts.SectionsFrom.Format(language, FileOf(sections));
        return new AccountText(title, LinesOf(sections, language));
    }

    /// <summary>Only where the run departs from its files, for a cell that has little room.</summary>
    public static IEnumerable<string> Departures(SourceAccount? sections, Method method, Language language)
    {
        var accounts = method.TableSources.Values.Prepend(sections).OfType<SourceAccount>();
        foreach (var account in accounts)
        {
            foreach (var line in DeparturesFrom(account, language))
                yield return $"{account.File}: {line}";
        }
    }

    public static string Warning(Diagnostic warning, Language language) =>
        ReportWords.AsWarning(ReportWords.WithRemedy(warning, language), language);

    /// <summary>The file's name, with the simulator that wrote it and the sheet that was read, if known.</summary>
    private static string FileOf(SourceAccount account)
    {
        string?[] details = [account.Simulator, account.Sheet];
        var known = string.Join(", ", details.OfType<string>());
        return known.Length == 0 ? account.File : $"{account.File} ({known})";
    }

    private static List<string> LinesOf(SourceAccount account, Language language) =>
        [
            .. account.Read.Select(entry => LineOf(entry, language)),
            .. DeparturesFrom(account, language),
            .. account.Notes.Select(note => note.In(language)),
        ];

    /// <summary>As "'Vapour' → vapor_flow (max), kg/h".</summary>
    private static string LineOf(ReadEntry entry, Language language)
    {
        var source = entry.Header.Length > 0 ? $"'{entry.Header}'" : entry.Place.In(language);
        var input = entry.IsMeasurement ? entry.Input : entry.Mention?.In(language) ?? entry.Input;
        var line = $"{source} → {input}";
        if (entry.Load is not null)
            line += $" ({entry.Load})";

        var unit = entry.IsUnitAssumed ? ReportTexts.AssumedUnit.Format(language, entry.Unit) : entry.Unit.In(language);
        if (unit.Length > 0)
            line += $", {unit}";

        var emptyCells = entry.IsMeasurement ? ReportTexts.EmptyMeasurements : ReportTexts.EmptyCells;
        return entry.EmptyCells > 0 ? emptyCells.Format(language, line, entry.EmptyCells) : line;
    }

    /// <summary>What was left out of a file, and what was guessed about it.</summary>
    private static IEnumerable<string> DeparturesFrom(SourceAccount account, Language language)
    {
        var ignored = account.LeftOut.Where(entry => entry.IsBrief).Select(entry => entry.Text).Distinct().ToList();
        if (ignored.Count > 0)
            yield return ReportTexts.Ignored.Format(language, string.Join("; ", ignored));

        foreach (var entry in account.LeftOut.Where(entry => !entry.IsBrief))
            yield return ReportTexts.LeftOut.Format(language, entry.Subject, entry.Why);

        if (account.IsEncodingGuessed)
            yield return ReportTexts.GuessedEncoding.Format(language, account.Encoding);
    }
}
