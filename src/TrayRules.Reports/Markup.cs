using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using TrayRules.Diagnostics;

namespace TrayRules.Reports;

/// <summary>
/// HTML, MathML or SVG that is safe to write out. It is made from interpolated strings, whose holes are escaped unless
/// they are markup.
/// </summary>
public sealed class Markup
{
    /// <summary>No markup.</summary>
    public static readonly Markup Empty = new("");

    private readonly string text;

    private Markup(string text) => this.text = text;

    /// <summary>Markup from an interpolated string.</summary>
    public static Markup Of(Builder markup) => new(markup.Text.ToString());

    /// <summary>For the project's own resources, never for anything that a user wrote.</summary>
    internal static Markup Trusted(string text) => new(text);

    /// <summary>Parts, one after another.</summary>
    public static Markup Join(IEnumerable<Markup> parts) => new(string.Concat(parts));

    /// <inheritdoc/>
    public override string ToString() => text;

    /// <summary>Escapes the holes of an interpolated string. The compiler calls it.</summary>
    [InterpolatedStringHandler]
    public readonly struct Builder(int literalLength, int formattedCount)
    {
        internal StringBuilder Text { get; } = new(literalLength + (formattedCount * 16));

        /// <summary>
        /// Markup as it is written. A line break and the indent after it are only layout: inside a tag they become one
        /// space, and elsewhere nothing. An empty line gives a real line break.
        /// </summary>
        public void AppendLiteral(string literal)
        {
            var rest = literal.AsSpan();
            while (rest.IndexOfAny('\r', '\n') is >= 0 and var lineEnd)
            {
                Text.Append(rest[..lineEnd]);
                var nextLine = rest[lineEnd..].TrimStart("\r\n ");
                var layout = rest[lineEnd..^nextLine.Length];
                if (IsInsideTag())
                    Text.Append(' ');
                else if (layout.Count('\n') > 1)
                    Text.Append('\n');
                rest = nextLine;
            }
            Text.Append(rest);
        }

        /// <summary>Markup, which is not escaped.</summary>
        public void AppendFormatted(Markup? markup) => Text.Append(markup);

        /// <summary>Parts of markup.</summary>
        public void AppendFormatted(IEnumerable<Markup> parts) => Text.AppendJoin("", parts);

        /// <summary>A coordinate or a count.</summary>
        public void AppendFormatted(double number) =>
            Text.Append(Math.Round(number, 1).ToString(CultureInfo.InvariantCulture));

        /// <summary>Text, which is escaped.</summary>
        public void AppendFormatted(string? words)
        {
            foreach (var letter in words ?? "")
            {
                _ = letter switch
                {
                    '<' => Text.Append("&lt;"),
                    '>' => Text.Append("&gt;"),
                    '&' => Text.Append("&amp;"),
                    '"' => Text.Append("&quot;"),
                    // XML allows neither of these, even escaped.
                    '\uFFFE' or '\uFFFF' => Text.Append(' '),
                    _ when PlainText.IsUnsafe(letter) => Text.Append(' '),
                    _ => Text.Append(letter),
                };
            }
        }

        // Users' text is escaped, so every angle bracket so far is markup.
        private bool IsInsideTag()
        {
            for (var index = Text.Length - 1; index >= 0; index--)
            {
                if (Text[index] is '<' or '>')
                    return Text[index] == '<';
            }
            return false;
        }
    }
}
