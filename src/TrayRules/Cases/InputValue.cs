using System.Globalization;
using TrayRules.Diagnostics;

namespace TrayRules.Cases;

/// <summary>An input's value as a person would type it, such as "4320 m3/h" or "TSK-100".</summary>
/// <param name="Name">The input's name in the pack.</param>
/// <param name="Text">The value. A bare number is in the input's declared unit.</param>
public sealed record InputValue(string Name, string Text)
{
    /// <summary>A number in the input's declared unit.</summary>
    public InputValue(string name, double number)
        : this(name, number.ToString("R", CultureInfo.InvariantCulture)) { }

    internal SourceLocation? NameLocation { get; init; }

    /// <summary>Where it was typed, for messages.</summary>
    public SourceLocation? Location { get; init; }
}
