using TrayRules.Cases;
using TrayRules.Diagnostics;

namespace TrayRules.Results;

/// <summary>
/// Writes a result in one format. Register one as a service to add a format, or to replace one of the same name.
/// </summary>
public interface IResultRenderer
{
    /// <summary>The format's name, such as <c>json</c>.</summary>
    string Format { get; }

    /// <summary>
    /// Writes the result, with its trace if it has one. It must not calculate, so that a report cannot disagree with
    /// its run.
    /// </summary>
    void Write(RunResult result, Stream output, Language language);

    /// <summary>The output is not text, so it must not go to a terminal.</summary>
    bool IsBinary => false;

    /// <summary>
    /// The output has a place for errors, so it is worth writing even if nothing could be calculated.
    /// </summary>
    bool ShowsErrors => false;

    /// <summary>The options that a run needs for this format: those that were asked for, and its own.</summary>
    RunOptions OptionsFor(CaseFile caseFile, RunOptions asked) => asked;
}
