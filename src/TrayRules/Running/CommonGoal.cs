using TrayRules.Expressions;
using TrayRules.Results;

namespace TrayRules.Running;

/// <summary>How far the search for one common value has come.</summary>
/// <param name="condition">What it is for, such as one spacing; null if there is only one such search.</param>
/// <param name="values">The values to try, in their order.</param>
internal sealed class CommonGoal(ResultValue? condition, IReadOnlyList<Value> values)
{
    private int position;

    public ResultValue? Condition => condition;

    /// <summary>The first value that no section has refused; null if none is left.</summary>
    public Value? Value => position < values.Count ? values[position] : null;

    /// <summary>A section has refused a value since <see cref="StartAgain"/>.</summary>
    public bool HasAdvanced { get; private set; }

    /// <summary>If there is a value: each section's candidate at it.</summary>
    public List<ResultRow> Rows { get; } = [];

    /// <summary>If there is none: for each section, the values that it could take alone.</summary>
    public List<List<Value>> FittingValues { get; } = [];

    public void Advance()
    {
        position++;
        HasAdvanced = true;
    }

    public void StartAgain()
    {
        HasAdvanced = false;
        Rows.Clear();
        FittingValues.Clear();
    }

    /// <summary>
    /// The sections that no value fits. If there are none, a set that shares no value and needs every member for that.
    /// </summary>
    public List<int> ConflictingSections()
    {
        var members = Enumerable.Range(0, FittingValues.Count).ToList();
        var hopeless = members.FindAll(section => FittingValues[section].Count == 0);
        if (hopeless.Count > 0)
            return hopeless;

        for (var section = FittingValues.Count - 1; section >= 0; section--)
        {
            var others = members.FindAll(member => member != section);
            if (!ShareAValue(others))
                members = others;
        }
        return members;
    }

    private bool ShareAValue(List<int> sections)
    {
        bool FitsAll(Value value) => sections.TrueForAll(section => FittingValues[section].Exists(value.SameAs));
        return FittingValues[sections[0]].Exists(FitsAll);
    }
}
