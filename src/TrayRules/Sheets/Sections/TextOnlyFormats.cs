using TrayRules.Diagnostics;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Sheets.Sections;

/// <summary>Stands in where the host has given no <see cref="IFileFormats"/>.</summary>
internal sealed class TextOnlyFormats : IFileFormats
{
    public IReadOnlyList<Worksheet> ReadWorksheets(byte[] workbook, string path, int mostRows) => throw Refusal(path);

    public Sheet ReadWorksheet(byte[] workbook, string path, string name, int mostRows) => throw Refusal(path);

    public bool IsSimulatorGrid(Sheet firstRows) => false;

    public IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file) => [];

    private static TrayRulesException Refusal(string path) => ReadingTexts.NeedsFormats.Stop(SourceText.Outside(path));
}
