using System.IO.Compression;
using ClosedXML.Excel;

namespace TrayRules.Tests.Sheets;

/// <summary>What a workbook's cell shows is not always what it holds.</summary>
public sealed class WorkbookCellTests : IDisposable
{
    private const string Worksheet = "xl/worksheets/sheet1.xml";
    private const string OneTray = "Stage|Vapor flow|Liquid flow\n1|3.4|78";

    private readonly Column column = new();

    public void Dispose() => column.Dispose();

    /// <summary>A zip with one of its texts changed.</summary>
    internal static byte[] Edited(byte[] zipped, string name, Func<string, string> edit)
    {
        using var copy = new MemoryStream();
        copy.Write(zipped);
        using (var zip = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            string text;
            using (var reader = new StreamReader(zip.GetEntry(name)!.Open()))
                text = reader.ReadToEnd();
            zip.GetEntry(name)!.Delete();
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(edit(text));
        }
        return copy.ToArray();
    }

    [Fact]
    public void A_merged_value_reaches_every_row_that_it_covers()
    {
        var book = Column.Workbook("Stage|Vapor flow|Liquid flow|Tray spacing\n1|2.2|45|450\n2|3.4|78", sheet =>
            sheet.Range("D2:D3").Merge()
        );

        var run = column.Run(book).Expect(1);

        Assert.Equal(["1: 2.2, 45, 450", "2: 3.4, 78, 450"], run.Loads("tray_spacing"));
        Assert.Equal(138, run.Percent());
    }

    [Fact]
    public void Merged_titles_over_minimum_normal_and_maximum_give_three_sections()
    {
        var book = Column.Workbook(
            "|min|normal|max|min|normal|max\nStage|Vapor flow|||Liquid flow\n1|3|3.4|9|60|78|200",
            sheet => Merge(sheet, "B2:D2", "E2:G2")
        );

        var run = column.Run(book).Expect(1);

        Assert.Equal(["1 (min): 3, 60", "1 (normal): 3.4, 78", "1 (max): 9, 200"], run.Loads());
        Assert.Equal(
            ["pass", "pass", "fail"],
            run.Json["sections"]!.AsArray().Select(section => (string?)section!["verdict"])
        );
    }

    [Fact]
    public void Merging_that_only_makes_cells_larger_makes_no_more_of_them()
    {
        var book = Column.Workbook(
            "Loads\nSection|||Top||Bottom\nVapor flow|||3.4||3\nLiquid flow|||78||60\nTray spacing|||700\nNote: "
                + "checked",
            sheet =>
                Merge(
                    sheet,
                    "A1:G1",
                    "A2:C2",
                    "A3:C3",
                    "A4:C4",
                    "D2:E2",
                    "D3:E3",
                    "D4:E4",
                    "F2:G2",
                    "F3:G3",
                    "F4:G4",
                    "D5:G5",
                    "A6:G6"
                )
        );

        var run = column.Run(book);

        Assert.Equal(["Top: 3.4, 78, 700", "Bottom: 3, 60, 700"], run.Loads("tray_spacing"));
        Assert.Empty(run.Warnings());
    }

    [Theory]
    [InlineData("%", 0.1, "0%")]
    [InlineData("", 0.1, "0.00%")]
    [InlineData("", 10, "0\"%\"")]
    [InlineData("%", 10, "0")]
    public void A_cell_that_shows_ten_per_cent_is_a_tenth(string unit, double stored, string format)
    {
        using var dual = new Column(Column.DualFlow);

        var run = dual.Run(
            Column.Workbook($"name|Allowed entrainment\n|{unit}\nA", sheet =>
                sheet.Cell("B3").SetValue(stored).Style.NumberFormat.Format = format
            )
        );

        Assert.Equal(91, run.Expect(0).Percent());
        Assert.Equal(
            dual.Run("name,allowed_entrainment\nA,0.1").Json["sections"]!.ToJsonString(),
            run.Json["sections"]!.ToJsonString()
        );
    }

    [Fact]
    public void A_unit_that_only_the_format_shows_is_read() =>
        Assert.Equal(
            ["1: 3.4, 280.8"],
            column
                .Run(Column.Workbook(OneTray, sheet => sheet.Cell("C2").Style.NumberFormat.Format = "0.0\" l/s\""))
                .Loads()
        );

    [Fact]
    public void A_stored_number_is_never_taken_for_thousands()
    {
        var run = column.Run(Column.Workbook("Stage|Vapor flow|Liquid flow\n1|3.412|78,5"));

        Assert.Equal(["1: 3.412, 78.5"], run.Loads());
        Assert.Empty(run.Warnings());
    }

    [Theory]
    [InlineData("<x:c r=\"D2\"><x:f>6.1*4</x:f><x:v></x:v></x:c>")]
    [InlineData("<x:c r=\"D2\"><x:f>6.1*4</x:f></x:c>")]
    [InlineData("<x:c r=\"D2\" t=\"str\"><x:f t=\"shared\" si=\"0\" /></x:c>")]
    public void A_formula_with_no_saved_value_is_refused_by_its_cell(string cell) =>
        Assert.Contains(
            "Cell D2 holds a formula with no saved value",
            column.Run(WithCell("Vapor density", cell)).Expect(2).Errors
        );

    [Fact]
    public void Such_a_formula_stops_nothing_in_a_column_that_is_not_read() =>
        Assert.Contains(
            "column D 'Mol. weight'",
            column.Run(WithCell("Mol. weight", "<x:c r=\"D2\"><x:f>1+1</x:f></x:c>")).Expect(0).Warning()
        );

    [Theory]
    [InlineData("<x:c r=\"D2\"><x:f>5*5</x:f><x:v>25</x:v></x:c>", 25)]
    [InlineData("<x:c r=\"D2\" t=\"str\"><x:f>\"\"</x:f><x:v></x:v></x:c>", 6.1)]
    public void A_saved_formula_gives_its_value_even_if_that_is_empty(string cell, double expected) =>
        Assert.Equal(expected, column.Run(WithCell("Vapor density", cell)).Number("vapor_density"));

    [Fact]
    public void Styled_cells_at_the_ends_of_the_worksheet_are_not_cells()
    {
        var book = Edited(Column.Workbook(OneTray + "\n2|3|60"), Worksheet, xml =>
            xml.Replace(
                "</x:sheetData>",
                "<x:row r=\"1048576\" ht=\"12.8\" customHeight=\"1\"><x:c r=\"XFD1048576\" s=\"0\" "
                    + "/></x:row></x:sheetData>"
            )
        );

        Assert.Equal(["1: 3.4, 78", "2: 3, 60"], column.Run(book).Loads());
    }

    [Fact]
    public void Other_worksheets_are_named_and_warn_if_they_have_numbers()
    {
        var book = Column.Workbook(OneTray, sheet =>
        {
            sheet.Workbook.AddWorksheet("Costs").Cell("A1").Value = 100;
            sheet.CopyTo("Old").Hide().Cell("B2").Value = 9;
        });

        var run = column.Run(book);

        Assert.Equal(["other-worksheet: Costs", "hidden-worksheet: Old"], run.LeftOut());
        Assert.Contains("worksheet 'Costs'", run.Warning());
        Assert.Empty(column.Run(book, "--sheet", "Loads").Warnings());
        Assert.Equal(["1: 9, 78"], column.Run(book, "--sheet", "Old").Loads());
    }

    [Fact]
    public void A_worksheet_with_a_document_type_is_refused()
    {
        var book = Edited(Column.Workbook(OneTray), Worksheet, xml =>
            xml.Replace("?>", "?><!DOCTYPE worksheet [<!ENTITY a \"b\">]>")
        );

        Assert.Contains("(DTD)", column.Run(book).Expect(2).Errors);
    }

    private static void Merge(IXLWorksheet sheet, params string[] ranges) =>
        Array.ForEach(ranges, range => sheet.Range(range).Merge());

    private static byte[] WithCell(string header, string cell) =>
        Edited(Column.Workbook($"Stage|Vapor flow|Liquid flow|{header}\n1|3.4|78"), Worksheet, xml =>
            xml.Replace("</x:row></x:sheetData>", cell + "</x:row></x:sheetData>")
        );
}
