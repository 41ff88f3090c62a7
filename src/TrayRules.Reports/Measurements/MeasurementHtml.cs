using TrayRules.Diagnostics;
using TrayRules.Reports.Html;
using TrayRules.Reports.Svg;
using TrayRules.Studies.Fitting;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports.Measurements;

/// <summary>Writes validations and fits as HTML. The report and the workbench both show it.</summary>
internal sealed class MeasurementHtml(Language language)
{
    /// <summary>A longer table of all points would be read by nobody. JSON has them all.</summary>
    private const int MostListedPoints = 500;

    private readonly ValidationPassages passages = new(language);

    public static string TitleOf(Validation validation, Language language) =>
        MeasurementTexts.Title.Format(
            language,
            validation.Method.Title,
            validation.Label,
            Path.GetFileName(validation.Source.File)
        );

    public static Markup Figures(IReadOnlyList<Validation> validations, Language language)
    {
        var drawings = ParitySvg.AllOf(validations, language).Select(figure => figure.Draw(top: 0));
        return Markup.Join(drawings.Select(drawing => Markup.Of($"<figure>{drawing}</figure>")));
    }

    /// <summary>The errors before a fit and after it, as two series of one plot.</summary>
    public static IReadOnlyList<Validation> SeriesOf(Fit fit, Language language)
    {
        var before = fit.Before with { Label = FitReportTexts.Before.In(language) };
        return fit.After is null ? [before] : [before, fit.After with { Label = FitReportTexts.After.In(language) }];
    }

    public Markup Write(IReadOnlyList<Validation> validations)
    {
        var warnings = validations.Select(passages.Incompleteness).OfType<string>().Select(Warning);
        var details = validations.Select(validation => Details(validation, passages.Details(validation)));
        return Markup.Of(
            $"{warnings}{passages.Statistics(validations).ToHtml()}{Figures(validations, language)}{details}"
        );
    }

    public Markup Write(Fit fit)
    {
        var fitPassages = new FitPassages(fit, language);
        var conclusion = fitPassages.Conclusion().ToList();
        var style = fit.Outcome == FitOutcome.Converged ? "pass" : "fail";
        return Markup.Of(
            $"""
            <p class="verdict {style}">{conclusion[0]}</p>
            {conclusion.Skip(1).Select(Warning)}
            {fitPassages.Summary().Select(passage => passage.ToHtml())}
            {Figures(SeriesOf(fit, language), language)}
            {Details(fit.After ?? fit.Before, fitPassages.Details())}
            """
        );
    }

    private static Markup Warning(string text) => Markup.Of($"""<p class="remark warning unread">{text}</p>""");

    private Markup Details(Validation validation, IEnumerable<Passage> details)
    {
        var method = validation.Method;
        var shortLists = validation.Quantities.Where(quantity => quantity.Points.Count <= MostListedPoints);
        var allPoints = shortLists.Select(quantity =>
            passages.PointTable(MeasurementTexts.AllPoints, quantity, quantity.Points)
        );
        return Markup.Of(
            $"""
            <h2>{TitleOf(validation, language)}</h2>
            <p class="source">{method.Fingerprint} · TrayRules {TrayEngine.Version}</p>
            {SummaryHtml.Departures(method, language)}
            <p>{passages.CommonValues(validation)}</p>
            {details.Concat(allPoints).Select(passage => passage.ToHtml())}
            <h3>{SourceLines.Heading.In(language)}</h3>
            {SourceLines.Of(validation.Source, method, language).Select(SummaryHtml.Account)}
            """
        );
    }
}
