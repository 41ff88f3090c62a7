using TrayRules.Batches;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Running;
using TrayRules.Sheets.Sections;

namespace TrayRules;

// Reading sections, and running them in memory or as a batch.
public sealed partial class TrayEngine
{
    /// <summary>
    /// Loads the case's method and runs it. Bad values give sections with the verdict <see cref="Verdict.Error"/>.
    /// </summary>
    /// <exception cref="TrayRulesException">
    /// The rules have errors, or the case has faults outside its sections' values.
    /// </exception>
    public RunResult Run(CaseFile caseFile, TraceDetail trace) => Run(LoadMethodFor(caseFile), caseFile, trace);

    /// <summary>
    /// Runs a case on a method that is already loaded, whichever method the case names. It keeps every trace.
    /// </summary>
    /// <exception cref="TrayRulesException">The case has faults outside its sections' values.</exception>
    public RunResult Run(Method method, CaseFile caseFile, TraceDetail trace) =>
        Run(method, caseFile, new RunOptions { Trace = trace, KeepsAllTraces = true });

    /// <summary>The same, with figures, progress and cancellation.</summary>
    /// <exception cref="TrayRulesException">The case has faults outside its sections' values.</exception>
    /// <exception cref="OperationCanceledException">
    /// It was cancelled. It stops at once, even inside a search.
    /// </exception>
    public RunResult Run(
        Method method,
        CaseFile caseFile,
        RunOptions options,
        IProgress<RunProgress>? progress = null,
        CancellationToken cancellation = default
    ) =>
        new CaseRun(Attach(method, caseFile), caseFile, options)
        {
            Progress = progress,
            Cancellation = cancellation,
        }.Execute();

    /// <summary>
    /// The case with a file's sections in place of its own, and the account of that file in
    /// <see cref="CaseFile.Source"/>. The method is that of <see cref="LoadMethodFor"/>.
    /// </summary>
    /// <exception cref="TrayRulesException">
    /// The file cannot be read without a guess, or has too many sections.
    /// </exception>
    public CaseFile ReadSections(Method method, CaseFile caseFile, SectionSource source)
    {
        var choice = source.Choice with { MostSections = source.MostSections };
        var sheet = new SectionFile(method, caseFile, choice, formats).Load(source);
        if (sheet.Layout.Sections.Count > source.MostSections)
            throw new TrayRulesException(source.WhenTooMany ?? CaseFile.TooManySections(source.MostSections));
        return sheet.ApplyTo(caseFile);
    }

    /// <summary>
    /// A first look at a file of sections or a table: what can be chosen in it, and what it seems to be.
    /// </summary>
    /// <exception cref="TrayRulesException">It is neither text, nor a workbook, nor a simulator's file.</exception>
    public SheetOutline Outline(Method method, SectionSource source) =>
        new SheetOutliner(method, formats).Outline(source);

    /// <summary>
    /// Whether pasted text is a simulator's, or has any header that names an input, and so is more than bare values.
    /// </summary>
    public bool HasHeaders(Method method, CaseFile caseFile, byte[] text) =>
        new SectionFile(method, caseFile, new(), formats).Recognises(
            TextFile.Decode(text, "clipboard" + Sheets.DelimitedText.TabSeparatedExtension)
        );

    /// <summary>
    /// Prepares to stream any number of sections. A file is checked to its end here, before any row is calculated.
    /// </summary>
    /// <param name="method">The rules.</param>
    /// <param name="caseFile">The workflow and the common values.</param>
    /// <param name="source">The file of sections; null for the case's own.</param>
    /// <param name="sweep">The points at which to run each section; null to run it once.</param>
    /// <exception cref="TrayRulesException">
    /// The file cannot be read without a guess, or what all rows share has errors.
    /// </exception>
    public Batch OpenBatch(Method method, CaseFile caseFile, SectionSource? source = null, Sweep? sweep = null) =>
        new(Attach(method, caseFile), caseFile, source, sweep ?? Sweep.None, formats);
}
