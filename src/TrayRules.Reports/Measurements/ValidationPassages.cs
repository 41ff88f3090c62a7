using TrayRules.Diagnostics;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports.Measurements;

/// <summary>Words how methods compare with measurements.</summary>
internal sealed class ValidationPassages(Language language)
{
    private const int WorstPointCount = 5;
    private const int MostNames = 12;
    private const int MostLines = 30;

    public Passage Statistics(IReadOnlyList<Validation> validations)
    {
        var isSideBySide = validations.Count > 1;
        List<string[]> rows = [StatisticsHeader(isSideBySide ? MeasurementTexts.Method : null)];
        var byName = validations
            .SelectMany(one => one.Quantities, KeyValuePair.Create)
            .GroupBy(pair => pair.Value.Name);
        foreach (var (validation, quantity) in byName.SelectMany(group => group))
        {
            string[] label = isSideBySide ? [validation.Label] : [];
            rows.Add([TitleOf(quantity), .. label, .. CellsOf(quantity.Statistics)]);
        }
        return new(MeasurementTexts.Errors.In(language))
        {
            Rows = rows,
            WordColumns = isSideBySide ? 2 : 1,
            Lines = [MeasurementTexts.WhatErrorsAre.In(language)],
        };
    }

    public string[] StatisticsHeader(LocalizedText? secondColumn)
    {
        LocalizedText?[] titles =
        [
            MeasurementTexts.Quantity,
            secondColumn,
            MeasurementTexts.Points,
            MeasurementTexts.Bias,
            MeasurementTexts.Deviation,
            MeasurementTexts.RootMeanSquare,
        ];
        return ReportWords.Translate(titles.OfType<LocalizedText>(), language);
    }

    public string[] CellsOf(ErrorStatistics statistics) =>
        [
            $"{statistics.Count}",
            statistics.Bias is { } bias ? NumberText.SignedShare(bias).In(language) : ReportWords.NoValue,
            statistics.Deviation is { } deviation ? NumberText.Share(deviation).In(language) : ReportWords.NoValue,
            statistics.RootMeanSquare is { } size ? Number(size) : ReportWords.NoValue,
        ];

    /// <summary>As "tray_drop_pa, Pa".</summary>
    public string TitleOf(MeasuredQuantity quantity) =>
        $"{quantity.Name}, {quantity.Heading.Unit.Name.In(language)}".TrimEnd(',', ' ');

    /// <summary>The worst points, and all that is to be said of particular points.</summary>
    public IEnumerable<Passage> Details(Validation validation)
    {
        foreach (var quantity in validation.Quantities)
            yield return PointTable(MeasurementTexts.WorstPoints, quantity, quantity.WorstFirst.Take(WorstPointCount));

        yield return Warnings(MeasurementTexts.OutsideRanges, validation.OutsideRanges.Select(LineOf));
        var others = validation.OtherFindings.Select(LineOf);
        if (validation.UncheckedCount > 0)
            others = others.Append(MeasurementTexts.Unchecked.Format(language, validation.UncheckedCount));
        yield return Warnings(MeasurementTexts.OtherFindings, others);
        yield return Warnings(MeasurementTexts.LeftOut, LeftOutLines(validation));

        var doubts = validation.Warnings.Select(warning => ReportWords.WithRemedy(warning, language));
        var notices = validation.Notices.Select(notice => notice.In(language));
        yield return Warnings(MeasurementTexts.Warnings, doubts.Concat(notices));
    }

    public Passage PointTable(LocalizedText title, MeasuredQuantity quantity, IEnumerable<MeasuredPoint> points)
    {
        LocalizedText[] header =
        [
            MeasurementTexts.Point,
            MeasurementTexts.Measured,
            MeasurementTexts.Calculated,
            MeasurementTexts.Error,
        ];

        // A scenario's result has the same title as the section's own.
        var scenario = quantity.Name.Contains('.') ? $" ({quantity.Name})" : "";
        return new(title.Format(language, quantity.Heading.AxisTitle) + scenario)
        {
            Rows = [ReportWords.Translate(header, language), .. points.Select(RowOf)],
        };
    }

    /// <summary>Empty if the case gives nothing beside the file.</summary>
    public string CommonValues(Validation validation)
    {
        if (validation.CommonValues.Count == 0)
            return "";
        var values = validation.CommonValues.Select(value => $"{value.Name} = {value.Text}");
        return MeasurementTexts.CommonValues.Format(language, string.Join("; ", values));
    }

    /// <summary>A sentence for each quantity, and one more if points could not be calculated.</summary>
    public IEnumerable<string> Conclusion(Validation validation)
    {
        foreach (var quantity in validation.Quantities)
        {
            var cells = CellsOf(quantity.Statistics);
            yield return MeasurementTexts.Conclusion.Format(
                language,
                validation.Label,
                quantity.Name,
                cells[1],
                cells[2],
                cells[0]
            );
        }
        if (Incompleteness(validation) is { } warning)
            yield return warning;
    }

    public string? Incompleteness(Validation validation)
    {
        var count = validation.LeftOut.Count(point => point.IsNotCalculated);
        return count == 0 ? null : MeasurementTexts.Incomplete.Format(language, validation.Label, count);
    }

    private string Number(double number) => NumberText.Format(number, NumberText.SummaryDigits, language);

    private string[] RowOf(MeasuredPoint point)
    {
        var error = point.Error is { } share ? NumberText.SignedShare(share).In(language) : ReportWords.NoValue;
        return [point.Name, Number(point.Measured), Number(point.Calculated), error];
    }

    private Passage Warnings(LocalizedText title, IEnumerable<string> lines)
    {
        var all = lines.ToList();
        var shown = all.Take(MostLines).ToList();
        if (all.Count > MostLines)
            shown.Add(MeasurementTexts.MoreLines.Format(language, all.Count - MostLines));
        return new(title.In(language)) { Lines = shown, IsWarning = true };
    }

    private string LineOf(PointWarning warning)
    {
        if (warning.Points is [var only])
            return $"{only}: {warning.Text.In(language)}";
        return MeasurementTexts.AtPoints.Format(
            language,
            warning.Points[0],
            warning.Text,
            NamesOf(warning.Points.Skip(1))
        );
    }

    // Points with the same fault share a line, which has the place of the first.
    private IEnumerable<string> LeftOutLines(Validation validation)
    {
        var reasons = validation.LeftOut.SelectMany(
            point => point.Reasons,
            (point, reason) => (point.Name, Reason: reason)
        );
        foreach (var group in reasons.GroupBy(pair => pair.Reason.Message))
        {
            var reason = group.First().Reason;
            var place = reason.Location is null ? "" : $" ({reason.Location})";
            var names = NamesOf(group.Select(pair => pair.Name));
            yield return $"{names}{place}: {ReportWords.WithRemedy(reason, language)}";
        }
    }

    private string NamesOf(IEnumerable<string> points)
    {
        var names = points.ToList();
        var shown = string.Join(", ", names.Take(MostNames));
        return names.Count <= MostNames
            ? shown
            : MeasurementTexts.AndMore.Format(language, shown, names.Count - MostNames);
    }
}
