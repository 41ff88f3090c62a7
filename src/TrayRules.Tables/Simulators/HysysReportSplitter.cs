using System.Text.RegularExpressions;
using TrayRules.Sheets;

namespace TrayRules.Tables.Simulators;

/// <summary>The lines of a HYSYS file that are about one column. The name is empty if the file gives none.</summary>
internal sealed record HysysReport(string Name, List<TextLine> Lines);

/// <summary>Splits a HYSYS file into the reports of its columns.</summary>
internal static partial class HysysReportSplitter
{
    private const int LeastDashesInRule = 11;

    /// <summary>The reports that have stages.</summary>
    public static List<HysysReport> Split(List<TextLine> lines)
    {
        List<HysysReport> reports = [];
        foreach (var named in SplitAtTitles(lines))
        {
            foreach (var part in SplitWhereStagesRestart(named.Lines))
            {
                if (part.Exists(line => HysysStages.SectionOf(line) is not null))
                    reports.Add(new HysysReport(named.Name, part));
            }
        }
        return reports;
    }

    private static List<HysysReport> SplitAtTitles(List<TextLine> lines)
    {
        List<HysysReport> reports = [new HysysReport("", [])];
        foreach (var (index, line) in lines.Index())
        {
            if (ColumnNameAt(lines, index) is { } name && name != reports[^1].Name)
                reports.Add(new HysysReport(name, []));
            reports[^1].Lines.Add(line);
        }
        return reports;
    }

    /// <summary>Null if the line is not the title of a report.</summary>
    private static string? ColumnNameAt(List<TextLine> lines, int index)
    {
        var isBoxed = IsRule(lines.ElementAtOrDefault(index - 1)) && IsRule(lines.ElementAtOrDefault(index + 1));
        var pattern = isBoxed ? BoxedTitle() : PlainTitle();
        var title = pattern.Match(lines[index].Text);
        return title.Success ? title.Groups["name"].Value.Trim() : null;
    }

    private static bool IsRule(TextLine? line)
    {
        var text = line?.Text.Trim() ?? "";
        return text.Length >= LeastDashesInRule && text.All(sign => sign == '-');
    }

    private static IEnumerable<List<TextLine>> SplitWhereStagesRestart(List<TextLine> lines)
    {
        var start = 0;
        foreach (var nextStart in StartsOfLaterReports(lines))
        {
            yield return lines[start..nextStart];
            start = nextStart;
        }
        yield return lines[start..];
    }

    // Reports without titles may follow each other. A table whose stages start again belongs to another column, and
    // that column's report starts at the first heading after the previous table.
    private static List<int> StartsOfLaterReports(List<TextLine> lines)
    {
        List<int> starts = [];
        Dictionary<HysysTableKey, int> firstStages = [];
        var section = "";
        int? firstHeading = null;
        foreach (var (index, line) in lines.Index())
        {
            var newSection = HysysStages.SectionOf(line);
            section = newSection ?? section;
            if (newSection is not null || HysysGeometry.IsHeading(line))
                firstHeading ??= index;
            if (FirstStageOfTableAt(lines, index) is not { } stage)
                continue;

            var table = new HysysTableKey(section, line.Text);
            var startsAgain = firstStages.TryGetValue(table, out var earlierStage) && stage <= earlierStage;
            if (startsAgain && firstHeading is not null)
            {
                starts.Add(firstHeading.Value);
                firstStages.Clear();
            }
            firstStages.TryAdd(table, stage);
            firstHeading = null;
        }
        return starts;
    }

    /// <summary>Null if the line is not the header of a table, or if its first stage has no number.</summary>
    private static int? FirstStageOfTableAt(List<TextLine> lines, int index)
    {
        if (!HysysStages.IsTableHeader(lines[index]))
            return null;
        var firstRow = lines.ElementAtOrDefault(index + HysysStages.HeaderLines);
        return SheetCell.StageNumberIn(firstRow?.Text);
    }

    // "T-200 (Distillation):", between two lines of dashes.
    [GeneratedRegex(@"^(?<name>[^():]{1,80}) \([^()]*\):")]
    private static partial Regex BoxedTitle();

    // "Дистилляция: T-200 @Main"
    [GeneratedRegex(@"^\s{0,20}\p{L}{3,30}: (?<name>[^@:]{1,80}) @\w")]
    private static partial Regex PlainTitle();

    private readonly record struct HysysTableKey(string Section, string Header);
}
