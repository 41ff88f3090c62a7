namespace TrayRules.Units;

/// <summary>What the unambiguous numbers of a file show about its commas and points.</summary>
[Flags]
internal enum NumberHabits
{
    Unknown = 0,

    /// <summary>As in 2,9.</summary>
    DecimalComma = 1,

    /// <summary>
    /// As in 1,234.5 or 1,234,567. A decimal point alone is no proof: people mix 0.6 and 2,9 in one file.
    /// </summary>
    ThousandsComma = 2,

    /// <summary>As in 1.234,5.</summary>
    ThousandsPoint = 4,
}
