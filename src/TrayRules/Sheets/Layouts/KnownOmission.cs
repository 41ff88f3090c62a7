using TrayRules.Sheets.Accounts;

namespace TrayRules.Sheets.Layouts;

/// <summary>Something that a simulator's reader leaves out, and its row if the sheet has one.</summary>
internal sealed record KnownOmission(Omission Omission, SheetRow? Row);
