using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Reports.Text;
using TrayRules.Results;

namespace TrayRules.Reports.Svg;

/// <summary>
/// A simple elevation of the column: each range with its tray and its utilization, the first at the top.
/// </summary>
internal sealed class ElevationSvg(ColumnResult column, ColumnSummary summary, Language language)
{
    /// <summary>With more ranges than this, their table says it better.</summary>
    public const int MostRanges = 12;

    private const double Axis = 80;
    private const double WidestShell = 100;
    private const double HeadHeight = 18;
    private const double TextLeft = 160;
    private const double TrayPitch = 8;
    private const double LineHeight = 14;
    private const double BarWidth = 110;
    private const int LeastTraysDrawn = 8;
    private const int LineLength = 95;
    private const int MostTraysDrawn = 12;

    /// <summary>The utilization that fills a bar's whole width.</summary>
    private const double FullBar = 1.25;

    public Markup Draw()
    {
        List<Markup> ranges = [];
        var top = HeadHeight + 2;
        foreach (var range in column.Ranges)
        {
            ranges.Add(Range(range, top));
            top += HeightOf(range);
        }

        var height = top + HeadHeight + LineHeight;
        var title = ColumnReportTexts.Elevation.In(language);
        return Markup.Of(
            $"""
            <svg class="figure elevation" viewBox="0 0 {FigureSvg.Width} {height}" role="img" aria-label="{title}"
                 font-family="{FigureSvg.FontFamily}" font-size="12">
              {Head(column.Ranges[0], HeadHeight + 2, isTop: true)}
              {ranges}
              {Head(column.Ranges[^1], top, isTop: false)}
              <text class="aside" x="{TextLeft}" y="{top + HeadHeight}">{title}</text>
            </svg>
            """
        );
    }

    private static int TraysDrawnIn(ColumnRange range) =>
        Math.Clamp(range.Sections.Count, LeastTraysDrawn, MostTraysDrawn);

    private static double HeightOf(ColumnRange range) => TraysDrawnIn(range) * TrayPitch;

    // Ranges that share no diameter are drawn in proportion to their own.
    private double HalfWidthOf(ColumnRange range)
    {
        double? SizeOf(ColumnRange one) => one.Tray.FirstOrDefault(value => value.Name == column.Common?.Name)?.Number;

        var share = SizeOf(range) / column.Ranges.Max(SizeOf);
        return WidestShell / 2 * (share is > 0 and <= 1 ? share.Value : 1);
    }

    private Markup Head(ColumnRange range, double level, bool isTop)
    {
        var half = HalfWidthOf(range);
        var sweep = isTop ? 1 : 0;
        return Markup.Of(
            $"""<path class="shell" d="M{Axis - half} {level} a{half} {HeadHeight} 0 0 {sweep} {2 * half} 0"/>"""
        );
    }

    private Markup Range(ColumnRange range, double top)
    {
        var (half, height) = (HalfWidthOf(range), HeightOf(range));
        var trays = Enumerable
            .Range(0, range.HasNoTray ? 0 : TraysDrawnIn(range))
            .Select(index => Tray(index, top, half));
        var firstLine = top + LineHeight + 2;
        var description = TextPage.Wrap(
            string.Join("; ", range.Tray.Concat(range.Totals).Select(Describe)),
            LineLength
        );
        return Markup.Of(
            $"""
            <rect class="shell" x="{Axis - half}" y="{top}" width="{2 * half}" height="{height}"/>
            {trays}
            <path class="leader" d="M{Axis + half} {top} H{FigureSvg.Width}"/>
            <text x="{TextLeft}" y="{firstLine}" font-weight="bold">{range.Name}</text>
            <text x="{TextLeft}" y="{firstLine + LineHeight}">{description[0]}</text>
            <text x="{TextLeft}" y="{firstLine + (2 * LineHeight)}">{description.ElementAtOrDefault(1)}</text>
            {Utilization(range, firstLine + ((1 + Math.Min(description.Count, 2)) * LineHeight))}
            """
        );
    }

    private string Describe(ResultValue value)
    {
        var shown = value.Heading.Typeset.Show(value.Value, NumberText.SummaryDigits).In(language);
        if (value.Number is null)
            return shown;

        // A symbol with a subscript cannot be read as plain text.
        var symbol = value.Heading.Symbol?.In(language);
        return symbol is null || symbol.Contains('_') ? $"{value.Title.In(language)} {shown}" : $"{symbol} = {shown}";
    }

    // Each deck ends in a downcomer, on the left and on the right in turn.
    private static Markup Tray(int index, double top, double half)
    {
        var side = index % 2 == 0 ? 1 : -1;
        var level = top + ((index + 0.4) * TrayPitch);
        return Markup.Of(
            $"""<path class="deck" d="M{Axis - (side * half)} {level} h{side * half * 1.7} v{TrayPitch / 2}"/>"""
        );
    }

    private Markup Utilization(ColumnRange range, double baseline)
    {
        var style = JsonOutput.KeyOf(range.Verdict);
        var used = Math.Min(range.Limiting?.Limiting?.Utilization ?? 0, FullBar) / FullBar * BarWidth;
        var allowed = BarWidth / FullBar;
        var place = range is { Sections.Count: > 1, Limiting: { } section } ? $" ({section.Name})" : "";
        return Markup.Of(
            $"""
            <g class="bar {style}">
              <rect class="track" x="{TextLeft}" y="{baseline - 7}" width="{allowed}" height="6"/>
              <rect class="used" x="{TextLeft}" y="{baseline - 7}" width="{used}" height="6"/>
              <rect class="limit" x="{TextLeft + allowed}" y="{baseline - 9}" width="1" height="10"/>
              <text x="{TextLeft + BarWidth + 6}" y="{baseline}">{summary.OutcomeOf(range)}{place}</text>
            </g>
            """
        );
    }
}
