using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Profiles;

/// <summary>One column of a simulator's table.</summary>
/// <param name="value">What it holds; null if no method takes such a value.</param>
/// <param name="label">What the file calls it.</param>
/// <param name="unit">Its unit.</param>
public sealed class ProfileColumn(StageValue? value, string label, string unit)
{
    /// <summary>What it holds.</summary>
    public StageValue? Value => value;

    /// <summary>What the file calls it.</summary>
    public string Label => label;

    /// <summary>Its unit.</summary>
    public string Unit => unit;

    /// <summary>It is a size of the tray, and not a load or a property.</summary>
    public bool IsSize { get; init; }

    /// <summary>It is the vapor's flow or one of its properties.</summary>
    public bool IsOfVapor { get; init; } = DescribesVapor(value);

    /// <summary>A label as readers compare it: only its letters and digits, in capitals.</summary>
    public static string KeyOf(string label) => HeaderText.Fold(label);

    private static bool DescribesVapor(StageValue? value)
    {
        var isFlow = value is StageValue.VaporMassFlow or StageValue.VaporFlow;
        var isProperty = value is StageValue.VaporDensity or StageValue.VaporViscosity;
        return isFlow || isProperty;
    }
}
