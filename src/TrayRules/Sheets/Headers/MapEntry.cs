using TrayRules.Diagnostics;

namespace TrayRules.Sheets.Headers;

/// <summary>
/// Says what a column or a row of a sheet holds, as <c>--map HEADER=INPUT</c> does. The text is an input, or "ignore".
/// </summary>
public sealed record MapEntry(string Header, string Text, SourceLocation? Location = null)
{
    internal const string Ignore = "ignore";
    internal const string Name = "name";
    internal const string Stage = "stage";

    /// <summary>Before the name of a result, it stands for a column of measurements.</summary>
    internal const string Measured = "measured ";

    /// <summary>Why a simulator's reader, and not the user, has the column ignored.</summary>
    internal OmissionReason? Reason { get; init; }

    /// <summary>An input, a table's column, or one of the three words above.</summary>
    internal string Target => HeaderText.SplitOffUnit(Text).Name.Trim();

    /// <summary>The unit in "vapor_flow [kg/h]"; empty if there is none.</summary>
    internal string Unit => HeaderText.SplitOffUnit(Text).Unit;
}
