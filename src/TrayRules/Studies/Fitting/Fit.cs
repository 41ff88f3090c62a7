using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Studies.Measuring;
using TrayRules.Studies.Testing;

namespace TrayRules.Studies.Fitting;

/// <summary>What to fit, and how.</summary>
/// <param name="Vary">
/// A constant as <c>name</c>, a cell as <c>table[key,key].column</c>, or a whole column as <c>table.column</c>. It may
/// be followed by <c>=START</c>, or by <c>=LEAST:GREATEST</c> to narrow its bounds.
/// </param>
public sealed record FitOptions(IReadOnlyList<string> Vary)
{
    /// <summary>Takes calculated less measured as the error, and not calculated over measured, less 1.</summary>
    public bool UsesAbsoluteErrors { get; init; }

    /// <summary>Where the names were typed, for messages.</summary>
    public SourceLocation? Place { get; init; }
}

/// <summary>How a fit ended. Only a converged one has values.</summary>
public enum FitOutcome
{
    /// <summary>It found the least sum of squares.</summary>
    Converged,

    /// <summary>It did not come to rest.</summary>
    NotConverged,

    /// <summary>There are no more measurements than coefficients.</summary>
    TooFewPoints,

    /// <summary>Many sets of values fit equally well.</summary>
    Inseparable,

    /// <summary>None of the coefficients changes a measured result.</summary>
    NoEffect,
}

/// <summary>Coefficients, fitted to measurements.</summary>
public sealed record Fit
{
    internal Fit(FitOutcome outcome, FitOptions options, Validation before)
    {
        Outcome = outcome;
        Options = options;
        Before = before;
    }

    /// <summary>How it ended.</summary>
    public FitOutcome Outcome { get; }

    /// <summary>What was asked for.</summary>
    public FitOptions Options { get; }

    /// <summary>The errors with the old values.</summary>
    public Validation Before { get; }

    /// <summary>The errors with the fitted values; null unless it converged.</summary>
    public Validation? After { get; internal init; }

    /// <summary>For each quantity, the errors at points that were each left out of a fit and then predicted.</summary>
    public IReadOnlyDictionary<string, ErrorStatistics> LeftOutErrors { get; internal init; } =
        new Dictionary<string, ErrorStatistics>();

    /// <summary>Into how many groups the points were split for that; 0 if it could not be done.</summary>
    public int Folds { get; internal init; }

    /// <summary>How many measurements it used.</summary>
    public int Count { get; internal init; }

    /// <summary>The coefficients, in the order in which they were named.</summary>
    public IReadOnlyList<FittedCoefficient> Coefficients { get; internal init; } = [];

    /// <summary>Why it has no values, or what to mind about them.</summary>
    public IReadOnlyList<Diagnostic> Findings { get; internal init; } = [];

    /// <summary>What else is worth knowing about the statistics.</summary>
    public IReadOnlyList<LocalizedText> Notes { get; internal init; } = [];

    /// <summary>The values that the points cover, for each input that the fitted results depend on.</summary>
    public IReadOnlyList<FittedRange> Ranges { get; internal init; } = [];
}

/// <summary>One coefficient of a fit.</summary>
/// <param name="Coefficient">The constant or the cell, with its old value.</param>
public sealed record FittedCoefficient(Coefficient Coefficient)
{
    /// <summary>The fitted value; null if the fit failed, or the data say nothing about it.</summary>
    public double? Value { get; internal init; }

    /// <summary>Null if it has no value, ends on a bound, or only switches between branches.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>Half the width of its 95 % interval, by Student's t.</summary>
    public double? Margin { get; internal init; }
}

/// <summary>An input's least and greatest number in the data, or all its words.</summary>
public sealed record FittedRange(Heading Input, IReadOnlyList<Value> Values);
