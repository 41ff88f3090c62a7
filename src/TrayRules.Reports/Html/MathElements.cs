using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Reports.Html;

/// <summary>The small elements of MathML from which a formula is built.</summary>
internal static class MathElements
{
    public static Markup Text(string text) => Markup.Of($"<mtext>{text}</mtext>");

    public static Markup Row(Markup content) => Markup.Of($"<mrow>{content}</mrow>");

    public static Markup Bracketed(Markup content) => Markup.Of($"<mrow><mo>(</mo>{content}<mo>)</mo></mrow>");

    /// <summary>A symbol followed by a small note in square brackets, such as its unit.</summary>
    public static Markup WithNote(Markup symbol, string note) =>
        Markup.Of($"""<mrow>{symbol}<mtext class="aside">[{note}]</mtext></mrow>""");

    /// <summary>A sign that stands between two operands.</summary>
    public static Markup Sign(string sign) => Markup.Of($"""<mo form="infix">{sign}</mo>""");

    public static Markup InfixOperator(Operator sign, Language language) =>
        sign switch
        {
            Operator.And => LogicalWord(HtmlTexts.And, language),
            Operator.Or => LogicalWord(HtmlTexts.Or, language),
            Operator.Subtract => Sign("−"),
            Operator.Multiply => Sign("·"),
            Operator.LessOrEqual => Sign("≤"),
            Operator.GreaterOrEqual => Sign("≥"),
            Operator.Equal => Sign("="),
            Operator.NotEqual => Sign("≠"),
            _ => Sign(sign.Sign()),
        };

    public static Markup LogicalWord(LocalizedText word, Language language) =>
        Markup.Of($"""<mtext class="logic">{word.In(language)}</mtext>""");

    public static Markup Number(double number, int digits, Language language)
    {
        var sign = number < 0 ? Markup.Of($"<mo>−</mo>") : null;
        var magnitude = Magnitude(NumberText.Format(Math.Abs(number), digits, language));
        return Markup.Of($"<mrow>{sign}{magnitude}</mrow>");
    }

    /// <summary>"[W_L]_max" is W with the subscript L, in brackets, with the subscript max.</summary>
    /// <param name="symbol">The symbol as a pack writes it.</param>
    /// <param name="writeLetters">Writes each run of letters, so that it can be a link.</param>
    public static Markup Symbol(string symbol, Func<string, Markup> writeLetters)
    {
        var underscore = symbol.LastIndexOf('_');
        var endsInSubscript = underscore > 0 && underscore > symbol.LastIndexOf(']');
        if (endsInSubscript)
        {
            var stem = Symbol(symbol[..underscore], writeLetters);
            var subscript = writeLetters(symbol[(underscore + 1)..]);
            return Markup.Of($"<msub>{stem}<mtext>{subscript}</mtext></msub>");
        }

        if (symbol is ['[', .., ']'])
        {
            var inner = Symbol(symbol[1..^1], writeLetters);
            return Markup.Of($"<mrow><mtext>[</mtext>{inner}<mtext>]</mtext></mrow>");
        }

        var letters = writeLetters(symbol);
        return Markup.Of($"""<mi mathvariant="normal" class="symbol">{letters}</mi>""");
    }

    // "1.5E-7" is shown as 1.5 times a power of ten.
    private static Markup Magnitude(string text)
    {
        var parts = text.ToLowerInvariant().Split('e');
        var mantissa = parts[0];
        if (parts.Length != 2)
            return Markup.Of($"<mn>{mantissa}</mn>");

        var exponent = parts[1].TrimStart('+').Replace('-', '−');
        return Markup.Of(
            $"""
            <mn>{mantissa}</mn>
            <mo>·</mo>
            <msup><mn>10</mn><mn>{exponent}</mn></msup>
            """
        );
    }
}
