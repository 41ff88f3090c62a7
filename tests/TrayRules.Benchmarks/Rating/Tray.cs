namespace TrayRules.Benchmarks.Rating;

/// <summary>One case to rate. Type is 0 for TS, 1 for TSK-200 and 2 for TSK-100.</summary>
public sealed record Tray(
    int Type,
    double Spacing,
    double SystemFactor,
    double RequiredTurndown,
    double WorkingArea,
    double DowncomerArea,
    double WeirLength,
    double DowncomerGap,
    double SlotArea,
    double ValveArea,
    double VaporDensity,
    double LiquidDensity,
    double LiquidFlow,
    double VaporFlow
)
{
    public static readonly string[] Types = ["TS", "TSK-200", "TSK-100"];

    public static readonly string[] Names =
    [
        "tray_spacing",
        "system_factor",
        "required_turndown",
        "working_area",
        "downcomer_area",
        "weir_length",
        "downcomer_gap",
        "slot_area",
        "valve_area",
        "vapor_density",
        "liquid_density",
        "liquid_flow",
        "vapor_flow",
    ];

    public double[] Numbers =>
        [
            Spacing,
            SystemFactor,
            RequiredTurndown,
            WorkingArea,
            DowncomerArea,
            WeirLength,
            DowncomerGap,
            SlotArea,
            ValveArea,
            VaporDensity,
            LiquidDensity,
            LiquidFlow,
            VaporFlow,
        ];

    /// <summary>Seeded trays of all types and spacings, some passing and some not.</summary>
    public static IEnumerable<Tray> Sample(int count)
    {
        var random = new Random(80);
        double Between(double least, double most) => least + ((most - least) * random.NextDouble());
        static double Typed(double number) => Math.Round(number, 3);
        for (var index = 0; index < count; index++)
        {
            var (area, vapor, liquid) = (Between(1, 20), Between(1, 40), Between(500, 1000));
            yield return new(
                random.Next(3),
                400 + (100 * random.Next(1, 5)),
                0.9,
                1.5,
                Typed(area),
                Typed(area / 8),
                Typed(Math.Sqrt(area)),
                60,
                Typed(area * 0.15),
                Typed(area * 0.1),
                Typed(vapor),
                Typed(liquid),
                Typed(Between(20, 90) * Math.Sqrt(area)),
                Typed(Between(0.035, 0.1) * area * Math.Sqrt((liquid - vapor) / vapor))
            );
        }
    }
}
