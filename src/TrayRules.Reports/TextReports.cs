using TrayRules.Batches;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Reports.Text;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Studies.Comparing;
using TrayRules.Studies.Explaining;
using TrayRules.Studies.Measuring;
using TrayRules.Studies.Records;

namespace TrayRules.Reports;

/// <summary>
/// Plain text for people, as the command line prints it. A run's result is written by <see cref="ResultFormats"/>.
/// </summary>
public static class TextReports
{
    /// <summary>Diagnostics as compilers give them: the place, the cause, the line at fault, and the remedy.</summary>
    public static string Of(IEnumerable<Diagnostic> diagnostics, Language language) =>
        DiagnosticText.Render(diagnostics, language);

    /// <summary>A method's workflows, inputs, coefficients, checks and errata, and its evidence.</summary>
    public static string Of(Method method, IReadOnlyList<EvidenceResult> evidence, Language language) =>
        new MethodText(method, evidence, language).Render();

    /// <summary>The outcome of a batch: its rules, its remarks and its counts.</summary>
    public static string Of(RowLayout layout, BatchSummary summary, Language language) =>
        BatchText.Render(layout, summary, language);

    /// <summary>What a change of the rules does to some cases.</summary>
    public static string Of(IReadOnlyList<CaseDifference> differences, Language language) =>
        new DifferenceText(differences, language).Render();

    /// <summary>Several methods side by side.</summary>
    public static string Of(MethodComparison comparison, Language language) =>
        new ComparisonText(comparison, language).Render();

    /// <summary>What verifying a record found.</summary>
    public static string Of(Verification verification, Language language) =>
        new VerificationText(verification, language).Render();

    /// <summary>The tree under one value, and what it is most sensitive to.</summary>
    public static string Of(Explanation explanation, Language language) =>
        ExplanationText.Render(explanation, language);

    /// <summary>
    /// The verdict and the limiting check in one sentence, and then a line for each of the run's caveats.
    /// </summary>
    public static IReadOnlyList<string> Conclusion(RunResult result, Language language)
    {
        var summary = new Summary(Summary.ForPeople(result), language);
        return [summary.Conclusion, .. summary.Caveats];
    }

    /// <summary>
    /// What was read from a file of sections and from the method's replaced tables, and what was left out.
    /// </summary>
    public static string Accounts(SourceAccount? sections, Method method, Language language)
    {
        var page = new TextPage();
        SharedText.WriteAccounts(page, sections, method, language);
        return page.ToString();
    }

    /// <summary>
    /// The account of a file of sections as unwrapped lines: a title, the entries with an indent, and the warnings.
    /// </summary>
    public static IReadOnlyList<string> AccountLines(SourceAccount sections, Language language, string indent)
    {
        var account = SourceLines.Of(sections, language);
        var warnings = sections.Warnings.Select(warning => SourceLines.Warning(warning, language));
        return [account.Title, .. account.Lines.Select(line => indent + line), .. warnings];
    }

    /// <summary>The line that says which rules these are: their folder and their fingerprint.</summary>
    public static string RulesLine(Method method, Language language) => SharedText.RulesLine(method, language);

    /// <summary>An input's choices, bounds and default, in words.</summary>
    public static string Terms(Input input, Language language) => PackFacts.Terms(input, language);

    /// <summary>Rows of words in aligned columns. The first row is the header.</summary>
    public static string Table(IEnumerable<string[]> rows)
    {
        var page = new TextPage();
        page.Table([.. rows], isLeft: _ => true);
        return page.ToString();
    }
}
