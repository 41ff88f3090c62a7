using System.Diagnostics.CodeAnalysis;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Running;
using TrayRules.Studies.Comparing;
using TrayRules.Studies.Explaining;
using TrayRules.Studies.Records;

namespace TrayRules;

// Explaining, comparing and verifying.
[SuppressMessage(
    "Performance",
    "CA1822",
    Justification = "Every study is called on an engine, so that all read alike."
)]
public sealed partial class TrayEngine
{
    /// <summary>Shows how one value or check came about, and what it is most sensitive to.</summary>
    /// <param name="method">The rules.</param>
    /// <param name="caseFile">The case.</param>
    /// <param name="name">A value or a check, such as <c>central.froth_height</c>.</param>
    /// <param name="section">The name of one section; null for all.</param>
    /// <param name="progress">Hears of each section that has been explained.</param>
    /// <param name="cancellation">Stops it before the next section.</param>
    /// <exception cref="TrayRulesException">
    /// There is no such name or section, or the case has faults outside its sections.
    /// </exception>
    public Explanation Explain(
        Method method,
        CaseFile caseFile,
        string name,
        string? section = null,
        IProgress<RunProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        TrayRulesException.ThrowIfErrors(caseFile.Faults);
        method = Attach(method, caseFile);
        if (TotalExplainer.IsTotal(method.Pack, name) || (section is null && TotalExplainer.IsCount(method.Pack, name)))
            return new(method, caseFile, name, TotalExplainer.Explain(method, caseFile, name));

        List<SectionExplanation> explained = [];
        var sections = SectionsNamed(caseFile, section);
        foreach (var wanted in sections)
        {
            cancellation.ThrowIfCancellationRequested();
            explained.Add(new Explainer(method, caseFile, wanted, name).Explain());
            progress?.Report(new(explained.Count, (double)explained.Count / sections.Count));
        }
        var isOfColumn = caseFile.SectionsToRun.Count > 1 && caseFile.WorkflowIn(method.Pack).DesignsRanges;
        return new(method, caseFile, name, explained) { IsOfOwnDesigns = isOfColumn };
    }

    /// <summary>
    /// Shows what a change of the rules does to a case. Each method is taken as it is, without the case's own files.
    /// </summary>
    /// <exception cref="TrayRulesException">The case has faults outside its sections' values.</exception>
    public CaseDifference Diff(
        Method before,
        Method after,
        CaseFile caseFile,
        IProgress<RunProgress>? progress = null,
        CancellationToken cancellation = default
    ) => ResultComparer.Compare(caseFile, before, after, progress, cancellation);

    /// <summary>
    /// Runs one case through several methods. Each takes the inputs, tables and overlays that are for it.
    /// </summary>
    /// <exception cref="TrayRulesException">
    /// No method knows one of the inputs, or the case has faults outside its sections.
    /// </exception>
    public MethodComparison Compare(
        IReadOnlyList<Method> methods,
        CaseFile caseFile,
        RunOptions? options = null,
        IProgress<RunProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var attached = methods.Select(method =>
            Attach(method, MethodComparison.AttachmentsFor(method, methods, caseFile))
        );
        return new([.. attached], caseFile, options ?? new(), new StudyProgress(progress, methods.Count), cancellation);
    }

    /// <summary>
    /// Checks that a record is unaltered, and replays it on the rules inside it and on this engine's.
    /// </summary>
    /// <exception cref="TrayRulesException">A part of the record cannot be read.</exception>
    public Verification Verify(
        AuditRecord record,
        IProgress<RunProgress>? progress = null,
        CancellationToken cancellation = default
    ) => new RecordVerifier(record, Loader, progress, cancellation).Verify(Library);

    private static IReadOnlyList<CaseSection> SectionsNamed(CaseFile file, string? name)
    {
        if (name is null)
            return file.SectionsToRun;
        bool IsNamed(CaseSection section) => section.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
        var named = file.SectionsToRun.Where(IsNamed).ToList();
        if (named.Count > 0)
            return named;
        var hint = Spelling.Hint(name, file.SectionsToRun.Select(section => section.Name));
        throw InputMessages.Usage.Stop(null, CaseTexts.NoSuchSection.With(name, hint), "explain ");
    }
}
