using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Reports.Html;
using TrayRules.Reports.Measurements;
using TrayRules.Reports.Svg;
using TrayRules.Studies.Fitting;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports;

/// <summary>Validations and fits, in each of the <see cref="Formats"/>.</summary>
public static class MeasurementReports
{
    /// <summary>The names of the formats.</summary>
    public static IReadOnlyList<string> Formats { get; } = ["text", "json", "html", "svg"];

    /// <summary>Writes one method against measurements, or several side by side.</summary>
    public static void Write(IReadOnlyList<Validation> validations, string format, Stream output, Language language)
    {
        if (format == "json")
            JsonOutput.WriteDocument(output, json => new MeasurementJson(json, language).WriteMembers(validations));
        else if (format == "html")
            WritePage(MeasurementTexts.PageTitle, Html(validations, language), output, language);
        else if (format == "svg")
            WritePlots(validations, Conclusion(validations, language), output, language);
        else
            output.Write(Encoding.UTF8.GetBytes(new MeasurementText(language).Render(validations)));
    }

    /// <summary>Writes a fit.</summary>
    public static void Write(Fit fit, string format, Stream output, Language language)
    {
        if (format == "json")
            JsonOutput.WriteDocument(output, json => new MeasurementJson(json, language).WriteMembers(fit));
        else if (format == "html")
            WritePage(FitReportTexts.PageTitle, Html(fit, language), output, language);
        else if (format == "svg")
            WritePlots(MeasurementHtml.SeriesOf(fit, language), Conclusion(fit, language), output, language);
        else
            output.Write(Encoding.UTF8.GetBytes(new MeasurementText(language).Render(fit)));
    }

    /// <summary>The body of the HTML report, for a page of one's own.</summary>
    public static Markup Html(IReadOnlyList<Validation> validations, Language language) =>
        new MeasurementHtml(language).Write(validations);

    /// <summary>The same for a fit.</summary>
    public static Markup Html(Fit fit, Language language) => new MeasurementHtml(language).Write(fit);

    /// <summary>A line for each quantity of each method.</summary>
    public static IReadOnlyList<string> Conclusion(IReadOnlyList<Validation> validations, Language language) =>
        [.. validations.SelectMany(new ValidationPassages(language).Conclusion)];

    /// <summary>How a fit ended, and then a line for each thing to mind.</summary>
    public static IReadOnlyList<string> Conclusion(Fit fit, Language language) =>
        [.. new FitPassages(fit, language).Conclusion()];

    private static void WritePage(LocalizedText title, Markup body, Stream output, Language language) =>
        HtmlPage.Write(output, title.In(language), [Markup.Of($"<h1>{title.In(language)}</h1>"), body], language);

    private static void WritePlots(
        IReadOnlyList<Validation> series,
        IReadOnlyList<string> conclusion,
        Stream output,
        Language language
    )
    {
        List<string> footer = [];
        foreach (var validation in series.DistinctBy(validation => validation.Method.Fingerprint))
        {
            var method = validation.Method;
            var file = Path.GetFileName(validation.Source.File);
            footer.Add($"{file}; {method.Id}, {ReportWords.ShortFingerprint(method.Fingerprint)}");
            footer.AddRange(Summary.DeparturesOf(method, language));
        }
        SvgPicture.Write(ParitySvg.AllOf(series, language), [.. footer, .. conclusion], output);
    }
}
