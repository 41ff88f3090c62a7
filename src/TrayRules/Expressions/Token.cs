using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

internal enum TokenKind
{
    Number,
    Text,
    Name,

    /// <summary>An operator, a bracket or a comma. The words "and", "or" and "not" are signs too.</summary>
    Sign,
    End,
}

/// <summary>One number, word, name or sign of an expression.</summary>
internal sealed record Token(TokenKind Kind, string Text, SourceLocation Location, bool AfterSpace)
{
    public bool Is(string sign) => Kind == TokenKind.Sign && Text == sign;

    /// <summary>A syntax error at this token, for the caller to throw.</summary>
    public TrayRulesException SyntaxError(LocalizedText advice)
    {
        object found = Kind == TokenKind.End ? ExpressionTexts.TheEnd : Text;
        return RuleMessages.Syntax.Stop(Location, found, advice);
    }
}
