using System.Runtime.CompilerServices;
using TrayRules.Rules;

namespace TrayRules.Quick;

/// <summary>A term as a closure. Words, conditions and unknown values are all doubles.</summary>
internal delegate double QuickTerm(QuickCalculator calculator);

/// <summary>
/// A pack as closures, each made when it is first needed. They cost almost nothing to make, where generated code takes
/// longer to compile than most runs take to finish. All sections and threads share them.
/// </summary>
internal sealed class QuickRules
{
    private static readonly ConditionalWeakTable<Pack, QuickRules> ByPack = [];

    private readonly Dictionary<Item, QuickItem> byItem = [];
    private readonly Lock noting = new();
    private volatile QuickItem[] inUse = [];

    private QuickRules(Pack pack)
    {
        Pack = pack;
        Terms = new(this);
        Remarks = new(Terms);
        Items = [.. pack.AllItems.Select((item, index) => new QuickItem(this, item, index))];
        foreach (var quick in Items)
            byItem[quick.Item] = quick;
    }

    public Pack Pack { get; }

    public QuickTerms Terms { get; }

    public QuickRemarks Remarks { get; }

    public QuickItem[] Items { get; }

    /// <summary>The items that any run has calculated or bound so far. More are only ever added at the end.</summary>
    public QuickItem[] InUse => inUse;

    public QuickItem this[Item item] => byItem[item];

    /// <summary>The item at the end of a name.</summary>
    public QuickItem this[string name] => byItem[Pack[name].Item];

    public static QuickRules Of(Pack pack) => ByPack.GetValue(pack, _ => new(pack));

    public void NoteUse(QuickItem item)
    {
        lock (noting)
        {
            if (!inUse.Contains(item))
                inUse = [.. inUse, item];
        }
    }
}
