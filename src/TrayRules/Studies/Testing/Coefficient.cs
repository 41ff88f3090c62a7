using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Studies.Testing;

/// <summary>A number of a pack: a constant, or one cell of a table.</summary>
public sealed class Coefficient
{
    private readonly Item owner;
    private readonly Row? row;
    private readonly int column;

    private Coefficient(Item owner, Row? row, int column)
    {
        this.owner = owner;
        this.row = row;
        this.column = column;
    }

    /// <summary>The name of the constant or the table.</summary>
    public string Item => owner.Name;

    /// <summary>For a cell, the keys of its row.</summary>
    public LocalizedText? Row => row is null ? null : ((Table)owner).Describe(row);

    /// <summary>For a cell, the name of its column.</summary>
    public string? Column => row is null ? null : ((Table)owner).Columns[column].Name;

    /// <summary>Where it is written.</summary>
    public SourceLocation Location => row?.Location ?? owner.Location;

    /// <summary>The name by which a fit knows it: the constant's, or as <c>table[key,key].column</c>.</summary>
    public string Name => row is null ? Item : $"{Item}[{string.Join(',', Keys.Select(TextOf))}].{Column}";

    /// <summary>For a cell, the values of its row's keys.</summary>
    public IReadOnlyList<Value> Keys => row is null ? [] : [.. row.Cells.Take(((Table)owner).Keys.Count)];

    /// <summary>That of the constant, or of the cell's column.</summary>
    public Heading Heading => row is null ? owner.Heading : ((Table)owner).Columns[column];

    /// <summary>Its value.</summary>
    public double Number => Value.Number;

    private Value Value => row?.Cells[column] ?? ((Constant)owner).Value;

    /// <summary>The numbers among an item's values. A table's keys are not among them.</summary>
    public static IEnumerable<Coefficient> Of(Item item)
    {
        IEnumerable<Coefficient> all = item switch
        {
            Constant => [new(item, null, column: -1)],
            Table table => table.Rows.SelectMany(row => CellsOf(table, row)),
            _ => [],
        };
        return all.Where(coefficient => coefficient.Value.Kind == ValueKind.Number);
    }

    /// <summary>A pack with this number changed by a share of itself. A zero becomes that share.</summary>
    internal Pack NudgeIn(Pack pack, double share) => SetIn(pack, Number == 0 ? share : Number * (1 + share));

    /// <summary>A pack with another number in place of this one.</summary>
    internal Pack SetIn(Pack pack, double number)
    {
        var changed = Value.Of(number);
        var item = pack.Find(Item);
        if (row is null)
        {
            // An example's own overlay may have put another value in its place.
            var isSame = item is Constant constant && constant.Value.SameAs(Value);
            return isSame ? pack.With(new Constant(owner.Heading, changed)) : pack;
        }

        if (item is not Table table || table.Rows.FirstOrDefault(IsOwnRow) is not { } found)
            return pack;
        return pack.With(table.With(found, found.WithCell(column, changed)));
    }

    private static string TextOf(Value key) => key.Format(NumberText.AllDigits, Language.English);

    private static IEnumerable<Coefficient> CellsOf(Table table, Row row)
    {
        var columns = Enumerable.Range(0, table.Columns.Count).Skip(table.Keys.Count);
        return columns.Select(column => new Coefficient(table, row, column));
    }

    // An example with files of its own loads the pack anew, so its rows are other objects.
    private bool IsOwnRow(Row other)
    {
        var keys = Enumerable.Range(0, ((Table)owner).Keys.Count);
        var hasSameKeys = keys.All(key => other.Cells[key].SameAs(row!.Cells[key]));
        return hasSameKeys && other.Location.Source.Name == Location.Source.Name;
    }
}
