using System.Globalization;
using CsCheck;
using TrayRules.Cases;
using TrayRules.Loading;
using TrayRules.Results;

namespace TrayRules.Tests.Rtm;

internal static class RtmPack
{
    public const string Id = "rtm-26-02-51-80";
    public const string ExampleFolder = "rules/" + Id + "/examples/";
    public const string Stabilizer = ExampleFolder + "01-stabilizer.yaml";
    public const string Absorber = ExampleFolder + "02-amine-absorber.yaml";

    public static readonly Method Method = Engines.Shipped.LoadMethod(Id);

    /// <summary>Trays and loads from far below the operating region to far above it.</summary>
    public static readonly Gen<Dictionary<string, string>> AnyRating =
        from type in Seeded.OneOf("TS", "TSK-200", "TSK-100")
        from spacing in Seeded.OneOf(450.0, 500, 550, 600, 700, 800, 900)
        from area in Seeded.Between(0.6, 30)
        from weirLoad in Seeded.Between(5, 130)
        from factor in Seeded.Between(0.01, 0.2)
        from vapor in Seeded.Between(1, 50)
        from liquid in Seeded.Between(450, 1050)
        select new Dictionary<string, string>
        {
            ["tray_type"] = type,
            ["tray_spacing"] = Text(spacing),
            ["system_factor"] = "0.85",
            ["required_turndown"] = "2",
            ["working_area"] = Text(area),
            ["downcomer_area"] = Text(area / 8),
            ["weir_length"] = Text(Math.Sqrt(area)),
            ["downcomer_gap"] = "60",
            ["slot_area"] = Text(area * 0.15),
            ["valve_area"] = Text(area * 0.1),
            ["vapor_density"] = Text(vapor),
            ["liquid_density"] = Text(liquid),
            ["liquid_flow"] = Text(weirLoad * Math.Sqrt(area)),
            ["vapor_flow"] = Text(factor * 0.85 * area * Math.Sqrt((liquid - vapor) / vapor)),
        };

    public static string Text(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    public static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    public static SectionResult Run(
        string workflow,
        IEnumerable<KeyValuePair<string, string>> inputs,
        TraceDetail trace = TraceDetail.None
    ) =>
        Engines
            .Shipped.Run(
                Method,
                new()
                {
                    Workflow = workflow,
                    Inputs = [.. inputs.Select(input => new InputValue(input.Key, input.Value))],
                },
                trace
            )
            .Sections[0];

    public static Dictionary<string, string> With(
        this Dictionary<string, string> inputs,
        params (string Name, string Text)[] changes
    )
    {
        var changed = inputs.ToDictionary();
        foreach (var (name, text) in changes)
            changed[name] = text;
        return changed;
    }

    /// <summary>A row of a reference file beside these tests, by its line number.</summary>
    public static Dictionary<string, string> ReferenceRow(string file, int line)
    {
        var lines = File.ReadAllLines(Repository.TestFile("Rtm/" + file));
        var names = lines[0].Split(',');
        return names.Zip(lines[line - 1].Split(',', names.Length)).ToDictionary();
    }

    public static TheoryData<int> ReferenceLines(string file) =>
        [.. Enumerable.Range(2, File.ReadAllLines(Repository.TestFile("Rtm/" + file)).Length - 1)];

    public static Dictionary<string, string> InputsOf(Dictionary<string, string> row) =>
        row.Where(cell => !cell.Key.StartsWith("expect_", StringComparison.Ordinal) && cell.Key != "way")
            .ToDictionary();
}
