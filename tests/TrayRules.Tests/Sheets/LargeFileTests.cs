using System.IO.Compression;
using System.Text;

namespace TrayRules.Tests.Sheets;

/// <summary>
/// A file too large to hold follows the same rules as any other, and one past a limit is refused unread.
/// </summary>
[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class LargeFileTests : IDisposable
{
    private const string Header = "Stage;Vapor flow;Liquid flow;Remark;Dichte\n";
    private const int Rows = 2200;

    /// <summary>A long remark takes the file past 2 MB with few rows to calculate.</summary>
    private static readonly string Padding = new('.', 1000);

    private readonly Column column = new();

    public void Dispose() => column.Dispose();

    [Theory]
    [InlineData("2001;9;78;24\" manway\n2002;9;78;2\" drain")]
    [InlineData("# 2001;9;78\n# a comment, 5\n\nStripping section\n2002;3;;;25\n;3;60\nTotal;100;100\nNote: run 5")]
    [InlineData("Верх;3;60;\"two\nlines\"\n2002;3;much\n2003;3;60;;;5")]
    [InlineData("2001;3,5;60\n2002;3;1.000")]
    [InlineData("\nStage;Liquid flow [l/s];Vapor flow\n2001;20;3")]
    [InlineData("\nTray spacing;450")]
    public void Rows_far_down_a_streamed_file_are_read_as_they_are_in_a_held_one(string late)
    {
        var file = CodePagesEncodingProvider
            .Instance.GetEncoding(1251)!
            .GetBytes((Header + Plain(Rows) + late).Replace("\n", "\r\n"));

        var streamed = column.Run(file, "--stages", "1-3, 2000-2300", "--format", "csv");

        // Asking for a record makes the run hold the whole file.
        var held = column.Run(
            file,
            "--stages",
            "1-3, 2000-2300",
            "--format",
            "csv",
            "--record",
            column.Files["record.json"]
        );
        Assert.Equal(held.Output, streamed.Output);
        Assert.Equal(held.Status, streamed.Status);
        Assert.InRange(Loads.Rows(streamed.Output).Count, 204, 210);
    }

    [Fact]
    public void What_is_not_read_at_the_end_of_a_streamed_file_warns_in_its_first_row()
    {
        var rows = Loads.Rows(
            column.Run(Header + Plain(Rows) + "Last;9;78;;25\nTotal;1;1", "--format", "csv").Expect(1).Output
        );

        Assert.Equal((Rows + 1, "Last", "fail"), (rows.Count, rows[^1]["name"], rows[^1]["verdict"]));
        Assert.Contains("vapor_density", rows[0]["warnings"]);
        Assert.Contains($"row {Rows + 3} 'Total' is left out", rows[0]["rules"]);
    }

    [Fact]
    public void A_quote_that_never_closes_is_refused_before_any_row_is_written()
    {
        var run = column.Run(Header + Plain(Rows) + "A;3;60;\"open\nB;9;78", "--format", "csv").Expect(2);

        Assert.Contains(
            $"loads.dat:{Rows + 2}: error [bad-sheet]: This quote opens a cell and never closes",
            run.Errors
        );
        Assert.Empty(run.Output);
    }

    [Fact]
    public void Too_many_sections_are_refused_without_reading_the_rest()
    {
        var rows = string.Concat(Enumerable.Range(1, 7000).Select(row => $"{row}|3|60\n"));
        const string Titles = "Stage|Vapor flow|Liquid flow\n";

        // What follows the rows would give another refusal if it were read.
        var book = WorkbookCellTests.Edited(Column.Workbook(Titles + rows), "xl/worksheets/sheet1.xml", xml =>
            xml.Replace("</x:sheetData>", "<broken")
        );

        Assert.Contains("more than 5000 sections", column.Run(Titles + rows + "\"open").Expect(2).Errors);
        Assert.Contains("more than 5000 sections", column.Run(book).Expect(2).Errors);
        Assert.Equal(["7000: 3, 60"], column.Run(Titles + rows, "--stages", "7000").Loads());
    }

    [Fact]
    public void A_case_with_too_many_sections_is_refused_but_still_streams_to_CSV()
    {
        using var crowded = new Column(Column.Rtm + "sections:\n" + string.Concat(Enumerable.Repeat("- {}\n", 20_001)));
        string[] command = ["run", crowded.Case, "--set", "vapor_flow=3.4", "--set", "liquid_flow=78"];

        Assert.Contains("more than 20000 sections", ToolRun.Of(command).Expect(2).Errors);
        Assert.Contains(
            "20001 rows: 20001 pass",
            ToolRun.Of([.. command, "--out", crowded.Files["out.csv"]]).Expect(0).Errors
        );
    }

    [Fact]
    public void A_row_wider_than_a_worksheet_is_refused() =>
        Assert.Contains(
            "more than 16384 columns",
            column.Run("Vapor flow" + string.Concat(Enumerable.Repeat(",1", 20_000))).Expect(2).Errors
        );

    [Fact]
    public void A_zip_that_would_unpack_past_the_limit_is_refused()
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        using (var entry = zip.CreateEntry("flowsheet.xml", CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[1 << 20];
            for (var count = 0; count <= 256; count++)
                entry.Write(megabyte);
        }

        Assert.Contains("unpack to more than 256 MB", column.Run(bytes.ToArray()).Expect(2).Errors);
    }

    private static string Plain(int rows) =>
        string.Concat(Enumerable.Range(1, rows).Select(row => $"{row};3;60;{Padding}\n"));
}
