using TrayRules.Cases;

namespace TrayRules.Sheets.Layouts;

/// <summary>Values that the case gives for some stages of a file.</summary>
internal sealed record StageRange(StageSet Stages, CaseSection Values);
