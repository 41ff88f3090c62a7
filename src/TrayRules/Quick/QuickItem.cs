using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Quick;

/// <summary>An item that must be calculated again when another is bound anew.</summary>
/// <param name="Index">Its slot.</param>
/// <param name="Releases">It also loses the value that it was bound to.</param>
internal sealed record BindingEffect(int Index, bool Releases);

/// <summary>One item of a pack, as a closure that calculates it.</summary>
/// <param name="rules">The pack.</param>
/// <param name="item">The item.</param>
/// <param name="index">Its place among a calculator's slots.</param>
internal sealed class QuickItem(QuickRules rules, Item item, int index)
{
    private volatile bool isInUse;
    private volatile KnownEffects known = new([], Examined: 0);

    public Item Item => item;

    public int Index => index;

    public QuickTerm Calculate => field ??= Closure();

    /// <summary>The remarks on the item itself; null if it has none.</summary>
    public Action<QuickCalculator>? RaiseRemarks { get; } = rules.Remarks.Raiser(item.Heading.Remarks, item.Name);

    /// <summary>For an input, whether a value that it takes by default breaks one of its bounds.</summary>
    public Func<QuickCalculator, double, bool> BreaksBounds => field ??= BoundsTest();

    public QuickSearch Search => field ??= new(rules, (Search)item);

    public QuickTable Table => field ??= new(rules, (Table)item);

    /// <summary>
    /// What binding it anew does. Items that no run has used are left out, because to examine them takes long.
    /// </summary>
    public BindingEffect[] Effects
    {
        get
        {
            var (current, inUse) = (known, rules.InUse);
            if (current.Examined < inUse.Length)
                known = current = new([.. current.Effects, .. EffectsOn(inUse[current.Examined..])], inUse.Length);
            return current.Effects;
        }
    }

    /// <summary>Must come before its slot gets a value.</summary>
    public void Use()
    {
        if (isInUse)
            return;
        rules.NoteUse(this);
        isInUse = true;
    }

    private IEnumerable<BindingEffect> EffectsOn(QuickItem[] others) =>
        others
            .Where(other => other != this && rules.Pack.IsAffected(other.Item, item))
            .Select(other => new BindingEffect(other.Index, rules.Pack.IsReleased(other.Item, item)));

    private QuickTerm Closure() =>
        item switch
        {
            Constant constant => QuickTerms.Fixed(Vocabulary.NumberOf(constant.Value)),
            Input { Substitute: { } substitute } => rules.Terms.Of(substitute.Root),
            Formula { Equation: not null } solved => new QuickEquations(rules, solved).Solve,
            Formula formula => FirstBranchThatHolds(formula, from: 0),
            Rules.Table => Table.LookUp,
            Check check => rules.Terms.Conditions.Judged(check.Requirement.Root),
            Search { IsPlainScenario: true } => QuickTerms.Fixed(1),
            Rules.Search => Search.Run,
            _ => QuickTerms.Fixed(Unknown.Error),
        };

    private QuickTerm FirstBranchThatHolds(Formula formula, int from)
    {
        var branch = formula.Branches[from];
        var value = branch.Value is null ? QuickTerms.Fixed(Unknown.Absent) : rules.Terms.Of(branch.Value.Root);
        if (rules.Remarks.Raiser(branch.Remarks, formula.Name) is { } raise)
            value = Raising(value, raise);
        if (branch.When is null)
            return value;
        return QuickTerms.Choice(rules.Terms.Of(branch.When.Root), value, FirstBranchThatHolds(formula, from + 1));
    }

    // A remark may read the formula itself, so it waits until the value is stored.
    private static QuickTerm Raising(QuickTerm value, Action<QuickCalculator> raise) =>
        calculator =>
        {
            var result = value(calculator);
            calculator.RemarksToRaise = raise;
            return result;
        };

    private Func<QuickCalculator, double, bool> BoundsTest()
    {
        var bounds = item.Heading.Bounds?.Bounds ?? [];
        QuickTerm[] limits = [.. bounds.Select(bound => rules.Terms.Of(bound.Limit.Root))];
        return (calculator, value) =>
        {
            for (var index = 0; index < limits.Length; index++)
            {
                var limit = calculator.WithoutRemarks(limits[index]);
                if (!double.IsNaN(limit) && !bounds[index].Operator.Holds(value, limit))
                    return true;
            }
            return false;
        };
    }

    /// <param name="Effects">The effects so far.</param>
    /// <param name="Examined">How many of the items in use they cover.</param>
    private sealed record KnownEffects(BindingEffect[] Effects, int Examined);
}
