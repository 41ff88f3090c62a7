using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Searches;

/// <summary>
/// The values that a search tries for one name. A value that the case gives is the only one tried. From a table come
/// the rows that agree with the case, and with the keys that are held.
/// </summary>
internal sealed class Variations
{
    private readonly IReadOnlyList<Value> listed = [];
    private readonly Table? table;
    private readonly int ownColumn;
    private readonly List<TableCell> givenCells = [];
    private readonly List<HeldKey> heldKeys = [];

    /// <param name="pack">The rules.</param>
    /// <param name="variation">The name, and where its values come from.</param>
    /// <param name="given">What the case gives.</param>
    /// <param name="held">The quantities that have their values already.</param>
    /// <exception cref="TrayRulesException">What the case gives is bad, or matches no row.</exception>
    public Variations(Pack pack, Variation variation, GivenValues given, List<Item> held)
    {
        var target = pack[variation.Target.Name].Item;

        // A table of one column is a series of sizes. A given value need not be in it, as an existing shell's diameter.
        var isSeries = variation.Table is { } series && pack[series.Name].Item is Table { Columns.Count: 1 };
        if (variation.Table is null || (isSeries && given.Values.ContainsKey(target)))
        {
            listed = given.Values.TryGetValue(target, out var only) ? [Checked(only.Value)] : variation.Values;
            return;
        }

        table = (Table)pack[variation.Table.Name].Item;
        ownColumn = table.ColumnIndex(target.Name);
        foreach (var (column, quantity) in Narrowing(pack, variation))
        {
            if (column < table.Keys.Count && held.IndexOf(quantity) is >= 0 and var place)
                heldKeys.Add(new(column, place));
            else if (given.Values.TryGetValue(quantity, out var typed))
                AddGiven(table, column, quantity, typed);
        }
    }

    /// <summary>The values of a name by itself.</summary>
    public static IReadOnlyList<Value> Of(Pack pack, Variation variation, GivenValues given) =>
        new Variations(pack, variation, given, held: []).At([]);

    /// <summary>The columns of a variation's table whose quantities can rule rows out.</summary>
    public static IEnumerable<(int Column, Item Quantity)> Narrowing(Pack pack, Variation variation)
    {
        if (variation.Table is null)
            yield break;
        var table = (Table)pack[variation.Table.Name].Item;
        foreach (var (column, heading) in table.Columns.Index())
        {
            var isInexactKey = column < table.Keys.Count && table.Keys[column].Matching != Matching.Exact;
            if (
                pack.Find(heading.Name) is Quantity quantity
                && (!isInexactKey || heading.Name == variation.Target.Name)
            )
                yield return (column, quantity);
        }
    }

    /// <summary>Held keys may leave no row. That is no error: the search then has no candidate there.</summary>
    /// <param name="held">The values of the quantities that are held.</param>
    public IReadOnlyList<Value> At(IReadOnlyList<Value> held)
    {
        if (table is null)
            return listed;
        List<TableCell> cells = [.. givenCells];
        foreach (var key in heldKeys)
            cells.Add(new(key.Column, Checked(held[key.Place])));
        return Table.Values(ownColumn, table.RowsWith(cells));
    }

    private static Value Checked(Value value) => value.IsError ? throw new TrayRulesException(value.Errors) : value;

    private void AddGiven(Table source, int column, Item quantity, GivenValue typed)
    {
        var (unit, unitOfColumn) = (quantity.Heading.Unit, source.Columns[column].Unit);
        if (!unit.Matches(unitOfColumn))
            return;
        var value = Checked(typed.Value);
        if (value.Kind == ValueKind.Number)
            value = Value.Of(unit.Convert(value.Number, unitOfColumn));

        var rowsBefore = source.RowsWith(givenCells);
        givenCells.Add(new(column, value));
        if (rowsBefore.Any(givenCells[^1].IsIn))
            return;
        var error = source.NoRow(typed.Typed.Location, givenCells, column, rowsBefore);
        throw new TrayRulesException(error with { Input = quantity.Name });
    }

    /// <param name="Column">The key's column.</param>
    /// <param name="Place">Where its value is among those that are held.</param>
    private sealed record HeldKey(int Column, int Place);
}
