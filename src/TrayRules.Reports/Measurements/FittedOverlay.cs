using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Reports.Templates;
using TrayRules.Reports.Text;
using TrayRules.Rules;
using TrayRules.Studies.Fitting;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports.Measurements;

/// <summary>The overlay that holds a converged fit.</summary>
public sealed class FittedOverlay
{
    private const int ErrorDigits = 3;

    private readonly Fit fit;
    private readonly List<FittedCoefficient> fitted;

    /// <exception cref="ArgumentException">The fit has not converged.</exception>
    public FittedOverlay(Fit fit)
    {
        if (fit.After is null)
            throw new ArgumentException("Only a converged fit has values to write.", nameof(fit));
        this.fit = fit;
        fitted = [.. fit.Coefficients.Where(coefficient => coefficient.Value is not null)];
    }

    /// <summary>An overlay of the fitted method that these values will be merged into, if there is one.</summary>
    public SourceText? Replaces { get; init; }

    /// <summary>The data file, the statistics, and all that there is to mind.</summary>
    public LocalizedText Reason
    {
        get
        {
            var errors = fit.Options.UsesAbsoluteErrors ? FitReportTexts.AbsoluteErrors : FitReportTexts.RelativeErrors;
            var file = Path.GetFileName(fit.Before.Source.File);
            List<LocalizedText> sentences =
            [
                FitReportTexts.FittedTo.With(file, fit.Count, errors),
                .. fit.Before.Quantities.Zip(fit.After!.Quantities, ErrorsOf),
                .. StandardErrors(),
                .. Conditions(),
                .. fit.Findings.Select(finding => finding.Message),
            ];
            return LocalizedText.Join(" ", sentences);
        }
    }

    /// <summary>Each input's least and greatest number, or its words, as an overlay writes them.</summary>
    public IEnumerable<KeyValuePair<Heading, string[]>> Ranges =>
        fit.Ranges.Select(range => KeyValuePair.Create(range.Input, range.Values.Select(TextOf).ToArray()));

    /// <summary>The names of the overlays and tables that the fit was made on top of.</summary>
    public IReadOnlyList<string> FittedWith
    {
        get
        {
            var method = fit.Before.Method;
            var overlays = method.Overlays.Select(overlay => overlay.Source.Path).Where(path => path != Replaces?.Path);
            var tables = method.ReplacedTables.Select(table => table.ReplacedBy!);
            return [.. overlays.Concat(tables).Select(path => Path.GetFileName(path))];
        }
    }

    /// <summary>A number or a word as it is written in rules.</summary>
    public static string TextOf(Value value) => value.Format(NumberText.AllDigits, Language.English);

    /// <summary>The file's text. Its comments are in the given language, and its reason in both.</summary>
    public string ToYaml(Language language)
    {
        var page = new TextPage();
        page.Line($"overlay: {YamlText.Scalar(fit.Before.Method.Id)}");
        page.Line("reason:");
        page.Line($"en: {YamlText.Quoted(Reason.English)}", TextPage.Indent);
        page.Line($"ru: {YamlText.Quoted(Reason.Russian)}", TextPage.Indent);
        if (FittedWith is [_, ..] files)
            page.Line($"fitted_with: [{string.Join(", ", files.Select(YamlText.Quoted))}]");
        WriteConstants(page);
        WriteTables(page);

        page.Gap();
        page.Line($"# {FitReportTexts.RangeComment.In(language)}");
        page.Line(fit.Ranges.Count == 0 ? "fitted_range: {}" : "fitted_range:");
        foreach (var (input, values) in Ranges)
        {
            var items = input.Choices is null ? values : values.Select(YamlText.Quoted);
            page.Line($"{input.Name}: [{string.Join(", ", items)}]{UnitComment(input)}", TextPage.Indent);
        }
        return page.ToString();
    }

    private static string UnitComment(Heading heading) =>
        heading.Unit.Name.English.Length == 0 ? "" : $"  # {heading.Unit.Name.English}";

    private static string Entry(string key, FittedCoefficient coefficient) =>
        $"{key}: {TextOf(Value.Of(coefficient.Value!.Value))}{UnitComment(coefficient.Coefficient.Heading)}";

    private void WriteConstants(TextPage page)
    {
        var constants = fitted.FindAll(coefficient => coefficient.Coefficient.Column is null);
        if (constants.Count == 0)
            return;
        page.Gap();
        page.Line("constants:");
        foreach (var constant in constants)
            page.Line(Entry(constant.Coefficient.Item, constant), TextPage.Indent);
    }

    private void WriteTables(TextPage page)
    {
        var cells = fitted.FindAll(coefficient => coefficient.Coefficient.Column is not null);
        if (cells.Count == 0)
            return;
        page.Gap();
        page.Line("tables:");
        foreach (var ofTable in cells.GroupBy(cell => cell.Coefficient.Item))
        {
            page.Line($"{ofTable.Key}:", TextPage.Indent);
            page.Line("rows:", 2 * TextPage.Indent);
            var table = (Table)fit.Before.Method.Pack.Find(ofTable.Key)!;
            foreach (var ofRow in ofTable.GroupBy(cell => string.Join('\n', cell.Coefficient.Keys.Select(TextOf))))
                WriteRow(page, table, [.. ofRow]);
        }
    }

    private static void WriteRow(TextPage page, Table table, List<FittedCoefficient> cells)
    {
        var keys = cells[0]
            .Coefficient.Keys.Zip(table.Columns, (key, column) => $"{column.Name}: {YamlText.Scalar(TextOf(key))}");
        var entries = keys.Concat(cells.Select(cell => Entry(cell.Coefficient.Column!, cell)));
        foreach (var (index, entry) in entries.Index())
            page.Line((index == 0 ? "- " : "  ") + entry, 3 * TextPage.Indent);
    }

    private LocalizedText ErrorsOf(MeasuredQuantity before, MeasuredQuantity after)
    {
        var text = FitReportTexts.ErrorsInReason.With(
            before.Name,
            Figures(after.Statistics),
            Figures(before.Statistics)
        );
        if (fit.LeftOutErrors.GetValueOrDefault(before.Name) is not { } leftOut)
            return text;
        return LocalizedText.Join(" ", [text, FitReportTexts.LeftOutInReason.With(Figures(leftOut))]);
    }

    private static LocalizedText Figures(ErrorStatistics statistics)
    {
        var none = LocalizedText.Same(ReportWords.NoValue);
        var bias = statistics.Bias is { } mean ? NumberText.SignedShare(mean) : none;
        var deviation = statistics.Deviation is { } spread ? NumberText.Share(spread) : none;
        return FitReportTexts.BiasAndDeviation.With(bias, deviation);
    }

    private IEnumerable<LocalizedText> StandardErrors()
    {
        static LocalizedText WithName(FittedCoefficient fitted) =>
            LocalizedText
                .Same("{0} {1}")
                .With(fitted.Coefficient.Name, NumberText.Round(fitted.StandardError!.Value, ErrorDigits));

        var known = fitted.FindAll(coefficient => coefficient.StandardError is not null);
        if (known.Count > 0)
            yield return FitReportTexts.StandardErrors.With(LocalizedText.Join("; ", known.Select(WithName)));
    }

    // The values hold only with the rules that they were fitted on.
    private IEnumerable<LocalizedText> Conditions()
    {
        if (FittedWith is [_, ..] files)
            yield return FitReportTexts.OnTopOf.With(string.Join(", ", files));
        var lostCount = fit.Before.LeftOut.Count(point => point.IsNotCalculated);
        if (lostCount > 0)
            yield return FitReportTexts.NotCalculated.With(lostCount);
    }
}
