using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Reports.Workbooks;

/// <summary>What one row of a section's sheet says.</summary>
/// <param name="Heading">Gives the title, the unit and the place of the rule.</param>
/// <param name="Name">The name of the value.</param>
/// <param name="Value">The value that the run gave.</param>
internal sealed record TraceSheetRow(Heading Heading, string Name, Value Value)
{
    public LocalizedText? Clause { get; init; } = Heading.Reference;

    /// <summary>Without a formula, the live cell holds the run's value.</summary>
    public string? Formula { get; init; }

    public string? Note { get; init; }

    /// <summary>The auditor may edit the live cell.</summary>
    public bool IsInput { get; init; }

    /// <summary>This row without a formula, and with a note that says why it does not follow edits.</summary>
    public TraceSheetRow FixedBecause(string reason) => this with { Formula = null, Note = $"{reason}; {Note}" };
}
