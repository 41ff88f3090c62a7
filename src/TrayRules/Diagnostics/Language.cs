namespace TrayRules.Diagnostics;

/// <summary>A language of titles, advice and messages.</summary>
public enum Language
{
    /// <summary>English, with decimal points.</summary>
    English,

    /// <summary>Russian, with decimal commas.</summary>
    Russian,
}
