using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Quick;
using TrayRules.Rules;

namespace TrayRules.Running;

/// <summary>Says whether one section takes a tray, given as the values of the names that a search varies.</summary>
internal sealed class TrayJudge(Search search, Calculator section)
{
    private readonly QuickCalculator? quick = section.QuickIn(section.Root);

    /// <summary>For each name that the search varies, the value that the case fixes, if any.</summary>
    private readonly Value?[] fixedValues =
    [
        .. search.Vary.Select(name =>
            section.Given.Values.GetValueOrDefault(section.Pack[name.Target.Name].Item)?.Value
        ),
    ];

    /// <summary>The trays to try, in their order.</summary>
    public List<Value[]> Candidates()
    {
        List<Value[]> trays = [.. Searcher().Combinations().Take(Limits.EvaluationsPerSection + 1)];
        section.Spend(search, trays.Count);
        return trays;
    }

    /// <exception cref="TrayRulesException">A rule is broken for this tray.</exception>
    public bool Accepts(Value[] tray)
    {
        Span<double> numbers = stackalloc double[tray.Length];
        for (var index = 0; index < tray.Length; index++)
        {
            if (fixedValues[index]?.SameAs(tray[index]) == false)
                return false;
            numbers[index] = Vocabulary.NumberOf(tray[index]);
        }

        if (quick is { HasGivenUp: false })
        {
            quick.Allow(Limits.EvaluationsPerSection);
            var outcome = quick.Rules[search].Search.Accepts(quick, numbers);
            if (!double.IsNaN(outcome) && !quick.HasGivenUp)
                return outcome == 1;
        }
        return Searcher().Accepts(tray);
    }

    private Searcher Searcher()
    {
        section.RenewBudget();
        return new(section, new ItemEvaluation(search, section.Root, binding: null));
    }
}
