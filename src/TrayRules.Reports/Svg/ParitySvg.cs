using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Reports.Measurements;
using TrayRules.Reports.Text;
using TrayRules.Results;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports.Svg;

/// <summary>
/// Draws one measured quantity: calculated against measured with bands of error, and under that the errors against
/// each input that varies.
/// </summary>
internal sealed class ParitySvg : IDrawing
{
    private const double ParityLeft = 70;
    private const double ParityTop = 32;
    private const double ParitySide = 330;
    private const double LegendLeft = 440;
    private const double PanelsTop = ParityTop + ParitySide + 52;
    private const int PanelsPerRow = 3;
    private const int MostPanels = 12;
    private const double PanelHeight = 130;
    private const double RowHeight = PanelHeight + 50;
    private const int LongestTitle = 85;

    /// <summary>Numbers that span more than this factor get logarithmic axes.</summary>
    private const double WidestLinearSpan = 100;

    /// <summary>
    /// The bands of error, in per cent. The wider comes first, so that the narrower is drawn over it.
    /// </summary>
    private static readonly int[] Bands = [20, 10];

    private readonly List<ParitySeries> series;
    private readonly List<PointInput> inputs;
    private readonly Language language;

    private ParitySvg(List<ParitySeries> series, Language language)
    {
        this.series = series;
        this.language = language;
        var all = series.SelectMany(one => one.Validation.Inputs).DistinctBy(input => input.Heading.Name);
        inputs = [.. all.Where(Varies).Take(MostPanels)];
    }

    public double Height => PanelsTop + (Math.Ceiling(inputs.Count / (double)PanelsPerRow) * RowHeight) - 10;

    private MeasuredQuantity Quantity => series[0].Quantity;

    /// <summary>A drawing for each quantity. Methods that give it in the same unit share one.</summary>
    public static IEnumerable<ParitySvg> AllOf(IReadOnlyList<Validation> validations, Language language)
    {
        List<ParitySeries> all = [];
        foreach (var (index, validation) in validations.Index())
            all.AddRange(validation.Quantities.Select(quantity => new ParitySeries(index, validation, quantity)));

        var drawable = all.Where(one => one.Quantity.Points.Count > 0);
        var groups = drawable.GroupBy(one => $"{one.Quantity.Name} {one.Quantity.Heading.Unit.Name}");
        return groups.Select(group => new ParitySvg([.. group], language));
    }

    public Markup Draw(double top)
    {
        var title = $"{Quantity.Heading.Title.In(language)} ({Quantity.Name})";
        return Markup.Of(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" class="figure parity" y="{top}" role="img"
                 width="{FigureSvg.Width}" height="{Height}" viewBox="0 0 {FigureSvg.Width} {Height}"
                 font-family="{FigureSvg.FontFamily}" font-size="{FigureSvg.FontSize}"
                 color="#1a202c" fill="currentColor">
              <title>{title}</title>
              <rect class="paper" width="{FigureSvg.Width}" height="{Height}" fill="#fff"/>
              <text x="{ParityLeft}" y="19" font-size="13" font-weight="bold">{LabelText.Shorten(
                title,
                LongestTitle
            )}</text>
              {ParityPlot()}
              {Legend()}
              {inputs.Select(ErrorPlot)}
            </svg>
            """
        );
    }

    private static bool Varies(PointInput input)
    {
        var known = input.Values.OfType<Value>();
        return known.FirstOrDefault() is { } first && known.Any(value => !value.SameAs(first));
    }

    private static Markup Band(Markup outline) =>
        Markup.Of($"""<polygon points="{outline}" fill="#38a169" fill-opacity=".14"/>""");

    private static Markup Line(Markup outline) =>
        Markup.Of($"""<polygon points="{outline}" fill="none" stroke="currentColor" stroke-width=".8"/>""");

    private static FigureAxis AxisFor(LocalizedText title, List<double> numbers, bool mayBeLog)
    {
        var least = numbers.Min();
        var greatest = numbers.Max();
        if (mayBeLog && least > 0 && greatest > WidestLinearSpan * least)
            return new(title, least, greatest, IsLog: true);

        // A margin keeps the marks off the frame, but it never takes a positive quantity below zero.
        var margin = 0.04 * (greatest > least ? greatest - least : Math.Abs(greatest));
        return new(title, least >= 0 ? Math.Max(0, least - margin) : least - margin, greatest + margin);
    }

    private Markup ParityPlot()
    {
        var points = series
            .SelectMany(
                one => one.Quantity.Points,
                (one, point) => MarkOf(one, point, point.Measured, point.Calculated)
            )
            .ToList();
        var unit = Quantity.Heading.Unit.Typeset.Name;
        LocalizedText Titled(LocalizedText title) =>
            unit.English.Length == 0 ? title : LocalizedText.Join(", ", [title, unit]);

        var numbers = points.SelectMany(point => new[] { point.At.X, point.At.Y }).ToList();
        var axis = AxisFor(Titled(MeasurementTexts.Measured), numbers, mayBeLog: true);
        var corner = new Pixel(ParityLeft + ParitySide, ParityTop + ParitySide);
        var panel = new ScatterPanel(
            new(ParityLeft, ParityTop),
            corner,
            axis,
            axis with
            {
                Title = Titled(MeasurementTexts.Calculated),
            },
            language
        );

        var bands = Bands.Select(percent =>
            panel.Between(x => x * (100 - percent) / 100, x => x * (100 + percent) / 100)
        );
        return Markup.Join([
            .. bands.Select(Band),
            panel.Axes(),
            Line(panel.Between(x => x, x => x)),
            panel.Marks(points),
        ]);
    }

    private Markup ErrorPlot(PointInput input, int index)
    {
        var words = input.Values.OfType<Value>().Select(value => value.Text).Distinct().ToList();
        var isOfWords = input.Heading.Choices is not null;
        var points = series.SelectMany(one => ErrorsAgainst(input, one, isOfWords ? words : null)).ToList();
        if (points.Count == 0)
            return Markup.Empty;

        var title = input.Heading.Typeset.AxisTitle;
        var xAxis = new FigureAxis(title, 0.5, words.Count + 0.5, Labels: words);
        if (!isOfWords)
            xAxis = AxisFor(title, points.ConvertAll(point => point.At.X), mayBeLog: true);
        List<double> errors = [.. points.Select(point => point.At.Y), -Bands[^1], Bands[^1]];
        var yAxis = AxisFor(MeasurementTexts.ErrorAxis, errors, mayBeLog: false);

        const double ColumnWidth = FigureSvg.Width / PanelsPerRow;
        var topLeft = new Pixel(
            (index % PanelsPerRow * ColumnWidth) + 50,
            PanelsTop + (index / PanelsPerRow * RowHeight)
        );
        var panel = new ScatterPanel(
            topLeft,
            new(topLeft.X + ColumnWidth - 68, topLeft.Y + PanelHeight),
            xAxis,
            yAxis,
            language
        );
        var bands = Bands.Select(percent => panel.Between(_ => -percent, _ => percent));
        return Markup.Join([
            .. bands.Select(Band),
            panel.Axes(),
            Line(panel.Between(_ => 0, _ => 0)),
            panel.Marks(points),
        ]);
    }

    /// <param name="input">The input along the axis.</param>
    /// <param name="one">The series.</param>
    /// <param name="words">The words along the axis; null for numbers.</param>
    private static IEnumerable<ScatterPoint> ErrorsAgainst(PointInput input, ParitySeries one, List<string>? words)
    {
        // Another method may hold the input in another unit, or not know it.
        var own = one.Validation.Inputs.FirstOrDefault(other => other.Heading.Name == input.Heading.Name);
        var values = own?.Heading.Unit.Name == input.Heading.Unit.Name ? own.Values : input.Values;
        foreach (var point in one.Quantity.Points)
        {
            if (point.Error is { } error && values.ElementAtOrDefault(point.Index) is { } value)
                yield return MarkOf(
                    one,
                    point,
                    words is null ? value.Number : words.IndexOf(value.Text) + 1,
                    100 * error
                );
        }
    }

    private static ScatterPoint MarkOf(ParitySeries one, MeasuredPoint point, double x, double y) =>
        new(point.Name, new(x, y), one.Index, IsHollow: point.Warnings.Count > 0);

    private Markup Legend()
    {
        const int WrapWidth = 48;
        const double LineHeight = 14;
        List<Markup> parts = [];
        var top = ParityTop + 10;
        void Add(Markup sample, params string[] paragraphs)
        {
            parts.Add(sample);
            foreach (var line in paragraphs.SelectMany(paragraph => TextPage.Wrap(paragraph, WrapWidth)))
            {
                parts.Add(
                    Markup.Of(
                        $"""<text x="{LegendLeft + 20}" y="{top + 4}">{LabelText.Shorten(line, WrapWidth + 2)}</text>"""
                    )
                );
                top += LineHeight;
            }
            top += 8;
        }

        foreach (var one in series)
        {
            var cells = new ValidationPassages(language).CellsOf(one.Quantity.Statistics);
            var figures = MeasurementTexts.SeriesFigures.Format(language, cells[1], cells[2], cells[0]);
            Add(ScatterPanel.Mark(new(LegendLeft, top), one.Index, isHollow: false), one.Validation.Label, figures);
        }
        if (series.Exists(one => one.Quantity.Points.Any(point => point.Warnings.Count > 0)))
            Add(
                ScatterPanel.Mark(new(LegendLeft, top), series[0].Index, isHollow: true),
                MeasurementTexts.HollowMark.In(language)
            );

        Add(Line(Markup.Of($"{LegendLeft - 10},{top} {LegendLeft + 10},{top}")), MeasurementTexts.Parity.In(language));
        foreach (var (index, percent) in Bands.Index().Reverse())
        {
            var left = LegendLeft - 10;
            var right = LegendLeft + 10;
            var swatch = Band(Markup.Of($"{left},{top - 6} {right},{top - 6} {right},{top + 6} {left},{top + 6}"));
            Add(Markup.Join(Enumerable.Repeat(swatch, index + 1)), MeasurementTexts.Band.Format(language, percent));
        }
        return Markup.Join(parts);
    }

    /// <summary>One method's points. Its index gives its mark, which is the same in every drawing.</summary>
    private sealed record ParitySeries(int Index, Validation Validation, MeasuredQuantity Quantity);
}
