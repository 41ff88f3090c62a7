using System.Runtime.CompilerServices;
using TrayRules.Cases;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Searches;

namespace TrayRules.Quick;

/// <summary>
/// Calculates one section's items as the interpreter does, but keeps no trace and words nothing. It serves what
/// repeats a calculation many times: searches, and the loads of a window.
/// </summary>
internal sealed class QuickCalculator
{
    /// <summary>About so many of its steps take as long as one of the interpreter's.</summary>
    public const int StepsPerEvaluation = 20;

    /// <summary>The limit, the stack and the cancellation are looked at once in so many steps.</summary>
    private const int StepsBetweenLooks = 32;

    private readonly double[] given;
    private long mostSteps;
    private ulong everRaised;

    private QuickCalculator(QuickRules rules, GivenValues values)
    {
        Rules = rules;
        Slots = new(rules.Items.Length);
        given = new double[rules.Items.Length];
        Array.Fill(given, double.NaN);
        foreach (var (item, typed) in values.Values)
            given[rules[item].Index] = Vocabulary.NumberOf(typed.Value);
    }

    public QuickRules Rules { get; }

    public Slots Slots { get; }

    public long Steps { get; private set; }

    public CancellationToken Cancellation { get; private init; }

    /// <summary>Nothing that it gives from now on counts. The interpreter must take over.</summary>
    public bool HasGivenUp { get; private set; }

    /// <summary>The remarks on what has been read.</summary>
    public ulong Remarks { get; set; }

    /// <summary>The mark of each remark that it has ever raised, from the first.</summary>
    public List<ulong> MarksInOrder { get; } = [];

    /// <summary>The utilization of the condition that was last judged; NaN if it has none.</summary>
    public double Utilization { get; set; }

    /// <summary>What the search that was last run has kept.</summary>
    public CandidateWalk? Walk { get; set; }

    /// <summary>The remarks on the branch or the rows that the item being calculated has taken.</summary>
    public Action<QuickCalculator>? RemarksToRaise { get; set; }

    /// <summary>Null if a given value is faulty, which only the interpreter can report.</summary>
    public static QuickCalculator? For(Pack pack, GivenValues given, CancellationToken cancellation)
    {
        var rules = QuickRules.Of(pack);
        var isSound = given.Values.All(pair => pair.Value.Value.IsKnown && pack.Find(pair.Key.Name) == pair.Key);
        return isSound ? new(rules, given) { Cancellation = cancellation } : null;
    }

    /// <summary>It gives up after as much more work as so many of the interpreter's evaluations.</summary>
    public void Allow(int evaluations) => mostSteps = Steps + ((long)evaluations * StepsPerEvaluation);

    /// <summary>What the case gives for an item; NaN if nothing.</summary>
    public double Given(QuickItem item) => given[item.Index];

    public void Bind(QuickItem target, double value) => Slots.Bind(target, new(value, Remarks: 0));

    public double Read(QuickItem item)
    {
        ref var slot = ref Slots[item];
        if (!slot.IsDone)
            Calculate(item);
        Remarks |= slot.Result.Remarks;
        return slot.Result.Value;
    }

    public void Raise(ulong mark)
    {
        Remarks |= mark;
        if ((everRaised & mark) == 0)
            MarksInOrder.Add(mark);
        everRaised |= mark;
    }

    /// <summary>A term's value and remarks, which do not count as read.</summary>
    public MarkedValue Apart(QuickTerm term)
    {
        var outer = Remarks;
        Remarks = 0;
        var result = new MarkedValue(term(this), Remarks);
        Remarks = outer;
        return result;
    }

    public double WithoutRemarks(QuickTerm term) => Apart(term).Value;

    /// <summary>Counts one step. False if it has given up.</summary>
    public bool Spend()
    {
        Steps++;
        if (Steps % StepsBetweenLooks == 0)
        {
            Cancellation.ThrowIfCancellationRequested();
            HasGivenUp |= Steps > mostSteps || !RuntimeHelpers.TryEnsureSufficientExecutionStack();
        }
        return !HasGivenUp;
    }

    public double GiveUp()
    {
        HasGivenUp = true;
        return Unknown.Error;
    }

    private void Calculate(QuickItem item)
    {
        var outer = Remarks;
        item.Use();
        ref var slot = ref Slots[item];
        var isBound = slot.IsBound;
        var start = isBound ? slot.Binding : new(Given(item), Remarks: 0);
        var isOwn = !isBound && double.IsNaN(start.Value);
        Remarks = start.Remarks;
        var value = isOwn ? CalculateOwn(item) : start.Value;
        slot.Result = new(value, Remarks);
        slot.Utilization = Utilization;
        slot.IsDone = true;
        if (item.Item is Search)
            slot.Walk = Walk;

        // These come after the value is stored, because remarks and bounds may read the item itself.
        var raiseOnChoice = RemarksToRaise;
        RemarksToRaise = null;
        raiseOnChoice?.Invoke(this);
        if (item.RaiseRemarks is { } raise && (!isBound || item.Item is Input))
            raise(this);
        if (isOwn && item.Item is Input && !double.IsNaN(value) && item.BreaksBounds(this, value))
            GiveUp();
        slot.Result = new(value, Remarks);
        Remarks = outer;
    }

    private double CalculateOwn(QuickItem item) => Spend() ? item.Calculate(this) : Unknown.Error;
}
