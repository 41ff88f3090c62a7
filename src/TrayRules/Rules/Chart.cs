using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>
/// A diagram of two quantities. Its lines are expressions, drawn by binding the x quantity to one value after another.
/// </summary>
internal sealed record Chart(Heading Heading, ChartAxis X, ChartAxis Y)
{
    public IReadOnlyList<ChartLine> Lines { get; init; } = [];

    /// <summary>Shaded between its <see cref="ChartLine.Y"/> and its <see cref="ChartLine.Top"/>.</summary>
    public ChartLine? Region { get; init; }

    /// <summary>The ordinates at which the line from the origin through the working point begins and ends.</summary>
    public ChartLine? WorkingLine { get; init; }

    /// <summary>Values for the caption.</summary>
    public IReadOnlyList<NameTerm> Show { get; init; } = [];

    public IEnumerable<Expression> Expressions
    {
        get
        {
            ChartLine?[] lines = [.. Lines, Region, WorkingLine];
            var inLines = lines
                .OfType<ChartLine>()
                .SelectMany(line => new[] { line.X, line.Y, line.Top, line.From, line.To }.Concat(line.Coordinates));
            return inLines.Concat([X.From, X.To, Y.From, Y.To]).OfType<Expression>();
        }
    }

    public IEnumerable<NameTerm> Names =>
        Expressions.SelectMany(expression => expression.Names()).Concat([X.Quantity, Y.Quantity, .. Show, .. Searches]);

    public IEnumerable<NameTerm> Searches => Lines.Select(line => line.Over).OfType<NameTerm>();
}

/// <summary>The axis covers at least From to To, and grows to hold every point.</summary>
internal sealed record ChartAxis(NameTerm Quantity, Expression? From, Expression? To, bool IsLog);

/// <summary>A curve Y between two abscissas, a curve through points, or an upright line at X.</summary>
internal sealed record ChartLine(
    LocalizedText Title,
    Expression? X,
    Expression? Y,
    Expression? Top,
    Expression? From,
    Expression? To
)
{
    /// <summary>The points of a curve that lists its own: x and y in turn.</summary>
    public IReadOnlyList<Expression> Coordinates { get; init; } = [];

    /// <summary>The search whose candidates each give a point, at X and Y.</summary>
    public NameTerm? Over { get; init; }
}

/// <summary>What the operating window varies, and which checks bound it.</summary>
internal sealed record WindowDefinition(
    NameTerm Vapor,
    NameTerm Liquid,
    IReadOnlyList<Assignment> With,
    IReadOnlyList<NameTerm> Without
)
{
    /// <summary>False if the pack wants no figure and no load range. The look at lower loads is still made.</summary>
    public bool IsDrawn { get; init; } = true;

    /// <summary>The share of both loads down to which the checks are required to hold.</summary>
    public Expression? LeastLoad { get; init; }

    /// <summary>The search among whose candidates a design looks for one that holds over that whole range.</summary>
    public NameTerm? Instead { get; init; }
}
