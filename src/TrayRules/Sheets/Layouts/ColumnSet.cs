namespace TrayRules.Sheets.Layouts;

/// <summary>
/// The columns that give one section of a row its inputs. A row with several loads has a set for each.
/// </summary>
internal sealed class ColumnSet(List<InputColumn> inputs)
{
    public List<InputColumn> Inputs => inputs;

    /// <summary>Added to the section's name.</summary>
    public string? Load { get; init; }

    /// <summary>A row of text with more cells than this has been split wrongly.</summary>
    public int Width { get; init; } = int.MaxValue;
}
