using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace TrayRules.Tests.Sheets;

/// <summary>
/// A catalogue tray to run sheets on. At 3.4 m3/s and 78 m3/h it passes at 87 %, and whatever a sheet fails to give is
/// taken from the case without an error. So a misread shows as another number.
/// </summary>
internal sealed class Column : IDisposable
{
    public const string Rtm = """
        method: rtm-26-02-51-80
        inputs: {system_factor: 1, required_turndown: 2, tray_type: TSK-100, tray_spacing: 600,
                 diameter: 2000, modification: 1A, vapor_density: 6.1, liquid_density: 625}

        """;

    public const string DualFlow = """
        method: dual-flow
        inputs: {vapor_density: 1.2, liquid_density: 998, vapor_viscosity: 0.018, liquid_viscosity: 1, surface_tension: 72.7,
                 free_area_fraction: 0.15, plate_thickness: 3, tray_spacing: 300, diameter: 1000, hole_diameter: 5,
                 vapor_mass_flow: 5040, liquid_mass_flow: 10080}

        """;

    public Column(string text = Rtm) => Case = Files.Write("case.yaml", text);

    public Scratch Files { get; } = new();

    public string Case { get; }

    public ToolRun Run(string sheet, params string[] options) => Run(Encoding.UTF8.GetBytes(sheet), options);

    /// <summary>As JSON, unless the options name an output.</summary>
    public ToolRun Run(byte[] file, params string[] options)
    {
        string[] format = options.Contains("--format") || options.Contains("--out") ? [] : ["--format", "json"];
        return ToolRun.Of(["run", Case, "--sections", Files.Write("loads.dat", file), .. options, .. format]);
    }

    /// <summary>
    /// A workbook whose rows are lines with "|" between cells. What parses as a number is stored as one.
    /// </summary>
    public static byte[] Workbook(string rows, Action<IXLWorksheet>? edit = null)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("Loads");
        foreach (var (row, line) in rows.Split('\n').Index())
        {
            foreach (var (column, text) in line.Split('|').Index().Where(cell => cell.Item.Length > 0))
            {
                var isNumber = double.TryParse(
                    text,
                    System.Globalization.NumberStyles.Float,
                    System.Globalization.CultureInfo.InvariantCulture,
                    out var number
                );
                sheet.Cell(row + 1, column + 1).Value = isNumber ? number : text;
            }
        }
        edit?.Invoke(sheet);
        using var saved = new MemoryStream();
        book.SaveAs(saved);
        return saved.ToArray();
    }

    public void Dispose() => Files.Dispose();
}

internal static class SheetResults
{
    /// <summary>
    /// Each section as "name: vapor m3/s, liquid m3/h", and then any further values that are asked for.
    /// </summary>
    public static string[] Loads(this ToolRun run, params string[] more)
    {
        Assert.True(run.Status < 2, run.Errors);
        string[] names = ["vapor_flow", "liquid_flow", .. more];
        string Values(int section) =>
            string.Join(
                ", ",
                names.Select(name =>
                    Math.Round(run.Number(name, section), 4)
                        .ToString(null, System.Globalization.CultureInfo.InvariantCulture)
                )
            );
        return [.. run.Json["sections"]!.AsArray().Select((section, index) => $"{section!["name"]}: {Values(index)}")];
    }

    public static int Percent(this ToolRun run) => (int)Math.Round(100 * (double)run.Json["limiting"]!["utilization"]!);

    /// <summary>The warnings beside the verdict, without the method's own.</summary>
    public static List<JsonNode> Warnings(this ToolRun run) =>
        [
            .. run.Json["warnings"]!
                .AsArray()
                .OfType<JsonNode>()
                .Where(warning => (string?)warning["code"] is not ("notice" or "warning")),
        ];

    public static string Warning(this ToolRun run) => (string)Assert.Single(run.Warnings())["message"]!;

    /// <summary>Each as "reason: text", or with its place where it has no text.</summary>
    public static string[] LeftOut(this ToolRun run) =>
        [
            .. run.Json["source"]!["left_out"]!
                .AsArray()
                .Select(entry => $"{entry!["reason"]}: {entry["text"] ?? entry["place"]}"),
        ];

    public static string Notes(this ToolRun run) => string.Join('\n', run.Json["source"]!["notes"]!.AsArray());
}
