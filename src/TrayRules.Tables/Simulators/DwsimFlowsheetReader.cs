using System.IO.Compression;
using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Sheets.Profiles;
using TrayRules.Tables.Workbooks;

namespace TrayRules.Tables.Simulators;

/// <summary>DWSIM's saved flowsheet: .dwxml, or .dwxmz, which is a zip of it.</summary>
internal sealed class DwsimFlowsheetReader : ISimulatorReader
{
    private const string RootName = "DWSIM_Simulation_Data";

    /// <summary>The root's name is looked for in this many bytes at the start of a file.</summary>
    private const int SampledBytes = 4096;

    /// <summary>The elements that are kept with all their children.</summary>
    private static readonly HashSet<string> KeptLists =
    [
        "SimulationObjects",
        "GraphicObjects",
        "Stages",
        "MaterialStreams",
        "Phases",
    ];

    /// <summary>The other elements that are read, here or by <see cref="DwsimFeeds"/>.</summary>
    private static readonly HashSet<string> KeptMembers =
    [
        "Type",
        "Name",
        "Tag",
        "ID",
        "Calculated",
        "ColumnPropertiesProfile",
        "ReboiledAbsorber",
        "RefluxedAbsorber",
        "StreamBehavior",
        "AssociatedStage",
        "StreamID",
        "Properties",
        "massflow",
        "density",
    ];

    public string Simulator => DwsimTable.Simulator;

    public IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file)
    {
        if (Archive.Guard(file.Path, () => Open(file)) is not { } flowsheet)
            return [];
        var columns = flowsheet.Under("SimulationObjects").Where(IsColumn).ToList();
        if (columns.Count == 0)
            throw SimulatorTexts.NotSolved.Stop(SourceText.Outside(file.Path), Simulator);

        List<SimulatedColumn> found = [];
        foreach (var column in columns)
            found.Add(new SimulatedColumn(TagOf(column, flowsheet), () => Read(column, flowsheet, file)));
        return found;
    }

    /// <summary>Null if the file is no flowsheet.</summary>
    private static XmlOutline? Open(SimulatorFile file)
    {
        if (Archive.IsZip(file.Bytes))
            return OpenZipped(file);
        if (file.Text is null || !IsFlowsheet(file.Bytes))
            return null;

        // It is decoded as any text is, because an editor may have saved it in another encoding than it declares.
        using var xml = Archive.OpenXml(file.Text.Value.Text);
        return XmlOutline.Read(xml, IsKept);
    }

    private static XmlOutline? OpenZipped(SimulatorFile file)
    {
        using var zip = Archive.OpenZip(file.Bytes, file.Path);
        if (zip.Entries.FirstOrDefault(IsFlowsheetEntry) is not { } entry)
            return null;
        using var xml = Archive.OpenXml(entry.Open());
        return XmlOutline.Read(xml, IsKept);
    }

    private static bool IsFlowsheetEntry(ZipArchiveEntry entry)
    {
        var isInFolder = entry.FullName != entry.Name;
        if (isInFolder || !entry.Name.EndsWith("xml", StringComparison.OrdinalIgnoreCase))
            return false;

        using var stream = entry.Open();
        var start = new byte[SampledBytes];
        var length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return IsFlowsheet(start.AsSpan(0, length));
    }

    private static bool IsFlowsheet(ReadOnlySpan<byte> bytes)
    {
        // Without its zero bytes, UTF-16 reads as well as UTF-8 here.
        var start = bytes[..Math.Min(bytes.Length, SampledBytes)];
        var text = Encoding.Latin1.GetString(start).Replace("\0", "");
        return text.Contains(RootName, StringComparison.Ordinal);
    }

    private static bool IsKept(string parent, string element) =>
        KeptLists.Contains(parent) || KeptLists.Contains(element) || KeptMembers.Contains(element);

    private static bool IsOfType(XmlOutline unit, string type) =>
        unit.Text("Type").Trim().EndsWith(type, StringComparison.Ordinal);

    private static bool IsDistillation(XmlOutline unit) => IsOfType(unit, "DistillationColumn");

    private static bool IsColumn(XmlOutline unit) => IsDistillation(unit) || IsOfType(unit, "AbsorptionColumn");

    private static bool? FlagOf(XmlOutline unit, string name) =>
        bool.TryParse(unit.Text(name), out var flag) ? flag : null;

    /// <summary>The name that the user sees in the drawing; if there is none, the internal one.</summary>
    private static string TagOf(XmlOutline column, XmlOutline flowsheet)
    {
        var name = column.Text("Name");
        var drawn = flowsheet.Under("GraphicObjects").FirstOrDefault(shape => shape.Text("Name") == name);
        return drawn?.Text("Tag") ?? name;
    }

    private static Profile Read(XmlOutline column, XmlOutline flowsheet, SimulatorFile file)
    {
        // Messages count lines within the column's own table, so they name the column too.
        var path = $"{file.Path} ({TagOf(column, flowsheet)})";
        var source = SourceText.Of(column.Text("ColumnPropertiesProfile"), path);
        var lines = TextLine.FilledLinesOf(source);
        var start = lines.FindIndex(DwsimTable.IsHeader);
        if (start < 0)
            throw SimulatorTexts.NotSolved.Stop(SourceText.Outside(source.Path), DwsimTable.Simulator);

        var table = new DwsimTable(source, lines, start);
        if (FlagOf(column, "Calculated") == false)
            table.Profile.WarnNotConverged();

        // An absorber also says Total_Condenser, so the column's type and these flags decide what its ends are.
        var isReboiledAbsorber = FlagOf(column, "ReboiledAbsorber") == true;
        var isRefluxedAbsorber = FlagOf(column, "RefluxedAbsorber") == true;
        var flows = new LeavingFlows(table.Profile, table.Stages)
        {
            HasCondenser = IsDistillation(column) ? !isReboiledAbsorber : isRefluxedAbsorber,
            HasReboiler = IsDistillation(column) ? !isRefluxedAbsorber : isReboiledAbsorber,
            Feeds = new DwsimFeeds(flowsheet, table, file).VaporsOf(column),
        };
        flows.AddTrays();
        return table.Profile.Build();
    }
}
