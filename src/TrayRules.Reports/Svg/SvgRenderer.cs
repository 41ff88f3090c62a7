using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Svg;

/// <summary>The diagrams alone, one under another, with a footer that says which rules drew them.</summary>
/// <param name="chart">A chart's name, "window" or "profile"; null for the usual ones.</param>
internal sealed class SvgRenderer(string? chart = null) : IResultRenderer
{
    public string Format => "svg";

    public RunOptions OptionsFor(CaseFile caseFile, RunOptions asked) => asked.With(RunFigures.KindsFor(chart));

    public void Write(RunResult result, Stream output, Language language)
    {
        if (!result.Options.Figures.HasFlag(RunFigures.KindsFor(chart)))
        {
            throw new ArgumentException(
                "The run was not asked for this figure. Give it the renderer's OptionsFor.",
                nameof(result)
            );
        }

        result = Summary.ForPeople(result);
        var figures = RunFigures.Named(result, chart);
        if (figures.Count == 0)
            throw SvgTexts.NoSuchFigure.Stop(null, string.Join(", ", RunFigures.Names(result)));

        var drawings = figures.Select(figure => new FigureSvg(figure, language));
        SvgPicture.Write(drawings, Footer(result, language), output);
    }

    private static List<string> Footer(RunResult result, Language language)
    {
        var rules = $"{result.Method.Id}, {ReportWords.ShortFingerprint(result.Method.Fingerprint)}";
        var origin = result.Case.Title is null ? rules : $"{result.Case.Title}; {rules}";
        var notices = result.Remarks.Where(remark => remark.Kind == RemarkKind.Notice);
        return
        [
            origin,
            .. Summary.DeparturesOf(result.Method, language),
            .. new Summary(result, language).BesideVerdict,
            .. notices.Select(notice => notice.Text.In(language)),
            result.Accuracy.Statement.In(language),
        ];
    }
}
