using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Expressions;

/// <summary>Splits an expression into tokens that know their place, which NCalc's nodes do not.</summary>
internal static class Tokenizer
{
    public static List<Token> Split(YamlScalar scalar)
    {
        var text = scalar.Text;
        if (text.Length > Limits.ExpressionLength)
            throw TooLong(scalar.Location);

        var source = scalar.Location.Source;
        var offsets = scalar.Offsets();
        List<Token> tokens = [];
        var start = 0;
        while (start < text.Length)
        {
            if (char.IsWhiteSpace(text[start]))
            {
                start++;
                continue;
            }
            var (kind, end) = Scan(text, start);
            var location = source.At(offsets[start], offsets[end - 1] + 1 - offsets[start]);
            var isAfterSpace = start > 0 && char.IsWhiteSpace(text[start - 1]);
            tokens.Add(Normalize(new(kind, text[start..end], location, isAfterSpace)));
            start = end;
        }
        if (tokens.Count > Limits.ExpressionTokens)
            throw TooLong(scalar.Location);
        tokens.Add(new(TokenKind.End, "", source.At(offsets[^1], 1), AfterSpace: false));
        return tokens;
    }

    public static TrayRulesException TooLong(SourceLocation location) =>
        RuleMessages.ExpressionTooLong.Stop(
            location,
            Limits.ExpressionLength,
            Limits.ExpressionTokens,
            Limits.ExpressionBrackets
        );

    public static bool IsName(string text) => text.Length > 0 && IsNameStart(text[0]) && text.All(IsNamePart);

    public static bool IsNameStart(char letter) => char.IsLetter(letter) || letter == '_';

    public static bool IsNamePart(char letter) => IsNameStart(letter) || char.IsAsciiDigit(letter);

    private static char At(string text, int index) => index < text.Length ? text[index] : '\0';

    private static bool IsDigitAt(string text, int index) => char.IsAsciiDigit(At(text, index));

    private static ScannedToken Scan(string text, int start)
    {
        var first = text[start];
        if (IsNameStart(first))
            return new(TokenKind.Name, EndOfName(text, start));
        if (char.IsAsciiDigit(first) || (first == '.' && IsDigitAt(text, start + 1)))
            return new(TokenKind.Number, EndOfNumber(text, start));

        // A quote that is never closed goes on as a sign, and is refused as one.
        if (first is '\'' or '"')
        {
            var closingQuote = text.IndexOf(first, start + 1);
            if (closingQuote >= 0)
                return new(TokenKind.Text, closingQuote + 1);
        }
        var isPair = start + 1 < text.Length && text.AsSpan(start, 2) is "**" or "<=" or ">=" or "==" or "!=" or "<>";
        return new(TokenKind.Sign, start + (isPair ? 2 : 1));
    }

    private static int EndOfName(string text, int start)
    {
        var end = start + 1;
        while (IsNamePart(At(text, end)) || (At(text, end) == '.' && IsNameStart(At(text, end + 1))))
            end++;
        return end;
    }

    private static int EndOfNumber(string text, int start)
    {
        var end = start + 1;
        while (IsDigitAt(text, end) || At(text, end) == '.')
            end++;

        var exponentDigits = At(text, end + 1) is '-' or '+' ? end + 2 : end + 1;
        var hasExponent = At(text, end) is 'e' or 'E' && IsDigitAt(text, exponentDigits);
        if (!hasExponent)
            return end;
        end = exponentDigits;
        while (IsDigitAt(text, end))
            end++;
        return end;
    }

    private static Token Normalize(Token token)
    {
        if (token.Kind == TokenKind.Text)
            return token with { Text = token.Text[1..^1] };
        if (token.Kind == TokenKind.Sign)
            return token with { Text = StandardSpelling(token) };
        if (token.Kind == TokenKind.Name)
        {
            var word = token.Text.ToLowerInvariant();
            if (word is "and" or "or" or "not")
                return token with { Kind = TokenKind.Sign, Text = word };
        }
        return token;
    }

    private static string StandardSpelling(Token sign) =>
        sign.Text switch
        {
            "+" or "-" or "*" or "/" or "^" or "(" or ")" or "," => sign.Text,
            "<" or ">" or "<=" or ">=" or "==" or "!=" => sign.Text,
            "**" => "^",
            "=" => "==",
            "<>" or "≠" => "!=",
            "≤" => "<=",
            "≥" => ">=",
            "−" => "-",
            "·" or "×" => "*",
            _ => throw sign.SyntaxError(AdviceOn(sign.Text)),
        };

    private static LocalizedText AdviceOn(string unknownSign) =>
        unknownSign switch
        {
            "%" => ExpressionTexts.NoPercentSign,
            "!" => ExpressionTexts.NoFactorial,
            "&" or "|" => ExpressionTexts.WriteAndOr,
            "?" or ":" => ExpressionTexts.WriteCases,
            "²" or "³" or "√" => ExpressionTexts.WritePowerOrRoot,
            "'" or "\"" => ExpressionTexts.CloseQuote,
            ";" => ExpressionTexts.NoSemicolon,
            _ => ExpressionTexts.AllowedSigns,
        };

    private readonly record struct ScannedToken(TokenKind Kind, int End);
}
