using TrayRules.Diagnostics;
using TrayRules.Studies.Fitting;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports.Measurements;

/// <summary>Words a fit: its values, its errors before and after, and what to mind.</summary>
internal sealed class FitPassages(Fit fit, Language language)
{
    private const int ValueDigits = 6;
    private const int ErrorDigits = 3;

    private readonly ValidationPassages validation = new(language);

    public IEnumerable<Passage> Summary()
    {
        if (fit.After is not null)
            yield return Coefficients();
        yield return Errors();
    }

    public IEnumerable<Passage> Details() => validation.Details(fit.After ?? fit.Before);

    /// <summary>How it ended, and then each thing to mind.</summary>
    public IEnumerable<string> Conclusion()
    {
        var errors = fit.Options.UsesAbsoluteErrors ? FitReportTexts.AbsoluteErrors : FitReportTexts.RelativeErrors;
        var outcome = fit.Outcome == FitOutcome.Converged ? FitReportTexts.Converged : FitReportTexts.Failed;
        yield return outcome.Format(language, fit.Count, errors);
        foreach (var finding in fit.Findings)
            yield return SourceLines.Warning(finding, language);
        if (validation.Incompleteness(fit.Before) is { } warning)
            yield return warning;
    }

    private Passage Coefficients()
    {
        LocalizedText[] header =
        [
            FitReportTexts.Coefficient,
            FitReportTexts.Old,
            FitReportTexts.Fitted,
            FitReportTexts.StandardError,
            FitReportTexts.Interval,
        ];
        var fitted = fit.Coefficients.Where(coefficient => coefficient.Value is not null);
        return new(FitReportTexts.Coefficients.In(language))
        {
            Rows = [ReportWords.Translate(header, language), .. fitted.Select(RowOf)],
        };
    }

    private string[] RowOf(FittedCoefficient fitted)
    {
        var coefficient = fitted.Coefficient;
        var value = fitted.Value!.Value;
        var name = $"{coefficient.Name}, {coefficient.Heading.Unit.Name.In(language)}".TrimEnd(',', ' ');
        var error = fitted.StandardError is { } size ? NumberText.Format(size, ErrorDigits, language) : null;
        var interval = fitted.Margin is { } margin ? $"{Number(value - margin)} … {Number(value + margin)}" : null;
        return
        [
            name,
            Number(coefficient.Number),
            Number(value),
            error ?? ReportWords.NoValue,
            interval ?? ReportWords.NoValue,
        ];
    }

    private string Number(double number) => NumberText.Format(number, ValueDigits, language);

    private Passage Errors()
    {
        List<string[]> rows = [validation.StatisticsHeader(LocalizedText.Empty)];
        foreach (var (index, quantity) in fit.Before.Quantities.Index())
        {
            void AddRow(string title, LocalizedText stage, ErrorStatistics? statistics)
            {
                if (statistics is not null)
                    rows.Add([title, stage.In(language), .. validation.CellsOf(statistics)]);
            }

            AddRow(validation.TitleOf(quantity), FitReportTexts.Before, quantity.Statistics);
            AddRow("", FitReportTexts.After, fit.After?.Quantities[index].Statistics);
            AddRow("", FitReportTexts.LeftOut, fit.LeftOutErrors.GetValueOrDefault(quantity.Name));
        }

        List<string> lines = [MeasurementTexts.WhatErrorsAre.In(language)];
        if (fit.Folds > 0)
            lines.Add(FitReportTexts.WhatLeftOutIs.Format(language, fit.Folds));
        lines.AddRange(fit.Notes.Select(note => note.In(language)));
        return new(MeasurementTexts.Errors.In(language))
        {
            Rows = rows,
            WordColumns = 2,
            Lines = lines,
        };
    }
}
