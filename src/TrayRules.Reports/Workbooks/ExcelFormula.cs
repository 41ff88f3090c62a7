using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Workbooks;

/// <summary>
/// Writes a term in Excel's language. A name that the run never needed has no cell, and becomes NA(). If an edit in the
/// workbook leads there, the auditor sees #N/A and not a number from the wrong branch.
/// </summary>
/// <param name="pack">For units.</param>
/// <param name="cellOf">The address of a name's cell, or null.</param>
/// <param name="cellOfPart">The address of the cell of a value that a total ran over, or null.</param>
/// <param name="evaluated">The term as the run evaluated it; null for a branch that it did not take.</param>
internal sealed class ExcelFormula(
    Pack pack,
    Func<string, string?> cellOf,
    Func<TraceOperand, string?> cellOfPart,
    TraceFormula? evaluated
)
{
    public const string Unavailable = "NA()";

    /// <summary>Functions that a host program adds have no Excel form.</summary>
    public static bool CanWrite(Term term) => term is not CallTerm { IsFromHost: true } && term.Operands.All(CanWrite);

    public static string Literal(Value value) =>
        value.Kind switch
        {
            ValueKind.Number => NumberText.Format(value.Number, NumberText.AllDigits),
            ValueKind.Text => $"\"{value.Text.Replace("\"", "\"\"")}\"",
            _ => value == Value.True ? "TRUE" : "FALSE",
        };

    /// <summary>Rounds away the noise in a number's last digits, which the engine's tolerance ignores.</summary>
    public static string WithoutNoise(string number) => $"ROUND({number},10)";

    public string Write(Term term) =>
        term switch
        {
            LiteralTerm literal => literal.Name is null ? Literal(literal.Value) : "PI()",
            NameTerm name => cellOf(name.Name) ?? Unavailable,
            UnaryTerm unary => WriteUnary(unary),
            BinaryTerm binary => WriteBinary(binary),
            ComparisonTerm chain => WriteComparisons(chain),
            _ => WriteCall((CallTerm)term),
        };

    // Excel's AND and OR evaluate both sides, so "x > 0 and 1 / x > 2" would give #DIV/0!.
    private static string Logic(Operator sign, string left, string right) =>
        sign == Operator.And ? $"IF({left},{right},FALSE)" : $"IF({left},TRUE,{right})";

    private static bool IsTextLiteral(Term term) => term is LiteralTerm { Value.Kind: ValueKind.Text };

    // In Excel a minus binds tighter than a power: -2^2 is 4. So a unary term is always put in brackets.
    private string WriteOperand(Term term, Precedence needed)
    {
        var needsBrackets = term.Precedence < needed || term is UnaryTerm;
        return needsBrackets ? $"({Write(term)})" : Write(term);
    }

    private string WriteUnary(UnaryTerm unary)
    {
        if (unary.Operator == Operator.Not)
            return $"NOT({Write(unary.Operand)})";
        return $"-{WriteOperand(unary.Operand, Precedence.Atom)}";
    }

    private string WriteBinary(BinaryTerm binary)
    {
        if (binary.IsLogical)
            return Logic(binary.Operator, Write(binary.Left), Write(binary.Right));
        if (binary.Operator == Operator.Power)
            return $"{WriteOperand(binary.Left, Precedence.Atom)}^{WriteOperand(binary.Right, Precedence.Atom)}";

        // The right side needs brackets even at the same precedence, as in a-(b-c).
        var left = WriteOperand(binary.Left, binary.Precedence);
        var right = WriteOperand(binary.Right, binary.Precedence + 1);
        return left + binary.Operator.Sign() + right;
    }

    /// <summary>Excel has no chains of comparisons, so each pair is compared, and all must hold.</summary>
    private string WriteComparisons(ComparisonTerm chain)
    {
        var operands = chain.Operands;
        var pairs = chain.Operators.Select((sign, index) => Compare(operands[index], sign, operands[index + 1]));
        return pairs.Aggregate((left, right) => Logic(Operator.And, left, right));
    }

    private string Compare(Term left, Operator sign, Term right)
    {
        var relation = sign switch
        {
            Operator.Equal => "=",
            Operator.NotEqual => "<>",
            _ => sign.Sign(),
        };
        var isText = IsTextLiteral(left) || IsTextLiteral(right) || evaluated?.ValueOf(left)?.Kind == ValueKind.Text;
        if (isText || evaluated is not { HasTie: true })
            return WriteOperand(left, Precedence.Sum) + relation + WriteOperand(right, Precedence.Sum);

        // The run counted two numbers as equal only by its tolerance, and Excel must do the same.
        var difference = $"{WriteOperand(left, Precedence.Sum)}-{WriteOperand(right, Precedence.Product)}";
        return $"{WithoutNoise(difference)}{relation}0";
    }

    private string WriteCall(CallTerm call)
    {
        if (call.Form == FunctionForm.OfPack)
            return Write(call.Result!);
        if (call.Form == FunctionForm.Total && WriteTotal(call) is { } total)
            return total;

        // Excel cannot calculate these, so they keep the value that they had in the run.
        if (call.Form is FunctionForm.Given or FunctionForm.Exists or FunctionForm.Total || call.IsFromHost)
            return evaluated?.ValueOf(call) is { IsKnown: true } known ? Literal(known) : Unavailable;

        if (call.Form == FunctionForm.InUnit && call.Operands is [NameTerm name, LiteralTerm unit])
            return WriteInUnit(name, unit.Value.Text);

        var arguments = string.Join(",", call.Operands.Select(Write));
        return call.FunctionName switch
        {
            "floor" => $"INT({WithoutNoise(arguments)})",
            "ceiling" => $"(-INT({WithoutNoise($"-({arguments})")}))",
            "round" when call.Operands.Count == 1 => $"ROUND({arguments},0)",
            _ => $"{call.FunctionName.ToUpperInvariant()}({arguments})",
        };
    }

    /// <summary>Null if it has no parts, or more than Excel's functions take.</summary>
    private string? WriteTotal(CallTerm total)
    {
        const int MostArguments = 255;
        if (evaluated?.PartsOf(total) is not { Count: > 0 and <= MostArguments } parts)
            return null;

        var cells = string.Join(",", parts.Select(part => cellOfPart(part) ?? Unavailable));
        return total.FunctionName switch
        {
            "sum" => $"SUM({cells})",
            "least" => $"MIN({cells})",
            "greatest" => $"MAX({cells})",
            _ => null,
        };
    }

    private string WriteInUnit(NameTerm name, string unitName)
    {
        var ownUnit = pack[name.Name].Heading.Unit;
        var (scale, shift) = ownUnit.To(pack.FindUnit(unitName)!);
        var scaled = $"{Write(name)}*{Literal(Value.Of(scale))}";
        return shift == 0 ? $"({scaled})" : $"({scaled}+({Literal(Value.Of(shift))}))";
    }
}
