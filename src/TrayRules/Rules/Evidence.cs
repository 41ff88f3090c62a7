using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>Measurements that a method has been held against, and what was found.</summary>
public sealed record Evidence
{
    internal Evidence(Heading heading, string file)
    {
        Heading = heading;
        File = file;
    }

    /// <summary>Its name and title.</summary>
    public Heading Heading { get; }

    /// <summary>The sheet of measurements, within the pack's folder.</summary>
    public string File { get; }

    /// <summary>Who measured them, and how they came here.</summary>
    public LocalizedText Source { get; internal init; } = LocalizedText.Empty;

    /// <summary>What a reader must know before trusting them.</summary>
    public LocalizedText? Cautions { get; internal init; }

    /// <summary>The accuracy that the pack states.</summary>
    public IReadOnlyList<StatedAccuracy> Found { get; internal init; } = [];

    /// <summary>The test fails if a bias or a deviation differs from the stated one by more than this.</summary>
    public double Tolerance { get; internal init; }

    internal NameTerm? Workflow { get; init; }

    /// <summary>Values for all points, which the sheet does not give.</summary>
    internal IReadOnlyList<TypedSetting> Inputs { get; init; } = [];
}

/// <summary>How one result compares with some measurements. Errors are calculated over measured, less 1.</summary>
public sealed record StatedAccuracy
{
    internal StatedAccuracy(NameTerm quantity)
    {
        Quantity = quantity;
    }

    /// <summary>The result.</summary>
    public NameTerm Quantity { get; }

    /// <summary>The inputs for which it holds, such as the choice of a correlation.</summary>
    public IReadOnlyList<TypedSetting> With { get; internal init; } = [];

    /// <summary>The number of points.</summary>
    public int Count { get; internal init; }

    /// <summary>The mean error.</summary>
    public double Bias { get; internal init; }

    /// <summary>The standard deviation of the errors.</summary>
    public double Deviation { get; internal init; }
}

/// <summary>An input, and its value as it is written in a pack.</summary>
public sealed record TypedSetting(NameTerm Input, string Text)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Input.Name} = {Text}";
}
