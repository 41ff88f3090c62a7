using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Studies.Measuring;

namespace TrayRules.Studies.Fitting;

/// <summary>Finds the range of the data that a fit used.</summary>
internal static class FittedRanges
{
    private const int LeastDigits = 4;

    public static List<FittedRange> Of(PointSet points, IReadOnlyList<PointInput> given, Observation[] observations)
    {
        List<PointInput> inputs = [.. given, .. PointInputs.DefaultChoices(points)];
        var quantities = observations.Select(observation => observation.Quantity).Distinct().ToList();
        var sources = Validator.SourcesOf(points, quantities);
        var assignments = sources.OfType<Search>().SelectMany(scenario => scenario.With).ToList();
        List<FittedRange> ranges = [];
        foreach (var input in inputs.Where(input => sources.Any(item => item.Name == input.Heading.Name)))
        {
            // The formulas also met the inputs that a scenario put in this one's place.
            var standIns = inputs.Where(other => assignments.Exists(assignment => Puts(assignment, other, input)));
            var values = standIns
                .Prepend(input)
                .SelectMany(met => observations.Select(observation => met.Values[observation.Point]))
                .ToArray();

            // Where some points took a default, the given values are not the whole range.
            if (Array.IndexOf(values, null) < 0)
                ranges.Add(new(input.Heading, Cover(values!)));
        }
        return ranges;
    }

    private static bool Puts(Assignment assignment, PointInput source, PointInput target) =>
        assignment.Target.Name == target.Heading.Name
        && assignment.Value.Root is NameTerm name
        && name.Name == source.Heading.Name;

    private static List<Value> Cover(Value[] values)
    {
        if (values[0].Kind == ValueKind.Text)
            return [.. values.DistinctBy(value => value.Text)];
        var least = values.Min(value => value.Number);
        var greatest = values.Max(value => value.Number);
        var digits = DigitsFor(least, greatest);
        return
        [
            Value.Of(RoundOutward(least, digits, direction: -1)),
            Value.Of(RoundOutward(greatest, digits, direction: 1)),
        ];
    }

    // A narrow range far from zero needs more digits, or rounding would widen it many times.
    private static int DigitsFor(double least, double greatest)
    {
        if (Numbers.Same(least, greatest))
            return LeastDigits;
        var size = Math.Max(Math.Abs(least), Math.Abs(greatest));
        return LeastDigits + Math.Max(0, (int)Math.Log10(size / (greatest - least)));
    }

    private static double RoundOutward(double number, int digits, int direction)
    {
        var rounded = NumberText.Round(number, digits);
        if (Numbers.Same(rounded, number) || Math.Sign(rounded - number) == direction)
            return rounded;
        var lastDigit = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(number))) - digits + 1);
        return NumberText.Round(rounded + (direction * lastDigit), digits);
    }
}
