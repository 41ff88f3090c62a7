using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Results;

/// <summary>A point, in the units of a figure's axes.</summary>
public sealed record Point(double X, double Y);

/// <summary>An axis from its least to its greatest value. With labels, it counts named things from 1.</summary>
public sealed record FigureAxis(
    LocalizedText Title,
    double From,
    double To,
    bool IsLog = false,
    IReadOnlyList<string>? Labels = null
)
{
    /// <summary>What it measures, if that is an item of the pack.</summary>
    internal Heading? Quantity { get; init; }

    internal static FigureAxis Of(Heading quantity, double from, double to, bool isLog = false) =>
        new(quantity.Typeset.AxisTitle, from, to, isLog) { Quantity = quantity };
}

/// <summary>A line in one or more pieces.</summary>
public sealed record Curve(LocalizedText Title, IReadOnlyList<IReadOnlyList<Point>> Strokes);

/// <summary>A working point, and where the line from the origin through it enters and leaves the region.</summary>
public sealed record WorkingPoint(LocalizedText Label, Point At, bool Passes, IReadOnlyList<Point> Exits)
{
    /// <summary>It has the limiting check of the run.</summary>
    public bool IsLimiting { get; init; }

    /// <summary>The line from the origin through it is to be drawn.</summary>
    public bool HasLine { get; init; }
}

/// <summary>A diagram as numbers. Drawing it takes no knowledge of the method.</summary>
public sealed record Figure(string Name, LocalizedText Title, LocalizedText Caption, FigureAxis X, FigureAxis Y)
{
    /// <summary>Its lines.</summary>
    public IReadOnlyList<Curve> Curves { get; init; } = [];

    /// <summary>Closed outlines to shade.</summary>
    public Curve? Region { get; init; }

    /// <summary>Its working points.</summary>
    public IReadOnlyList<WorkingPoint> Points { get; init; } = [];

    /// <summary>Nothing was checked, so its points neither pass nor fail.</summary>
    public bool IsUnchecked { get; init; }

    /// <summary>The same figure before an edit of the rules.</summary>
    public Figure? Before { get; init; }

    /// <summary>The name of every operating window.</summary>
    public const string Window = "window";

    /// <summary>The name of the figure of the checks along the column.</summary>
    public const string Profile = "profile";
}
