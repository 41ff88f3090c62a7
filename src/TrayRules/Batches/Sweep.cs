using System.Globalization;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Rules;

namespace TrayRules.Batches;

/// <summary>Evenly spaced values of one input or constant.</summary>
internal sealed record SweepAxis(Item Item, double From, double To, int Count);

/// <summary>
/// Every combination of evenly spaced values of some inputs or constants. The first of them changes most slowly.
/// </summary>
public sealed class Sweep
{
    internal static readonly Sweep None = new(axes: [], warnings: []);

    /// <summary>Where diagnostics say that swept values come from.</summary>
    internal static readonly SourceLocation Place = SourceText.Outside("--sweep");

    internal Sweep(IReadOnlyList<SweepAxis> axes, IReadOnlyList<Diagnostic> warnings)
    {
        Axes = axes;
        Warnings = warnings;

        // Counting stops just above the limit, so that the product cannot overflow.
        Points = 1;
        foreach (var axis in axes)
            Points = Math.Min(Points * axis.Count, Limits.SweepPoints + 1);
    }

    internal IReadOnlyList<SweepAxis> Axes { get; }

    /// <summary>How many combinations there are.</summary>
    public long Points { get; }

    /// <summary>Doubts about the numbers as they were typed.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>
    /// Reads ranges such as "10:200:40", by the names of inputs or constants. A unit on one end holds for both.
    /// </summary>
    /// <exception cref="TrayRulesException">A name or a range is not understood.</exception>
    public static Sweep Parse(Method method, CaseFile caseFile, IEnumerable<KeyValuePair<string, string>> texts) =>
        new SweepReader(method.Pack, caseFile.WorkflowIn(method.Pack)).Read(texts);

    /// <summary>The case with a section for each of its own at every point.</summary>
    /// <exception cref="TrayRulesException">They are too many to hold. A batch takes any number.</exception>
    public CaseFile ApplyTo(CaseFile caseFile)
    {
        if (caseFile.SectionsToRun.Count * Points > Limits.SectionsInMemory)
            throw new TrayRulesException(CaseFile.TooManySections(Limits.SectionsInMemory));
        return caseFile with { Sections = [.. caseFile.SectionsToRun.SelectMany(Expand)] };
    }

    /// <summary>Fills in each axis's value at a point.</summary>
    internal void ValuesAt(long point, Span<double> values)
    {
        // The steps along the axes are the digits of the point's number, and the last axis has the lowest digit.
        for (var index = Axes.Count - 1; index >= 0; index--)
        {
            var axis = Axes[index];
            point = Math.DivRem(point, axis.Count, out var step);
            values[index] = Numbers.Point(axis.From, axis.To, axis.Count, (int)step);
        }
    }

    /// <summary>The section with the values of one point.</summary>
    internal CaseSection At(CaseSection section, long point)
    {
        var values = new double[Axes.Count];
        ValuesAt(point, values);
        var swept = Axes.Select((axis, index) => new InputValue(axis.Item.Name, values[index]) { Location = Place });
        return section with { Swept = [.. swept] };
    }

    private static string Describe(InputValue swept)
    {
        var number = double.Parse(swept.Text, CultureInfo.InvariantCulture);
        return $"{swept.Name}={NumberText.Format(number, NumberText.TraceDigits)}";
    }

    /// <summary>A section for every point, named by its values.</summary>
    private IEnumerable<CaseSection> Expand(CaseSection section)
    {
        if (Axes.Count == 0)
        {
            yield return section;
            yield break;
        }
        for (var point = 0; point < Points; point++)
        {
            var atPoint = At(section, point);
            var name = string.Join(", ", atPoint.Swept.Select(Describe).Prepend(section.Name));
            yield return atPoint with
            {
                Name = name,
            };
        }
    }
}
