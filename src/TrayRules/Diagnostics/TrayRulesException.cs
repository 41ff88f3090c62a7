namespace TrayRules.Diagnostics;

/// <summary>Thrown when nothing can be calculated: a file is unreadable, or the rules are broken.</summary>
public sealed class TrayRulesException : Exception
{
    /// <summary>Carries each of these faults once.</summary>
    public TrayRulesException(params IEnumerable<Diagnostic> diagnostics) => Diagnostics = [.. diagnostics.Distinct()];

    /// <summary>Every fault that was found.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <inheritdoc/>
    public override string Message => string.Join(Environment.NewLine, Diagnostics);

    /// <summary>Throws all the diagnostics if any of them is an error.</summary>
    public static void ThrowIfErrors(IReadOnlyCollection<Diagnostic> diagnostics)
    {
        if (diagnostics.Any(diagnostic => diagnostic.IsError))
            throw new TrayRulesException(diagnostics);
    }
}
