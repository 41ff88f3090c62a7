using System.Text.Json;
using TrayRules.Results;

namespace TrayRules.Json;

/// <summary>The members of a section that give its load range, or say that it is left out.</summary>
internal sealed class LoadRangeJson(Utf8JsonWriter json)
{
    // The ends of a load range are found by bisection, so further digits would be noise.
    private const int FactorDecimals = 7;

    public void WriteMembers(SectionResult section)
    {
        if (section.LoadRange is { } range)
            json.WriteObject("load_range", () => Write(range));
        if (section.IsLoadRangeLeftOut)
            json.WriteBoolean("load_range_left_out", true);
    }

    private void Write(LoadRange range)
    {
        json.WriteBoolean("exists", !range.IsEmpty);
        if (range.Lower is { } lower)
            json.WriteObject("lower", () => Write(lower));
        if (range.Upper is { } upper)
            json.WriteObject("upper", () => Write(upper));
    }

    private void Write(LoadLimit limit)
    {
        json.WriteNumber("factor", Math.Round(limit.Factor, FactorDecimals));
        json.WriteStrings("stopped_by", limit.Checks.Select(check => check.Name));
    }
}
