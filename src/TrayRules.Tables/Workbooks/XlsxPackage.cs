using System.IO.Compression;
using System.Xml;

namespace TrayRules.Tables.Workbooks;

/// <summary>Finds the XML of each worksheet inside an xlsx file.</summary>
internal sealed class XlsxPackage
{
    private readonly ZipArchive zip;
    private readonly Dictionary<string, ZipArchiveEntry> worksheets = [];

    private XlsxPackage(ZipArchive zip)
    {
        this.zip = zip;
        var pathsByRelation = ReadRelations();
        foreach (var element in Elements(FindEntry("/workbook.xml")))
        {
            if (element.LocalName == "calcPr")
                AsksForRecalculation = element.GetAttribute("fullCalcOnLoad") is "1" or "true";
            else if (element.LocalName == "sheet")
                AddWorksheet(element, pathsByRelation);
        }
    }

    /// <summary>Programs that cannot calculate ask Excel to do it on opening.</summary>
    public bool AsksForRecalculation { get; }

    /// <summary>Null for a binary workbook, whose worksheets are not XML.</summary>
    public static XlsxPackage? Open(ZipArchive zip)
    {
        var package = new XlsxPackage(zip);
        var isXml = zip.Entries.Any(entry => entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase));
        return isXml ? package : null;
    }

    public ZipArchiveEntry XmlOf(string worksheet)
    {
        if (!worksheets.TryGetValue(worksheet, out var entry))
            throw new InvalidDataException($"The worksheet '{worksheet}' is missing.");
        return entry;
    }

    // The workbook names each worksheet's file only by the id of a relation.
    private Dictionary<string, string> ReadRelations()
    {
        Dictionary<string, string> pathsByRelation = [];
        foreach (var element in Elements(FindEntry("/workbook.xml.rels")))
        {
            if (element.GetAttribute("Id") is { } id && element.GetAttribute("Target") is { } target)
                pathsByRelation[id] = target.TrimStart('/', '.');
        }
        return pathsByRelation;
    }

    private void AddWorksheet(XmlReader sheet, Dictionary<string, string> pathsByRelation)
    {
        if (sheet.GetAttribute("name") is not { } name)
            return;
        if (pathsByRelation.TryGetValue(RelationOf(sheet), out var path) && FindEntry(path) is { } entry)
            worksheets[name] = entry;
    }

    private ZipArchiveEntry? FindEntry(string endOfPath)
    {
        foreach (var entry in zip.Entries)
        {
            var path = entry.FullName.Replace('\\', '/');
            if (path.EndsWith(endOfPath, StringComparison.OrdinalIgnoreCase))
                return entry;
        }
        return null;
    }

    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry? entry)
    {
        if (entry is null)
            yield break;
        using var xml = Archive.OpenXml(entry.Open());
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml;
        }
    }

    // The attribute is found by its local name, because its namespace differs between the format's two editions.
    private static string RelationOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
                return sheet.Value;
        }
        return "";
    }
}
