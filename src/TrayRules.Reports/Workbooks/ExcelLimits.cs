using System.Text.RegularExpressions;

namespace TrayRules.Reports.Workbooks;

/// <summary>
/// What Excel takes in a formula. If a formula is past these limits, Excel "repairs" the workbook by dropping formulas.
/// </summary>
internal static partial class ExcelLimits
{
    /// <summary>8,192 with the equals sign.</summary>
    private const int LongestFormula = 8191;

    private const int MostNestedCalls = 64;
    private const int MostArguments = 255;
    private const int LongestText = 255;
    private const int QuotesAroundText = 2;

    public static bool Allow(string formula)
    {
        if (formula.Length > LongestFormula)
            return false;
        if (QuotedText().Matches(formula).Any(quoted => quoted.Length - QuotesAroundText > LongestText))
            return false;

        // Brackets and commas inside quotes do not count.
        return AllowCalls(QuotedText().Replace(formula, "_"));
    }

    private static bool AllowCalls(string formula)
    {
        // For each open bracket, the number of its arguments so far; 0 for a bracket that only groups.
        Stack<int> argumentCounts = [];
        var openCalls = 0;
        for (var index = 0; index < formula.Length; index++)
        {
            switch (formula[index])
            {
                case '(' when index > 0 && char.IsAsciiLetterOrDigit(formula[index - 1]):
                    argumentCounts.Push(1);
                    openCalls++;
                    break;
                case '(':
                    argumentCounts.Push(0);
                    break;
                case ',':
                    argumentCounts.Push(argumentCounts.Pop() + 1);
                    break;
                case ')':
                    var endsCall = argumentCounts.Pop() > 0;
                    if (endsCall)
                        openCalls--;
                    break;
            }

            var hasTooManyArguments = argumentCounts.Count > 0 && argumentCounts.Peek() > MostArguments;
            if (hasTooManyArguments || openCalls > MostNestedCalls)
                return false;
        }
        return true;
    }

    /// <summary>A text in double quotes, or the name of a sheet in single quotes.</summary>
    [GeneratedRegex("\"(?:[^\"]|\"\")*\"|'[^']*'")]
    private static partial Regex QuotedText();
}
