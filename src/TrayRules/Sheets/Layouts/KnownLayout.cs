namespace TrayRules.Sheets.Layouts;

/// <summary>The layout of a simulator's sheet, which need not be looked for.</summary>
internal sealed record KnownLayout(int HeaderStart, int HeaderHeight, IReadOnlyList<KnownOmission> LeftOut);
