using System.Buffers;
using System.Globalization;
using System.Text;
using TrayRules.Batches;
using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Csv;

/// <summary>
/// Writes results as CSV rows in UTF-8, into a buffer. Numbers are at full precision, with a decimal point in any
/// language unless commas are asked for. Cells are then parted by semicolons.
/// </summary>
internal sealed class CsvRows(RowLayout layout, Stream output, Language language, bool hasDecimalCommas) : IRowBuffer
{
    private const int FirstBufferSize = 64 * 1024;

    /// <summary>Enough bytes for a separator and any double.</summary>
    private const int LongestNumberCell = 32;

    private static readonly SearchValues<char> SignsThatNeedQuotes = SearchValues.Create(",;\"\n");

    private readonly ArrayBufferWriter<byte> buffer = new(FirstBufferSize);
    private readonly byte separator = (byte)(hasDecimalCommas ? ';' : ',');
    private readonly int valueCount = layout.Values.Count;
    private readonly int checkCount = layout.Checks.Count;

    public void AddHeader()
    {
        var values = layout.Values.Select(heading => ReportWords.ColumnName(heading.Name, heading));
        var checks = layout.Checks.SelectMany(ReportWords.CheckColumns);
        string[] names = ["verdict", .. values, .. checks, "warnings", "error", "rules"];
        buffer.Write("name"u8);
        foreach (var name in names)
            AddCell(name);
        buffer.Write("\n"u8);
    }

    /// <summary>This runs for every row of a batch, so an ordinary row must not allocate.</summary>
    public void Add(in BatchRow row)
    {
        AddText(row.Name);
        AddCell(CellOf(row.Verdict));
        for (var column = 0; column < valueCount; column++)
        {
            var number = row.NumberAt(column);
            if (double.IsNaN(number))
                AddCell(row.TextAt(column));
            else
                AddCell(number);
        }
        for (var check = 0; check < checkCount; check++)
        {
            AddCell(CellOf(row.StatusOf(check)));
            AddCell(row.UtilizationOf(check));
        }
        AddCell(row.WarningKeys);
        AddCell(row.Errors.Count == 0 ? "" : ErrorsCell(row.Errors));
        AddCell(row.OpeningRemarks is { } remarks ? RulesCell(remarks) : "");
        buffer.Write("\n"u8);
    }

    public void Flush()
    {
        output.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }

    private static ReadOnlySpan<byte> CellOf(Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => "pass"u8,
            Verdict.Fail => "fail"u8,
            _ => "error"u8,
        };

    private static ReadOnlySpan<byte> CellOf(CheckStatus? status) =>
        status switch
        {
            CheckStatus.Pass => "pass"u8,
            CheckStatus.Fail => "fail"u8,
            CheckStatus.Skipped => "skipped"u8,
            CheckStatus.Error => "error"u8,
            _ => ""u8,
        };

    private static bool QualifiesAllRows(ResultRemark remark) =>
        remark.Kind == RemarkKind.Notice || (remark.Kind == RemarkKind.Note && remark.IsBesideVerdict);

    private string ErrorsCell(IReadOnlyList<Diagnostic> errors) =>
        string.Join(" ", errors.Select(error => ReportWords.WithRemedy(error, language)));

    /// <summary>Says which rules gave the table and what was not read, so that the file can stand alone.</summary>
    private string RulesCell(IEnumerable<ResultRemark> remarks)
    {
        var method = layout.Method;
        string[] parts =
        [
            $"{method.Id} {layout.Workflow} {method.Fingerprint}",
            .. Summary.DeparturesOf(method, language),
            .. remarks.Where(QualifiesAllRows).Select(remark => remark.Text.In(language)),
            layout.Accuracy.Statement.In(language),
            .. layout.SourceWarnings.Select(warning => warning.Message.In(language)),
            .. SourceLines.Departures(layout.Source, method, language),
        ];
        return string.Join("; ", parts);
    }

    /// <summary>NaN leaves the cell empty.</summary>
    private void AddCell(double number)
    {
        var room = buffer.GetSpan(LongestNumberCell);
        room[0] = separator;
        var length = 0;
        if (!double.IsNaN(number))
            number.TryFormat(room[1..], out length, default, CultureInfo.InvariantCulture);
        if (hasDecimalCommas)
            room.Slice(1, length).Replace((byte)'.', (byte)',');
        buffer.Advance(1 + length);
    }

    private void AddCell(ReadOnlySpan<byte> word)
    {
        var room = buffer.GetSpan(1 + word.Length);
        room[0] = separator;
        word.CopyTo(room[1..]);
        buffer.Advance(1 + word.Length);
    }

    private void AddCell(ReadOnlySpan<char> text)
    {
        AddCell(""u8);
        AddText(text);
    }

    private void AddText(ReadOnlySpan<char> text)
    {
        if (!PlainText.IsSafe(text))
            text = PlainText.Lines(text.ToString());
        // A spreadsheet would run these as formulas; an apostrophe keeps them text.
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = $"'{text}";
        if (text.ContainsAny(SignsThatNeedQuotes))
            text = $"\"{text.ToString().Replace("\"", "\"\"")}\"";
        if (!text.IsEmpty)
            Encoding.UTF8.GetBytes(text, buffer);
    }
}
