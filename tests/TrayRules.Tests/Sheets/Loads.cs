using nietras.SeparatedValues;

namespace TrayRules.Tests.Sheets;

/// <summary>A case with a tray and no loads, to be run with a sheet.</summary>
internal sealed class Loads : IDisposable
{
    public const string Tray = """
        method: rtm-26-02-51-80
        inputs:
          system_factor: 0.9
          required_turndown: 1.5
          tray_type: TSK-100
          tray_spacing: 600
          working_area: 1.69
          downcomer_area: 0.2
          weir_length: 1.1
          downcomer_gap: 60
          slot_area: 0.25
          valve_area: 0.25
          vapor_density: 6
          liquid_density: 700

        """;

    public Loads(string more = "") => Case = Files.Write("case.yaml", Tray + more);

    public Scratch Files { get; } = new();

    public string Case { get; }

    public static List<Dictionary<string, string>> Rows(string csv)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromText(csv);
        return [.. reader.Enumerate(row => reader.Header.ColNames.Zip(row[..].ToStringsArray()).ToDictionary())];
    }

    public ToolRun Run(string sheet, params string[] options) => RunFile(Files.Write("loads.csv", sheet), options);

    public ToolRun RunFile(string path, params string[] options) =>
        ToolRun.Of(["run", Case, "--sections", path, .. options.Length > 0 ? options : ["--format", "json"]]);

    public void Dispose() => Files.Dispose();
}
