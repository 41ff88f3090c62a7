using TrayRules.Sheets;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>One stage as a simulator's file has it.</summary>
/// <param name="Name">Its name or number.</param>
/// <param name="Line">Where it stands in the file.</param>
/// <param name="Cells">Its values as text. A missing one is absent.</param>
public sealed record Stage(string Name, int Line, Dictionary<ProfileColumn, string> Cells)
{
    /// <summary>Its row, where the file is a sheet.</summary>
    internal SheetRow? Row { get; init; }

    /// <summary>A value as text; empty if it is missing.</summary>
    internal string this[ProfileColumn? column] => column is null ? "" : Cells.GetValueOrDefault(column, "");

    internal double? Number(ProfileColumn? column) => SheetCell.NumberIn(this[column]);

    internal Stage Copy() => this with { Cells = new(Cells) };
}
