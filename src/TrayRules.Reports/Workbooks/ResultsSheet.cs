using ClosedXML.Excel;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Results;

namespace TrayRules.Reports.Workbooks;

/// <summary>The run's own results as a table, with a row for each section and no formulas.</summary>
internal sealed class ResultsSheet
{
    private const int HeaderRow = 1;
    private const int ColumnWidth = 18;

    private readonly RunResult result;
    private readonly Language language;

    /// <summary>One value for each name that any section has.</summary>
    private readonly List<ResultValue> valueColumns;

    private readonly List<string> checkNames;
    private readonly List<string> sourceWarnings;

    public ResultsSheet(RunResult result, Language language)
    {
        this.result = result;
        this.language = language;

        var values = result.Sections.SelectMany(section => section.AllValues);
        var checks = result.Sections.SelectMany(section => section.AllChecks);
        valueColumns = [.. values.DistinctBy(value => value.Name)];
        checkNames = [.. checks.Select(check => check.Name).Distinct()];
        sourceWarnings = [.. result.SourceWarnings.Select(warning => warning.Message.In(language))];
    }

    public void Write(IXLWorksheet sheet)
    {
        var valueTitles = valueColumns.Select(value => ReportWords.ColumnName(value.Name, value.Heading));
        var checkTitles = checkNames.SelectMany(ReportWords.CheckColumns);
        sheet.PutRow(HeaderRow, ["name", "verdict", .. valueTitles, .. checkTitles, "message"], isBold: true);

        var row = HeaderRow + 1;
        foreach (var section in result.Sections)
            WriteSection(sheet.Row(row++), section);

        sheet.ColumnWidth = ColumnWidth;
        sheet.Row(HeaderRow).Style.Alignment.WrapText = true;
        sheet.SheetView.Freeze(rows: 1, columns: 1);
    }

    private void WriteSection(IXLRow row, SectionResult section)
    {
        var column = 1;
        IXLCell NextCell() => row.Cell(column++);

        NextCell().Put(section.Name);
        NextCell().Put(ReportWords.StyleOf(section));
        foreach (var valueColumn in valueColumns)
        {
            var cell = NextCell();
            if (section.Values.TryGetValue(valueColumn.Name, out var value))
                cell.Put(value.Value);
        }
        foreach (var name in checkNames)
        {
            var check = section.Checks.GetValueOrDefault(name);
            NextCell().Put(check is null ? null : JsonOutput.KeyOf(check.Status));
            NextCell().Value = check?.Utilization;
        }
        NextCell().Put(MessagesOf(section));
    }

    /// <summary>A section's errors and warnings, and then the doubts about the user's files.</summary>
    private string MessagesOf(SectionResult section)
    {
        var errors = section.Diagnostics.Where(fault => fault.IsError);
        string[] messages =
        [
            .. errors.Select(error => ReportWords.WithRemedy(error, language)),
            .. section.Warnings.Select(warning => warning.In(language)),
            .. sourceWarnings,
            result.Column is { IsDesigned: true } ? AuditorTexts.OwnDesign.In(language) : "",
        ];
        return string.Join(" ", messages).Trim();
    }
}
