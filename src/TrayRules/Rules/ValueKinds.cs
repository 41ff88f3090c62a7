using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>What a term of a checked pack gives, when it has a value.</summary>
internal static class ValueKinds
{
    /// <summary>What an input or a table's column holds: words if it has choices, otherwise numbers.</summary>
    public static ValueKind Of(Heading heading) => heading.Choices is null ? ValueKind.Number : ValueKind.Text;

    public static ValueKind KindOf(this Pack pack, Term term) =>
        term switch
        {
            LiteralTerm literal => literal.Value.Kind,
            NameTerm name => pack.KindOf(pack[name.Name]),
            ComparisonTerm or BinaryTerm { IsLogical: true } or UnaryTerm { Operator: Operator.Not } =>
                ValueKind.Condition,
            CallTerm { Form: FunctionForm.Given or FunctionForm.Exists } => ValueKind.Condition,
            CallTerm { Form: FunctionForm.If } choice => pack.KindOf(choice.Operands[1]),
            CallTerm { Form: FunctionForm.OfPack } call => pack.KindOf(call.Result!),
            _ => ValueKind.Number,
        };

    public static ValueKind KindOf(this Pack pack, NamePath path)
    {
        if (path.Item is Check or Search)
            return ValueKind.Condition;
        if (path.Item is not Formula { Equation: null } formula)
            return Of(path.Heading);
        var kinds = formula.Branches.Select(branch =>
            branch.Value is { } value ? pack.KindOf(value.Root) : ValueKind.Absent
        );
        return kinds.FirstOrDefault(kind => kind != ValueKind.Absent, ValueKind.Number);
    }
}
