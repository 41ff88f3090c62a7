using TrayRules.Results;
using TrayRules.Turndown;

namespace TrayRules.Figures;

/// <summary>How far the axes of an operating window go, in multiples of the given loads.</summary>
internal sealed record WindowExtent(double Liquid, double Vapor)
{
    private const int SurveySteps = 16;
    private const double Margin = 1.1;

    // How far the survey looks, in multiples of the greatest load that passes on the working line.
    private const double LiquidReach = 6;
    private const double VaporReach = 3;

    /// <summary>Holds the working point and, with a margin, all that a coarse survey finds to pass.</summary>
    public static WindowExtent Survey(LoadProbe probe, LoadRange range)
    {
        var greatestFactor = Math.Max(1, range.Upper?.Factor ?? 1);
        var liquidEnd = LiquidReach * greatestFactor;
        var vaporEnd = VaporReach * greatestFactor;
        var mostLiquid = greatestFactor;
        var mostVapor = greatestFactor;
        for (var column = 1; column <= SurveySteps; column++)
        {
            for (var row = 1; row <= SurveySteps; row++)
            {
                var liquid = liquidEnd * column / SurveySteps;
                var vapor = vaporEnd * row / SurveySteps;
                var isFurther = liquid > mostLiquid || vapor > mostVapor;
                if (isFurther && probe.Passes(liquid, vapor))
                {
                    mostLiquid = Math.Max(mostLiquid, liquid);
                    mostVapor = Math.Max(mostVapor, vapor);
                }
            }
        }

        // The true limit may lie up to one step of the survey further out.
        return new((mostLiquid * Margin) + (liquidEnd / SurveySteps), (mostVapor * Margin) + (vaporEnd / SurveySteps));
    }
}
