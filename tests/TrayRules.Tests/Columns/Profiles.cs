using System.Globalization;
using System.Text;
using TrayRules.Cases;
using TrayRules.Results;
using TrayRules.Sheets.Sections;

namespace TrayRules.Tests.Columns;

/// <summary>Invented profiles of a column with one feed.</summary>
internal static class Profiles
{
    public const string Header = "stage,vapor_flow [m3/s],liquid_flow [m3/h],vapor_density,liquid_density\n";

    public const string RtmDesign =
        "method: rtm-26-02-51-80\nworkflow: design\ninputs: {tray_spacing: 600, system_factor: 1, required_turndown: 2}\n";

    /// <summary>Stages 2 to 29. The loads drift, and the liquid nearly doubles at 16.</summary>
    public static string WithFeed => Header + string.Concat(Enumerable.Range(2, 28).Select(Stage));

    public static RunResult Run(string yaml, string sheet, params InputValue[] set)
    {
        var file = CaseFile.Parse(yaml, "case.yaml") with { Overrides = set };
        var method = Engines.Shipped.LoadMethodFor(file);
        var source = new SectionSource("stages.csv") { Content = Encoding.UTF8.GetBytes(sheet) };
        return Engines.Shipped.Run(method, Engines.Shipped.ReadSections(method, file, source), new RunOptions());
    }

    public static string[] RangeNames(this RunResult result) => [.. result.Column!.Ranges.Select(range => range.Name)];

    private static string Stage(int number) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{number},{5.2 + (0.03 * number)},{(number < 16 ? 50 : 90) + (0.5 * number)},2.9,800\n"
        );
}
