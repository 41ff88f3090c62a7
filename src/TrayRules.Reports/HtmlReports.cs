using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Reports.Html;
using TrayRules.Rules;
using TrayRules.Studies.Comparing;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports;

/// <summary>
/// A pack's manual, and what a page of one's own needs beside <see cref="SummaryHtml"/> and <see cref="TraceHtml"/>.
/// </summary>
public static class HtmlReports
{
    /// <summary>The CSS for those parts.</summary>
    public static string Styles => HtmlPage.ResultStyles;

    /// <summary>
    /// Writes a whole pack, typeset, as one page, with what <see cref="TrayEngine.ExamineEvidence"/> gave.
    /// </summary>
    public static void WriteManual(
        Method method,
        IReadOnlyList<EvidenceResult> evidence,
        Stream output,
        Language language
    ) => new ManualHtml(method, evidence, language).Write(output);

    /// <summary>Several methods side by side, as a part of a page.</summary>
    public static Markup Of(MethodComparison comparison, Language language) =>
        new ComparisonHtml(comparison, language).Write();

    /// <summary>The titles of the parts of a report's title block, by their keys in a case.</summary>
    public static IReadOnlyDictionary<string, LocalizedText> TitleBlockParts => ColumnReportTexts.DocumentParts;

    /// <summary>An item's symbol as MathML; empty if it has none.</summary>
    public static Markup Symbol(Heading heading, Language language) =>
        heading.Symbol is null ? Markup.Empty : MathWriter.Math(MathWriter.Symbol(heading, language));
}
