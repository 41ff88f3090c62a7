using System.Text;
using TrayRules.Reports.Text;

namespace TrayRules.Reports.Svg;

/// <summary>A drawing as wide as a figure.</summary>
internal interface IDrawing
{
    double Height { get; }

    /// <param name="top">Where it starts in a picture that holds several.</param>
    Markup Draw(double top);
}

/// <summary>Writes drawings one under another as an SVG file, with a footer.</summary>
internal static class SvgPicture
{
    private const int FooterWidthInCharacters = 130;
    private const double FooterLineHeight = 12;
    private const double BottomMargin = 8;

    public static void Write(IEnumerable<IDrawing> drawings, IEnumerable<string> footerParagraphs, Stream output)
    {
        List<Markup> drawn = [];
        var top = 0.0;
        foreach (var drawing in drawings)
        {
            drawn.Add(drawing.Draw(top));
            top += drawing.Height;
        }

        List<Markup> footer = [];
        foreach (
            var line in footerParagraphs.SelectMany(paragraph => TextPage.Wrap(paragraph, FooterWidthInCharacters))
        )
        {
            var baseline = top + 10;
            footer.Add(Markup.Of($"""<text x="{PlotArea.Left}" y="{baseline}">{line}</text>"""));
            top += FooterLineHeight;
        }

        var height = top + BottomMargin;
        var picture = Markup.Of(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg"
                 width="{FigureSvg.Width}" height="{height}" viewBox="0 0 {FigureSvg.Width} {height}">
              <rect width="100%" height="100%" fill="#fff"/>
              {drawn}
              <g font-family="{FigureSvg.FontFamily}" font-size="9" fill="#555">{footer}</g>
            </svg>
            """
        );
        output.Write(Encoding.UTF8.GetBytes($"{picture}\n"));
    }
}
