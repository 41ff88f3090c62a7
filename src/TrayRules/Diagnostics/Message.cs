namespace TrayRules.Diagnostics;

/// <summary>The wording of one kind of diagnostic. Cause and remedy share their {0}, {1}... arguments.</summary>
public sealed class Message(string code, string cause, string remedy, string russianCause, string russianRemedy)
{
    /// <summary>The code of its diagnostics.</summary>
    public string Code => code;

    /// <summary>Its diagnostics are warnings, not errors.</summary>
    public bool IsWarning { get; init; }

    /// <summary>A diagnostic with this wording.</summary>
    public Diagnostic At(SourceLocation? location, params object?[] arguments)
    {
        var advice = new LocalizedText(remedy, russianRemedy).With(arguments);
        return new(
            code,
            !IsWarning,
            location,
            new LocalizedText(cause, russianCause).With(arguments),
            new(advice.English.Trim(), advice.Russian.Trim())
        );
    }

    /// <summary>An exception that carries such a diagnostic.</summary>
    public TrayRulesException Stop(SourceLocation? location, params object?[] arguments) =>
        new(At(location, arguments));

    /// <summary>Keeps a quotation of the user's text short.</summary>
    internal static string Quote(string text) => text.Length <= 60 ? text : text[..57] + "...";
}
