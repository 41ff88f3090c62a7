using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>One row of a table.</summary>
public sealed class Row
{
    internal Row(SourceLocation location, Value[] cells)
    {
        Location = location;
        Cells = cells;
    }

    /// <summary>Where it is written.</summary>
    public SourceLocation Location { get; }

    /// <summary>A value for each column.</summary>
    public IReadOnlyList<Value> Cells { get; }

    /// <summary>Its title.</summary>
    public LocalizedText? Title { get; internal init; }

    internal LocalizedText? Reference { get; init; }

    internal IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>What the pack says on it.</summary>
    public IReadOnlyList<Remark> Remarks { get; internal init; } = [];

    internal Row WithCell(int column, Value value)
    {
        Value[] cells = [.. Cells];
        cells[column] = value;
        return new(Location, cells)
        {
            Title = Title,
            Reference = Reference,
            Aliases = Aliases,
            Remarks = Remarks,
        };
    }
}
