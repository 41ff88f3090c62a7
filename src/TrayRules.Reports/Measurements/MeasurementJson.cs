using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Studies.Fitting;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports.Measurements;

/// <summary>
/// The JSON of "validate" and "fit" (docs/measurements.md). Scripts rely on it: add members freely, but never rename or
/// remove one.
/// </summary>
internal sealed class MeasurementJson(Utf8JsonWriter json, Language language)
{
    private const int FormatVersion = 1;
    private const int WorstPointCount = 5;

    public void WriteMembers(IReadOnlyList<Validation> validations)
    {
        json.WriteNumber("format", FormatVersion);
        Write(validations[0], fit: null);
        json.WriteAny("others", validations.Skip(1), other => Write(other, fit: null));
    }

    public void WriteMembers(Fit fit)
    {
        json.WriteNumber("format", FormatVersion);
        json.WriteBoolean("converged", fit.Outcome == FitOutcome.Converged);
        json.WriteString("outcome", JsonNamingPolicy.SnakeCaseLower.ConvertName(fit.Outcome.ToString()));
        json.WriteString("errors", fit.Options.UsesAbsoluteErrors ? "absolute" : "relative");
        json.WriteNumber("count", fit.Count);
        json.WriteNumber("folds", fit.Folds);
        json.WriteObject("coefficients", () =>
        {
            foreach (var coefficient in fit.Coefficients)
                json.WriteObject(coefficient.Coefficient.Name, () => Write(coefficient));
        });
        json.WriteStrings("notes", fit.Notes.Select(note => note.In(language)));
        Write(fit.After ?? fit.Before, fit);
    }

    private void Write(Validation validation, Fit? fit)
    {
        json.WriteString("label", validation.Label);
        new ResultJson(json, language).Write("method", validation.Method);
        json.WriteSource(validation.Source, language);
        json.WriteObject("common_values", () =>
        {
            foreach (var value in validation.CommonValues.Reverse().DistinctBy(value => value.Name).Reverse())
                json.WriteString(value.Name, value.Text);
        });
        json.WriteBoolean("complete", validation.IsComplete);
        json.WriteObject("quantities", () =>
        {
            foreach (var quantity in validation.Quantities)
                json.WriteObject(quantity.Name, () => Write(quantity, fit));
        });
        json.WriteObjects("left_out", validation.LeftOut, Write);
        json.WriteObjects("outside_ranges", validation.OutsideRanges, Write);
        json.WriteObjects("other_findings", validation.OtherFindings, Write);
        json.WriteNumber("unchecked", validation.UncheckedCount);
        json.WriteObjects("warnings", [.. fit?.Findings ?? [], .. validation.Warnings], (Diagnostic warning) =>
            Write(warning)
        );
        json.WriteStrings("notices", validation.Notices.Select(notice => notice.In(language)));
    }

    private void Write(MeasuredQuantity quantity, Fit? fit)
    {
        json.WriteString("unit", quantity.Heading.Unit.Name.English);
        Write(quantity.Statistics);
        if (fit?.Before.Quantities.First(other => other.Name == quantity.Name) is { } before)
            json.WriteObject("before", () => Write(before.Statistics));
        if (fit?.LeftOutErrors.GetValueOrDefault(quantity.Name) is { } leftOut)
            json.WriteObject("left_out_of_fit", () => Write(leftOut));
        json.WriteStrings("worst", quantity.WorstFirst.Take(WorstPointCount).Select(point => point.Name));
        json.WriteObjects("points", quantity.Points, Write);
    }

    private void Write(ErrorStatistics statistics)
    {
        json.WriteNumber("count", statistics.Count);
        Write("bias", statistics.Bias);
        Write("deviation", statistics.Deviation);
        Write("root_mean_square", statistics.RootMeanSquare);
    }

    private void Write(MeasuredPoint point)
    {
        json.WriteString("name", point.Name);
        json.WriteNumber("measured", point.Measured);
        json.WriteNumber("calculated", point.Calculated);
        Write("error", point.Error);
        if (point.Warnings.Count > 0)
            json.WriteStrings("warnings", point.Warnings);
    }

    private void Write(FittedCoefficient fitted)
    {
        json.WriteNumber("old", fitted.Coefficient.Number);
        Write("value", fitted.Value);
        Write("standard_error", fitted.StandardError);
        Write("margin_95", fitted.Margin);
        json.WriteString("unit", fitted.Coefficient.Heading.Unit.Name.English);
    }

    private void Write(LeftOutPoint point)
    {
        json.WriteString("name", point.Name);
        json.WriteOptional("quantity", point.Quantity);
        json.WriteBoolean("not_calculated", point.IsNotCalculated);
        json.WriteObjects("reasons", point.Reasons, Write);
    }

    private void Write(PointWarning warning)
    {
        json.WriteString("item", warning.Key);
        json.WriteString("message", warning.Text.In(language));
        json.WriteStrings("points", warning.Points);
    }

    private void Write(Diagnostic diagnostic) => json.WriteMembers(diagnostic, language);

    private void Write(string name, double? number)
    {
        if (number is { } known && double.IsFinite(known))
            json.WriteNumber(name, known);
        else
            json.WriteNull(name);
    }
}
