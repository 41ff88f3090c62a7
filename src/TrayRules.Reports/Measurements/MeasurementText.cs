using TrayRules.Diagnostics;
using TrayRules.Reports.Text;
using TrayRules.Studies.Fitting;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports.Measurements;

/// <summary>
/// Writes validations and fits as plain text. The figures come last, so that they stay on the screen.
/// </summary>
internal sealed class MeasurementText(Language language)
{
    private readonly TextPage page = new();
    private readonly ValidationPassages passages = new(language);

    public string Render(IReadOnlyList<Validation> validations)
    {
        foreach (var validation in validations)
        {
            WriteOpening(
                validation,
                withAccount: validations.First(other => other.Method.Id == validation.Method.Id) == validation
            );
            Write(passages.Details(validation));
        }
        Write([passages.Statistics(validations)]);
        WriteConclusion(validations.Select(passages.Incompleteness).OfType<string>());
        return page.ToString();
    }

    public string Render(Fit fit)
    {
        var fitPassages = new FitPassages(fit, language);
        WriteOpening(fit.Before, withAccount: true);
        Write(fitPassages.Details());
        Write(fitPassages.Summary());
        WriteConclusion(fitPassages.Conclusion());
        return page.ToString();
    }

    private void WriteOpening(Validation validation, bool withAccount)
    {
        page.Gap();
        page.Paragraph(MeasurementHtml.TitleOf(validation, language));
        SharedText.WriteRules(page, validation.Method, language);
        if (withAccount)
            SharedText.WriteAccounts(page, validation.Source, validation.Method, language);
        if (passages.CommonValues(validation) is { Length: > 0 } values)
            page.Paragraph(values);
    }

    private void Write(IEnumerable<Passage> parts)
    {
        foreach (var part in parts)
            part.WriteTo(page);
    }

    private void WriteConclusion(IEnumerable<string> lines)
    {
        if (lines.Any())
            page.Gap();
        foreach (var line in lines)
            page.Paragraph(line);
    }
}
