using System.Globalization;
using System.Text;
using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>
/// Rewrites tokens as text that NCalc reads the way an engineer would. Every operand becomes "t" and its token's index,
/// so NCalc never guesses a type or fails on a Greek name. Exponents, and whatever "not" applies to, get brackets.
/// </summary>
internal sealed class NCalcText(List<Token> tokens)
{
    private readonly StringBuilder text = new();
    private readonly Stack<OpenBracket> outerBrackets = [];

    /// <summary>The innermost open bracket. The whole expression counts as one that no token opened.</summary>
    private OpenBracket bracket = new(opening: null, isCall: false);
    private int index;
    private bool wantsOperand = true;

    private Token Current => tokens[index];

    private Token Previous => tokens[index - 1];

    private Token Next => tokens[index + 1];

    public static int TokenIndex(string placeholder) => int.Parse(placeholder.AsSpan(1), CultureInfo.InvariantCulture);

    public string Write()
    {
        for (index = 0; index < tokens.Count; index++)
        {
            if (wantsOperand)
                WriteOperand();
            else
                WriteOperator();
        }
        return text.ToString();
    }

    private void WriteOperand()
    {
        // A plus sign before an operand changes nothing.
        if (Current.Is("+"))
            return;

        if (Current.Kind is TokenKind.Number or TokenKind.Text or TokenKind.Name)
            WritePlaceholder();
        else if (Current.Is("("))
            Open(isCall: false);
        else if (Current.Is("-"))
            text.Append(" -");
        else if (Current.Is("not") && IsAtStartOfCondition())
            OpenNot();
        else if (IsAtEndOfEmptyCall())
            WriteOperator();
        else
            throw Current.SyntaxError(ExpressionTexts.OperandExpected);
    }

    private bool IsAtStartOfCondition() =>
        index == 0 || Previous is { Kind: TokenKind.Sign, Text: "(" or "," or "and" or "or" or "not" };

    private bool IsAtEndOfEmptyCall() => Current.Is(")") && bracket.IsCall && Previous.Is("(");

    private void WritePlaceholder()
    {
        text.Append('t').Append(index);
        if (Current.Kind == TokenKind.Name && Next.Is("("))
        {
            index++;
            Open(isCall: true);
        }
        else
        {
            wantsOperand = false;
        }
    }

    private void WriteOperator()
    {
        var isEnd = Current.Kind == TokenKind.End;
        var isOperator = Current.Kind == TokenKind.Sign && Current.Text is not ("(" or "not");
        if (!isOperator && !isEnd)
            throw Current.SyntaxError(ExpressionTexts.SignExpected);

        wantsOperand = !Current.Is(")");
        if (Current.Is("^"))
        {
            OpenExponent();
            return;
        }

        CloseExponent();
        if (isEnd || Current.Text is "and" or "or" or "," or ")")
            CloseNots();
        if (Current.Is(","))
            CheckComma();

        if (Current.Is(")"))
            Close();
        else if (!isEnd)
            text.Append(' ').Append(Current.Text).Append(' ');
        else if (bracket.Opening is { } neverClosed)
            throw neverClosed.SyntaxError(ExpressionTexts.BracketNotClosed);
    }

    // min(x, 0,5) would silently be min(x, 0, 5). So a call that has a space after one comma may not have another
    // comma tight between two numbers.
    private void CheckComma()
    {
        if (Next.AfterSpace)
            bracket.HasSpacedComma = true;
        else if (Previous.Kind == TokenKind.Number && Next.Kind == TokenKind.Number)
            bracket.TightComma = Current;

        var hasBothKinds = bracket.HasSpacedComma && bracket.TightComma is not null;
        if (!bracket.IsCall || hasBothKinds)
            throw (bracket.TightComma ?? Current).SyntaxError(ExpressionTexts.NoDecimalComma);
    }

    private void Open(bool isCall)
    {
        outerBrackets.Push(bracket);
        bracket = new(Current, isCall);
        text.Append('(');
        if (outerBrackets.Count > Limits.ExpressionBrackets)
            throw Tokenizer.TooLong(Current.Location);
    }

    private void Close()
    {
        if (outerBrackets.Count == 0)
            throw Current.SyntaxError(ExpressionTexts.BracketNotOpened);
        bracket = outerBrackets.Pop();
        text.Append(')');
    }

    private void OpenExponent()
    {
        if (bracket.InExponent)
            throw Current.SyntaxError(ExpressionTexts.PowerOfPower);
        text.Append("**(");
        bracket.InExponent = true;
    }

    private void CloseExponent()
    {
        if (bracket.InExponent)
            text.Append(')');
        bracket.InExponent = false;
    }

    private void OpenNot()
    {
        text.Append("not (");
        bracket.OpenNots++;
    }

    private void CloseNots()
    {
        text.Append(')', bracket.OpenNots);
        bracket.OpenNots = 0;
    }

    /// <summary>A bracket that the author wrote, and what has been met inside it so far.</summary>
    private sealed class OpenBracket(Token? opening, bool isCall)
    {
        public Token? Opening => opening;

        public bool IsCall => isCall;

        public bool InExponent { get; set; }

        public int OpenNots { get; set; }

        public bool HasSpacedComma { get; set; }

        /// <summary>A comma between two numbers, with no space after it.</summary>
        public Token? TightComma { get; set; }
    }
}
