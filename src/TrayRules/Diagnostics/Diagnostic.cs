namespace TrayRules.Diagnostics;

/// <summary>A fault in a case or in rules: where it is, what is wrong and what to do.</summary>
public sealed record Diagnostic
{
    internal Diagnostic(
        string code,
        bool isError,
        SourceLocation? location,
        LocalizedText message,
        LocalizedText remedy
    )
    {
        Code = code;
        IsError = isError;
        Location = location;
        Message = message;
        Remedy = remedy;
    }

    /// <summary>A stable name for the kind of fault, such as <c>unknown-name</c>.</summary>
    public string Code { get; }

    /// <summary>True for an error, false for a warning.</summary>
    public bool IsError { get; }

    /// <summary>The place, if there is one.</summary>
    public SourceLocation? Location { get; }

    /// <summary>The cause.</summary>
    public LocalizedText Message { get; internal init; }

    /// <summary>What to do about it.</summary>
    public LocalizedText Remedy { get; }

    /// <summary>The input that the fault is about, so that a form can show it beside its field.</summary>
    public string? Input { get; init; }

    /// <summary>The place, cause and remedy on one line, in English.</summary>
    public override string ToString()
    {
        var place = Location is null ? "" : $"{Location}: ";
        var severity = IsError ? "error" : "warning";
        return $"{place}{severity} {Code}: {Message} {Remedy}";
    }
}
