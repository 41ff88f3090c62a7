namespace TrayRules.Rules;

/// <summary>What a name such as <c>central.catalog.passes</c> stands for.</summary>
public sealed record NamePath
{
    internal NamePath(Search[] through, Item item, int column)
    {
        Through = through;
        Item = item;
        Column = column;
    }

    /// <summary>The scenarios and searches that it is read under, from the outermost.</summary>
    public Search[] Through { get; internal init; }

    /// <summary>The item at its end.</summary>
    public Item Item { get; internal init; }

    /// <summary>The index of a table's column; -1 for any other item.</summary>
    public int Column { get; internal init; }

    /// <summary>The heading of the item, or of the column.</summary>
    public Heading Heading => Column < 0 ? Item.Heading : ((Table)Item).Columns[Column];
}
