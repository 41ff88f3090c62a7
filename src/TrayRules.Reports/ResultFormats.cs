using TrayRules.Reports.Csv;
using TrayRules.Reports.Html;
using TrayRules.Reports.Json;
using TrayRules.Reports.Svg;
using TrayRules.Reports.Text;
using TrayRules.Reports.Workbooks;
using TrayRules.Results;

namespace TrayRules.Reports;

/// <summary>
/// The built-in formats of a result. To add one, write its <see cref="IResultRenderer"/> and list it here.
/// </summary>
public static class ResultFormats
{
    /// <summary>
    /// Every format. Give each a run that was made with its <see cref="IResultRenderer.OptionsFor"/>.
    /// </summary>
    public static IReadOnlyList<IResultRenderer> All { get; } =
    [
        new TextRenderer(),
        new JsonRenderer(),
        new CsvRenderer(),
        new HtmlRenderer(),
        new SvgRenderer(),
        new WorkbookRenderer(),
    ];

    /// <summary>
    /// CSV that Excel opens by a double click: with a byte-order mark and, in Russian, semicolons and decimal commas.
    /// </summary>
    public static IStreamingRenderer CsvForExcel { get; } = new CsvRenderer(isForExcel: true);

    /// <summary>A format by its name, such as "html"; null if there is none.</summary>
    public static IResultRenderer? Find(string format) => All.FirstOrDefault(renderer => renderer.Format == format);

    /// <summary>
    /// SVG of one figure: a chart by its name, <see cref="Figure.Window"/> or <see cref="Figure.Profile"/>.
    /// </summary>
    public static IResultRenderer SvgOf(string figure) => new SvgRenderer(figure);
}
