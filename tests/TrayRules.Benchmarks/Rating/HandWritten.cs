namespace TrayRules.Benchmarks.Rating;

/// <summary>
/// The RTM rating as one would write it in C#: the same results, utilizations and input checks as the pack gives.
/// </summary>
internal static class HandWritten
{
    public const int FrothHeight = 0;
    public const int Results = 24;

    private static readonly double[] MaxLines =
    [
        .0498,
        .0008583,
        -.0000098,
        .0661,
        .0007874,
        -.0000097,
        .0829999,
        .0006916,
        -.0000091,
        .0589,
        .0007749,
        -.0000087,
        .083666,
        .0007499,
        -.0000091,
        .111333,
        .0006,
        -.0000083,
        .06806,
        .0006375,
        -.0000072,
        .1025,
        .0006249,
        -.0000074,
        .1216999,
        .0012624,
        -.0000132,
        .0569,
        .0014958,
        -.0000145,
        .0937999,
        .0014666,
        -.0000146,
        .1340999,
        .0013291,
        -.0000139,
        .0609999,
        .00155,
        -.0000149,
        .1041999,
        .0014249,
        -.0000144,
        .1427999,
        .0014749,
        -.0000154,
    ];

    public static (double A0, double A1, double A2, double Knee, double Level, double Aeration) Coefficients(
        double spacing,
        int type
    )
    {
        var band = spacing switch
        {
            >= 800 => 4,
            >= 700 => 3,
            >= 600 => 2,
            >= 500 => 1,
            _ => 0,
        };
        var at = (9 * band) + (3 * type);
        return type == 0
            ? (MaxLines[at], MaxLines[at + 1], MaxLines[at + 2], 27.3, 0.019, 1)
            : (MaxLines[at], MaxLines[at + 1], MaxLines[at + 2], 21.3, 0.026, 0.5);
    }

    /// <summary>Whether the tray passes.</summary>
    public static bool Rate(Tray t, double[] results)
    {
        if (
            !(
                t.VaporFlow > 0
                && t.LiquidFlow > 0
                && t.VaporDensity > 0
                && t.LiquidDensity > t.VaporDensity
                && t.SystemFactor is > 0 and <= 1
                && t.RequiredTurndown >= 1
                && t.Spacing >= 450
                && t.WorkingArea > 0
                && t.DowncomerArea > 0
                && t.WeirLength > 0
                && t.DowncomerGap > 0
                && t.SlotArea > 0
                && t.ValveArea > 0
            )
        )
        {
            throw new ArgumentOutOfRangeException(nameof(t));
        }

        var (a0, a1, a2, knee, level, aeration) = Coefficients(t.Spacing, t.Type);
        var difference = t.LiquidDensity - t.VaporDensity;
        var load = t.LiquidFlow / t.WeirLength;
        var factor = t.VaporFlow * Math.Sqrt(t.VaporDensity / difference) / (t.SystemFactor * t.WorkingArea);
        var (maxLine, minLine) = (
            a0 + (a1 * load) + (a2 * load * load),
            load <= knee ? 0.05 - (0.00114 * load) : level
        );
        var slope = factor / load;
        var high = Math.Min(100, 2 * a0 / (slope - a1 + Math.Sqrt(((slope - a1) * (slope - a1)) - (4 * a2 * a0))));
        var low = Math.Max(10, level / slope > knee ? level / slope : 0.05 / (slope + 0.00114));
        var (least, most) = low <= high ? (slope * low, slope * high) : (double.NaN, double.NaN);
        var turndown = factor / least;

        var velocity = t.LiquidFlow / (3600 * t.DowncomerArea);
        var limit =
            t.SystemFactor * Math.Min(0.17, Math.Sqrt(difference) * Math.Min(0.007, 0.000253 * Math.Sqrt(t.Spacing)));
        var (root, ratio, relative) = (Math.Sqrt(t.VaporDensity), t.SlotArea / t.ValveArea, t.LiquidDensity / 1000);
        var open = (0.09 * ratio) + 0.55;
        var share =
            t.Type == 0
                ? 1
                : Math.Min(1, t.VaporFlow * root / t.SlotArea * open > 12.74 ? open : (0.03 * ratio) + 0.85);
        var slot = share * t.VaporFlow / t.SlotArea;
        var (weir, crest) = (
            t.Type == 0 ? 0
            : load <= 80 ? 40.0
            : 20,
            3 * Math.Pow(load, 2.0 / 3)
        );
        var dry = 4.5 * slot * slot / (2 * 9.81) * t.VaporDensity / relative;
        var wet = aeration * (27 + crest + weir + (0.02 / relative * Math.Pow(slot * root, 2.4)));
        var under = 19.3 * (load / t.DowncomerGap) * (load / t.DowncomerGap);
        var (froth, room) = (2 * (80 + weir + crest + dry + wet + under), t.Spacing + weir + 80);

        var region = Math.Max(Math.Max(10 / load, load / 100), Math.Max(minLine / factor, factor / maxLine));
        ReadOnlySpan<double> all =
        [
            froth,
            turndown,
            load,
            factor,
            least,
            most,
            velocity,
            limit,
            share,
            slot,
            weir,
            crest,
            dry,
            wet,
            dry + wet,
            (dry + wet) / 1000 * t.LiquidDensity * 9.81,
            under,
            room,
            low,
            region,
            t.RequiredTurndown / turndown,
            velocity / limit,
            factor / most,
            froth / room,
        ];
        all.CopyTo(results);
        return region <= 1 && turndown >= t.RequiredTurndown && velocity <= limit && factor <= most && froth <= room;
    }
}
