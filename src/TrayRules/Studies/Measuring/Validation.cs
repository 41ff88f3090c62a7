using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;

namespace TrayRules.Studies.Measuring;

/// <summary>A method, held against measurements.</summary>
public sealed record Validation
{
    internal Validation(Method method, SourceAccount source)
    {
        Method = method;
        Source = source;
        Label = method.Id;
    }

    /// <summary>The rules.</summary>
    public Method Method { get; internal init; }

    /// <summary>What to call it beside others. It starts as the method's id.</summary>
    public string Label { get; init; }

    /// <summary>What was read from the file of measurements.</summary>
    public SourceAccount Source { get; }

    /// <summary>The values that the case gives where the file does not.</summary>
    public IReadOnlyList<InputValue> CommonValues { get; internal init; } = [];

    /// <summary>Each result that was measured.</summary>
    public IReadOnlyList<MeasuredQuantity> Quantities { get; internal init; } = [];

    /// <summary>
    /// The points that are missing from the statistics of one quantity or of all, each with its reason.
    /// </summary>
    public IReadOnlyList<LeftOutPoint> LeftOut { get; internal init; } = [];

    /// <summary>The method's warnings on what the measured results read. These points are in the statistics.</summary>
    public IReadOnlyList<PointWarning> OutsideRanges { get; internal init; } = [];

    /// <summary>The checks that fail, and the warnings on the method's other results.</summary>
    public IReadOnlyList<PointWarning> OtherFindings { get; internal init; } = [];

    /// <summary>At so many points the whole workflow could not be run, so their other findings are not known.</summary>
    public int UncheckedCount { get; internal init; }

    /// <summary>The inputs at each point.</summary>
    public IReadOnlyList<PointInput> Inputs { get; internal init; } = [];

    /// <summary>Doubts about the rules and the file.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; internal init; } = [];

    /// <summary>Warnings about the method's own data.</summary>
    public IReadOnlyList<LocalizedText> Notices { get; internal init; } = [];

    /// <summary>Every measurement has a calculated value beside it.</summary>
    public bool IsComplete => !LeftOut.Any(point => point.IsNotCalculated);

    /// <summary>The constants and tables that the measured results can depend on.</summary>
    public IReadOnlyList<Item> Coefficients { get; internal init; } = [];

    /// <exception cref="TrayRulesException">No point can be compared. It has the first few reasons.</exception>
    internal Validation EnsureHasPoints()
    {
        const int MostReasons = 10;
        if (Quantities.Any(quantity => quantity.Points.Count > 0))
            return this;
        var reasons = LeftOut.SelectMany(point => point.Reasons).DistinctBy(reason => reason.Message).Take(MostReasons);
        var error = MeasuringMessages.NoPoint.At(SourceText.Outside(Source.File), Method.Id);
        throw new TrayRulesException([.. Warnings, .. reasons, error]);
    }
}

/// <summary>One result, at the points where it was both measured and calculated.</summary>
public sealed record MeasuredQuantity(string Name, Heading Heading, IReadOnlyList<MeasuredPoint> Points)
{
    /// <summary>Its bias and deviation.</summary>
    public ErrorStatistics Statistics { get; } = ErrorStatistics.Of(Points);

    /// <summary>The points that have a relative error, from the greatest down.</summary>
    public IEnumerable<MeasuredPoint> WorstFirst =>
        Points.Where(point => point.Error is not null).OrderByDescending(point => Math.Abs(point.Error!.Value));
}

/// <summary>A measurement and its calculated value, both in the unit of their result.</summary>
/// <param name="Index">The place of its row among the file's, from 0.</param>
/// <param name="Name">The name of its row.</param>
/// <param name="Measured">The measurement.</param>
/// <param name="Calculated">What the method gives.</param>
public sealed record MeasuredPoint(int Index, string Name, double Measured, double Calculated)
{
    /// <summary>The keys of the method's warnings on what was calculated there.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>Calculated over measured, less 1; null if the measurement is zero.</summary>
    public double? Error => double.IsFinite(Calculated / Measured) ? (Calculated / Measured) - 1 : null;
}

/// <summary>A point that is missing from the statistics.</summary>
/// <param name="Name">The name of its row.</param>
/// <param name="Quantity">The result that it is missing from; null for all.</param>
/// <param name="Reasons">Why, with the place and the remedy.</param>
/// <param name="IsNotCalculated">The method gave no value. Otherwise the measurement is empty or zero.</param>
public sealed record LeftOutPoint(
    string Name,
    string? Quantity,
    IReadOnlyList<Diagnostic> Reasons,
    bool IsNotCalculated
);

/// <summary>A warning or a failed check, and the points that have it.</summary>
/// <param name="Key">The name of its item or check.</param>
/// <param name="Text">Its wording at the first of the points.</param>
/// <param name="Points">The names of the points.</param>
public sealed record PointWarning(string Key, LocalizedText Text, IReadOnlyList<string> Points);

/// <summary>An input, with its value for each row of the file; null where a row has none.</summary>
public sealed record PointInput(Heading Heading, IReadOnlyList<Value?> Values);
