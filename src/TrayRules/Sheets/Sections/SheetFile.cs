using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Sheets.Sections;

/// <summary>Tells delimited text from xlsx and xls by their content, and not by their names.</summary>
internal static class SheetFile
{
    /// <summary>An xlsx file is a ZIP archive.</summary>
    private static ReadOnlySpan<byte> ZipSignature => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>An xls file is an OLE compound file.</summary>
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool IsWorkbook(ReadOnlySpan<byte> start) =>
        start.StartsWith(ZipSignature) || start.StartsWith(CompoundFileSignature);

    /// <summary>Opens a user's table, which must be alone in its workbook.</summary>
    public static Sheet ReadTable(Func<Stream> open, string path, Encoding? encoding, IFileFormats formats)
    {
        var bytes = TextFile.ReadBytes(open, path, Limits.FileBytes);
        if (!IsWorkbook(bytes))
            return DelimitedText.Read(bytes, path, encoding);

        var worksheets = formats.ReadWorksheets(bytes, path, int.MaxValue);
        var visible = worksheets.Where(worksheet => !worksheet.IsHidden).ToList();
        if (visible.Count != 1)
            throw ReadingTexts.NotOneWorksheet.Stop(SourceText.Outside(path));
        return visible[0].Sheet!;
    }
}
