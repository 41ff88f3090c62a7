using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Reports;

namespace TrayRules.Cli;

/// <summary>Standard output for results and standard error for diagnostics, always in UTF-8.</summary>
internal sealed record Terminal(Stream Output, Stream Errors)
{
    /// <summary>Standard error is a terminal, where a progress bar makes sense.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Standard output goes to a terminal too.</summary>
    public bool IsOutputShown { get; init; }

    /// <summary>A command that is over within this time shows no progress.</summary>
    public TimeSpan ProgressDelay { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>Whether the reader of standard output has stopped reading, as "head" does.</summary>
    public Func<bool> IsOutputClosed { get; init; } = () => false;

    /// <summary>Writes to standard output.</summary>
    public void Print(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    /// <summary>Writes to standard error.</summary>
    public void Tell(string text) => Errors.Write(Encoding.UTF8.GetBytes(text));

    public void Report(IReadOnlyCollection<Diagnostic> diagnostics, Language language)
    {
        if (diagnostics.Count > 0)
            Tell(TextReports.Of(diagnostics, language));
    }
}
