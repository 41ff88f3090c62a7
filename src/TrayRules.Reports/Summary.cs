using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Results;

namespace TrayRules.Reports;

/// <summary>The sentences and small tables of a summary, worded once for all formats.</summary>
internal sealed class Summary(RunResult result, Language language)
{
    /// <summary>Up to this many sections stand side by side; with more, a profile tells more than a table.</summary>
    public const int FewSections = 5;

    /// <summary>Among the lines of <see cref="DeparturesOf"/>, each change by an overlay starts with this.</summary>
    public const char ChangeBullet = '*';

    private const int MostCaveats = 10;

    /// <summary>With more sections, a column is given by its ranges.</summary>
    private const int MostSectionsInFull = 10;

    private List<LocalizedText>? shownCaveats;

    /// <summary>The column is so long that each range is given, and not each section.</summary>
    public bool GoesByRanges => IsLongColumn && !result.HasTrace;

    private bool IsLongColumn => result is { Column.JoinsSections: true, Sections.Count: > MostSectionsInFull };

    /// <summary>Its sections are on trays of their own, which need not be those of the column.</summary>
    public bool ShowsOwnDesigns => result.Column?.Built is { } built && built.Definition != result.Definition;

    public string Title => result.Case.Title ?? result.Method.Title.In(language);

    public string MethodLine =>
        $"{result.Method.Title.In(language)} ({result.Method.Id}): {result.Definition.Heading.Title.In(language)}";

    /// <summary>The verdict, and the section and check that decide it.</summary>
    public string Conclusion => string.Join(" ", ConclusionSentences());

    /// <summary>What follows the verdict: doubts about the user's files, and then the <see cref="Caveats"/>.</summary>
    public IEnumerable<string> BesideVerdict =>
        result.SourceWarnings.Select(warning => SourceLines.Warning(warning, language)).Concat(Caveats);

    /// <summary>
    /// What the verdict does not cover. Sections with the same caveat share one line. If there are many lines, only the
    /// first are given.
    /// </summary>
    public IEnumerable<string> Caveats
    {
        get
        {
            var groups = CaveatGroups();
            foreach (var group in groups.Take(MostCaveats))
                yield return CaveatLine(group);
            if (groups.Count > MostCaveats)
                yield return ReportTexts.MoreCaveats.Format(language, groups.Count - MostCaveats);
        }
    }

    /// <summary>
    /// The approved revision, and all that departs from it: edits, tables, and each overlay with its changes.
    /// </summary>
    public static IEnumerable<string> DeparturesOf(Method method, Language language)
    {
        foreach (var line in ApprovalLines.Of(method, language))
            yield return line;
        foreach (var table in method.ReplacedTables)
            yield return ReportTexts.ReplacedTable.Format(language, table.Heading.Mention, table.ReplacedBy);

        foreach (var overlay in method.Overlays)
        {
            yield return ReportTexts.Overlay.Format(language, overlay.Source.Path, overlay.Reason);
            foreach (var change in method.ChangesBy(overlay))
            {
                var ownReason = change.Reason == overlay.Reason ? "" : $" ({change.Reason!.In(language)})";
                var item = method.Pack.Find(change.Item)?.Heading.MentionWithName.In(language) ?? change.Item;
                var name = change.Row is null ? item : $"{item} ({change.Row.In(language)})";
                yield return $"{ChangeBullet} {name}: {change.Description.In(language)}{ownReason}";
            }
        }
    }

    /// <summary>The names of all values, each after the one that precedes it in some column.</summary>
    public static List<string> AllNames(List<ResultColumn> columns)
    {
        List<string> names = [];
        foreach (var column in columns)
        {
            var position = 0;
            foreach (var value in column.Values)
            {
                var name = column.OwnName(value.Name);
                if (!names.Contains(name))
                    names.Insert(position, name);
                position = names.IndexOf(name) + 1;
            }
        }
        return names;
    }

    public static List<string> CheckNames(List<ResultColumn> columns)
    {
        var names = columns.SelectMany(column => column.Checks.Select(check => column.OwnName(check.Name)));
        return [.. names.Distinct()];
    }

    /// <summary>The key values, or all values if the workflow names none.</summary>
    public List<string> KeyNames(List<ResultColumn> columns)
    {
        if (result.Definition.Summary.Count == 0)
            return AllNames(columns);

        var names = result.Definition.Summary.Select(term => term.Name);
        return [.. names.Where(name => columns.Exists(column => column.Value(name) is not null))];
    }

    /// <summary>Whether a remark is among the <see cref="Caveats"/>, so that an output need not repeat it.</summary>
    public bool IsCaveat(LocalizedText text)
    {
        shownCaveats ??=
        [
            .. CaveatGroups().Take(MostCaveats).SelectMany(group => group).Select(caveat => caveat.Remark.Text),
        ];
        return shownCaveats.Contains(text);
    }

    /// <summary>What remarks that differ only in their numbers have in common.</summary>
    public static string KindOf(LocalizedText remark) => string.Concat(remark.English.Where(char.IsLetter));

    /// <summary>As "Section 16 and 13 more".</summary>
    public string FirstAndMore(List<string> sectionNames)
    {
        var first = $"{ReportWords.Section.In(language)} {sectionNames[0]}";
        return sectionNames.Count == 1
            ? first
            : ColumnReportTexts.AndMore.Format(language, first, sectionNames.Count - 1);
    }

    /// <summary>
    /// The result as people read it: in the units that they asked for and, unless they asked for every trace, with a
    /// design's sections on the trays of their ranges.
    /// </summary>
    public static RunResult ForPeople(RunResult result) =>
        result.HasTrace ? result.InShownUnits() : result.InShownUnits().AsBuilt();

    /// <summary>Why a check did not pass, and what to do.</summary>
    public string Finding(CheckResult check)
    {
        var advice = check.Advice.Select(text => text.In(language));
        return string.Join(" ", advice.Prepend(Outcome(check)));
    }

    /// <summary>How far each section's loads can fall and rise together, as shares of the given ones.</summary>
    public Grid Ranges(Func<CheckResult, string> nameOf) => new LoadRangeGrid(nameOf, language).Of(result.Sections);

    /// <summary>The alternatives that a search lists.</summary>
    public Grid Table(ResultList list) => new CandidateGrid(language).Of(list);

    /// <summary>What the sections have in common: a table for the values found, or a sentence if none is.</summary>
    public IEnumerable<Grid> AcrossSections()
    {
        // One value that was found is what the column's table shows.
        var isInColumn = result is { Column.CommonValue: not null, AcrossSections: [{ Value: not null }] };
        return isInColumn && !result.HasTrace ? [] : new CommonResultGrids(result, language).All();
    }

    private IEnumerable<string> ConclusionSentences()
    {
        var verdict = result.IsUnchecked ? ReportWords.NoChecks : ReportWords.Of(result.Verdict);
        yield return $"{ReportWords.Verdict.In(language)}: {verdict.In(language)}.";

        if (result.Verdict == Verdict.Error)
        {
            var withErrors = AllSections().Where(section => section.Verdict == Verdict.Error);
            var names = string.Join(", ", withErrors.Select(section => section.Name).Distinct());
            yield return ReportTexts.SectionsWithErrors.Format(language, names);
        }

        if (result.IsUnchecked)
            yield return ReportTexts.WorkflowHasNoChecks.In(language);

        foreach (var sentence in result.Column is null ? [] : SentencesOnColumn(result.Column))
            yield return sentence;

        // What limits a design is found on the trays that are built.
        if ((result.Column?.Built ?? result).Limiting is { Limiting: { } check } limitingSection)
        {
            var place = ResultColumn.Place(limitingSection, check, language);
            var outcome = ReportWords.CheckCell(check, language);
            yield return ReportTexts.LimitingSection.Format(language, place, check.Heading.Cited, outcome);
        }
    }

    private IEnumerable<SectionResult> AllSections() =>
        result.Column is { } column
            ? [.. result.Sections, .. column.Built?.Sections ?? [], column.Totals]
            : result.Sections;

    private IEnumerable<string> SentencesOnColumn(ColumnResult column)
    {
        if (column.Ranges.Where(range => range.HasNoTray).Select(range => range.Name).ToList() is [_, ..] names)
            yield return ColumnReportTexts.NoTrayFor.Format(language, string.Join(", ", names));
        foreach (var check in column.Totals.AllChecks.Where(check => check.Status != CheckStatus.Pass))
            yield return $"{check.Heading.Cited.In(language)}: {ReportWords.CheckCell(check, language)}.";
    }

    private List<List<Caveat>> CaveatGroups()
    {
        string KeyOf(Caveat caveat) => IsLongColumn ? KindOf(caveat.Remark.Text) : caveat.Remark.Text.English;
        return [.. result.Caveats.GroupBy(KeyOf).Select(group => group.ToList())];
    }

    private string CaveatLine(List<Caveat> caveats)
    {
        var text = caveats[0].Remark.Text;
        var names = caveats.ConvertAll(caveat => caveat.Section.Name);
        var place = $"{ReportWords.Section.In(language)} {string.Join(", ", names)}: ";
        if (caveats.Exists(caveat => caveat.Remark.Text != text))
            place = $"{FirstAndMore(names)}: ";
        else if (names.Count == result.Sections.Count)
            place = "";
        return ReportWords.AsWarning(place + text.In(language), language);
    }

    private string Outcome(CheckResult check)
    {
        var template = check.Status switch
        {
            CheckStatus.Fail => ReportTexts.CheckFails,
            CheckStatus.Skipped => ReportTexts.CheckIsSkipped,
            _ => ReportTexts.CheckHasError,
        };
        var outcome = template.Format(language, check.Heading.Cited);
        if (check.Reason is null)
            return $"{outcome}.";
        return $"{outcome}: {check.Reason.In(language).TrimEnd('.')}.";
    }
}
