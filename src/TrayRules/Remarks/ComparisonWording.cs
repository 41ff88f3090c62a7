using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Remarks;

/// <summary>Shows two numbers that were compared, with enough digits to see how they differ.</summary>
internal static class ComparisonWording
{
    private const int MostDigits = 13;

    /// <summary>As "froth_height 731.2 mm > froth_height_limit 670 mm". The sign is the one that is true.</summary>
    public static LocalizedText Describe(Comparison comparison, Pack pack, UnitSet? units = null)
    {
        var digits = DigitsToTellApart(comparison.Left, comparison.Right);

        // A side that is not a name is shown with no unit, so the other must stay in the same unit as it.
        if (comparison is not { LeftTerm: NameTerm, RightTerm: NameTerm })
            units = null;
        var left = DescribeSide(comparison.LeftTerm, comparison.Left, digits, pack, units);
        var right = DescribeSide(comparison.RightTerm, comparison.Right, digits, pack, units);
        return LocalizedText.Same("{0} {1} {2}").With(left, SignBetween(comparison.Left, comparison.Right), right);
    }

    public static int DigitsToTellApart(double first, double second)
    {
        var digits = NumberText.SummaryDigits;
        if (Numbers.Same(first, second))
            return digits;
        while (digits < MostDigits && NumberText.Format(first, digits) == NumberText.Format(second, digits))
            digits++;
        return digits;
    }

    private static LocalizedText DescribeSide(Term term, double number, int digits, Pack pack, UnitSet? units)
    {
        if (term is not NameTerm name)
            return Unit.None.Show(number, digits);
        var heading = pack[name.Name].Heading;
        var shown = heading.Show(Value.Of(number), digits, units);

        // The name may lead through a scenario, and then only the whole of it says which value is meant.
        var mention = heading.Mention with { English = name.Name };
        if (pack[name.Name].Through is [.., var scenario])
            mention = mention with { Russian = $"{mention.Russian} ({scenario.Title.Russian})" };
        return LocalizedText.Same("{0} {1}").With(mention, shown);
    }

    private static string SignBetween(double left, double right)
    {
        if (Numbers.Same(left, right))
            return "=";
        return left < right ? "<" : ">";
    }
}
