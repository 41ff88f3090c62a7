using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Quick;

/// <summary>A total such as sum(), over the candidates that a search keeps or the rows of a table.</summary>
internal sealed class QuickTotal(QuickRules rules, CallTerm total)
{
    private readonly QuickItem search = rules[total.Over!.Name];
    private readonly QuickTerm part = rules.Terms.Named(total.PartName);
    private readonly bool isOfConditions = rules.Pack.KindOf(rules.Pack[total.PartName]) == ValueKind.Condition;

    /// <summary>The total of no parts.</summary>
    private readonly double ofNothing = total.FunctionName is FunctionCatalog.Count or FunctionCatalog.Sum
        ? 0
        : Unknown.Absent;

    public static QuickTerm Of(QuickRules rules, CallTerm total)
    {
        // One section knows nothing of the others.
        if (total.Over is null)
            return QuickTerms.Fixed(Unknown.Error);

        var quick = new QuickTotal(rules, total);
        var path = rules.Pack[total.Over.Name];
        var (over, sum) = (rules.Terms.Named(total.Over.Name), rules.Terms.Through(path, quick.Calculate));
        return calculator =>
        {
            var found = over(calculator);
            if (!double.IsNaN(found))
                return sum(calculator);
            return Unknown.IsError(found) ? found : quick.ofNothing;
        };
    }

    private double Calculate(QuickCalculator calculator)
    {
        if (double.IsNaN(calculator.Read(search)))
            return calculator.GiveUp();
        var walk = calculator.Slots[search].Walk!;
        var depth = calculator.Slots.Depth;
        var parts = new double[walk.Kept.Count];
        for (var index = 0; index < parts.Length; index++)
        {
            search.Search.Bind(calculator, walk.List, walk.Kept[index]);
            parts[index] = part(calculator);
            calculator.Slots.UnbindTo(depth);
        }

        if (Array.Exists(parts, Unknown.IsError))
            return Unknown.Error;
        if (total.FunctionName == FunctionCatalog.Count)
            return parts.Count(value => isOfConditions ? value == 1 : !double.IsNaN(value));
        return Array.Exists(parts, double.IsNaN)
            ? Unknown.Absent
            : Unknown.ErrorUnlessFinite(total.Function.Apply(parts));
    }
}
