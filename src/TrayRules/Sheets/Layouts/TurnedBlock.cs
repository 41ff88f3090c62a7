using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Layouts;

/// <summary>A turned sheet's header, and the rows of the file that are its columns.</summary>
internal sealed record TurnedBlock(HeaderBlock Header, List<SheetRow> Parameters);
