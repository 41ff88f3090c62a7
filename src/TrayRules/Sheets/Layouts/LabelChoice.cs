using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Layouts;

/// <summary>Columns that may hold the labels of a turned sheet, and the header that they would make.</summary>
internal sealed record LabelChoice(LabelColumns Columns, HeaderBlock Header);
