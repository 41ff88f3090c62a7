using System.IO.Compression;
using System.Xml;
using TrayRules.Diagnostics;

namespace TrayRules.Tables.Workbooks;

/// <summary>Opens zip files and XML within the stated limits.</summary>
internal static class Archive
{
    private const int MostUnpackedMegabytes = 256;
    private const int MostUnpackedBytes = MostUnpackedMegabytes * 1024 * 1024;

    public static bool IsZip(ReadOnlySpan<byte> start) => start is [(byte)'P', (byte)'K', 3, 4, ..];

    public static ZipArchive OpenZip(byte[] bytes, string path)
    {
        var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);

        // The sizes that a zip declares can be trusted: an entry's stream never gives more than its declared length.
        var unpackedBytes = zip.Entries.Sum(entry => (double)entry.Length);
        if (unpackedBytes <= MostUnpackedBytes)
            return zip;
        zip.Dispose();
        throw WorkbookTexts.UnpacksTooLarge.Stop(SourceText.Outside(path), MostUnpackedMegabytes);
    }

    public static XmlReader OpenXml(Stream stream) => XmlReader.Create(stream, XmlSettings());

    public static XmlReader OpenXml(string text) => XmlReader.Create(new StringReader(text), XmlSettings());

    /// <summary>
    /// Turns a damaged file into a refusal. The libraries that read these formats have no common exception for one.
    /// </summary>
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not TrayRulesException)
        {
            var isDocumentType = failure is XmlException && failure.Message.Contains("DTD", StringComparison.Ordinal);
            var cause = isDocumentType ? WorkbookTexts.HasDocumentType : LocalizedText.Same(failure.Message);
            throw WorkbookTexts.Damaged.Stop(SourceText.Outside(path), cause);
        }
    }

    // A document type is refused: its entities could expand without end, or name other files.
    private static XmlReaderSettings XmlSettings() =>
        new()
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            IgnoreComments = true,
            CloseInput = true,
        };
}
