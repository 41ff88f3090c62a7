using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Sheets.Layouts;

/// <summary>A column that gives an input.</summary>
/// <param name="Index">Its place in a row.</param>
/// <param name="Header">What the file calls it.</param>
/// <param name="Input">The input.</param>
/// <param name="Unit">Null where the header names none.</param>
internal sealed record InputColumn(int Index, string Header, Input Input, Unit? Unit)
{
    public LocalizedText Place { get; init; } = LocalizedText.Empty;

    /// <summary>The column that holds each value's own unit, or -1.</summary>
    public int UnitIndex { get; init; } = -1;

    /// <summary>That column holds any unit at all.</summary>
    public bool HasUnitsBeside { get; init; }

    /// <summary>The load that it belongs to; null if it serves all.</summary>
    public string? Load { get; init; }

    public ColumnUse Use { get; } = new();
}
