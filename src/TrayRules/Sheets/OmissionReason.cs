using TrayRules.Diagnostics;

namespace TrayRules.Sheets;

/// <summary>When something that is left out also gives a warning beside the verdict.</summary>
internal enum Alarm
{
    Never,
    IfNumbers,
    Always,
}

/// <summary>Why cells are left out. Scripts rely on the code.</summary>
internal sealed record OmissionReason(string Code, Alarm Alarm, LocalizedText Text)
{
    /// <summary>It is listed by its label alone, on one line with others of its kind.</summary>
    public bool IsBrief { get; init; }

    /// <summary>Its cells are sentences, which may state a unit or a value.</summary>
    public bool IsProse { get; init; }
}
