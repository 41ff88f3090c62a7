using TrayRules.Searches;

namespace TrayRules.Quick;

/// <summary>
/// A value, and the remarks about the method that it rests on, as <see cref="QuickRemarks"/> marks them.
/// </summary>
internal readonly record struct MarkedValue(double Value, ulong Remarks);

/// <summary>What is known of one item under the present bindings.</summary>
internal struct Slot
{
    public bool IsDone;
    public bool IsBound;
    public MarkedValue Result;
    public MarkedValue Binding;
    public double Utilization;

    /// <summary>For a search, what it has kept.</summary>
    public CandidateWalk? Walk;
}

/// <summary>
/// The values of a calculator's items. A binding sets aside all that it affects, and that comes back when the binding
/// is undone. So one array serves every scope, and a candidate allocates nothing.
/// </summary>
/// <remarks>It uses plain arrays, because lists of structs are not precompiled, and start very slowly.</remarks>
internal sealed class Slots(int count)
{
    private const int InitialCapacity = 32;

    private readonly Slot[] slots = new Slot[count];
    private SetAside[] setAside = new SetAside[InitialCapacity];
    private int setAsideCount;

    /// <summary>How many bindings are in force.</summary>
    public int Depth { get; private set; }

    public ref Slot this[QuickItem item] => ref slots[item.Index];

    public void Bind(QuickItem target, MarkedValue value)
    {
        target.Use();
        Depth++;
        PutAside(target.Index, target);
        foreach (var effect in target.Effects)
        {
            ref var slot = ref slots[effect.Index];
            if (!slot.IsDone && !slot.IsBound)
                continue;
            PutAside(effect.Index, bound: null);
            slot.IsDone = false;
            slot.IsBound &= !effect.Releases;
        }
        slots[target.Index] = new() { IsBound = true, Binding = value };
    }

    public void UnbindTo(int depth)
    {
        for (; Depth > depth; Depth--)
        {
            var start = setAsideCount - 1;
            while (setAside[start].Bound is null)
                start--;
            foreach (var effect in setAside[start].Bound!.Effects)
                slots[effect.Index].IsDone = false;
            while (setAsideCount > start)
            {
                ref var earlier = ref setAside[--setAsideCount];
                slots[earlier.Index] = earlier.Slot;
            }
        }
    }

    private void PutAside(int index, QuickItem? bound)
    {
        if (setAsideCount == setAside.Length)
            Array.Resize(ref setAside, 2 * setAsideCount);
        setAside[setAsideCount++] = new(index, slots[index], bound);
    }

    /// <param name="Index">The slot's place.</param>
    /// <param name="Slot">What it held.</param>
    /// <param name="Bound">Set for the first entry of each binding: the item that was bound.</param>
    private readonly record struct SetAside(int Index, Slot Slot, QuickItem? Bound);
}
