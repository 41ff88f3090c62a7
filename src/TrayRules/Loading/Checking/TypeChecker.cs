using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Loading.Checking;

/// <summary>
/// Checks the names and types in expressions. <see cref="ValueKind.Error"/> is the type of what has been reported
/// already.
/// </summary>
internal sealed class TypeChecker(Pack pack, List<Diagnostic> diagnostics)
{
    private readonly Dictionary<Formula, ValueKind> formulaTypes = [];

    /// <summary>Whether a name is an input's own, and is not reached through a scenario or a search.</summary>
    public static bool IsPlainInput(NamePath path) => path is { Item: Input, Through.Length: 0 };

    public static bool IsQuantityOrColumn(NamePath path) => path.Item is Quantity || IsColumn(path);

    public void Require(Expression? expression, ValueKind wanted, Heading? target = null)
    {
        if (expression is null)
            return;
        Require(expression.Root, wanted);
        if (target is not null)
            CheckChoice(expression.Root, target);
        new UnitChecker(pack, diagnostics).Check(expression.Root, target?.Unit);
    }

    public ValueKind TypeOf(Item item) =>
        item switch
        {
            Formula formula => TypeOf(formula),
            Check => ValueKind.Condition,
            _ => TypeOf(item.Heading),
        };

    public ValueKind TypeOf(Term term)
    {
        switch (term)
        {
            case LiteralTerm literal:
                return literal.Value.Kind;
            case NameTerm name:
                return TypeOfName(name);
            case CallTerm call:
                return TypeOfCall(call);
            case ComparisonTerm comparison:
                CheckComparison(comparison);
                return ValueKind.Condition;
            case UnaryTerm { Operator: Operator.Not } or BinaryTerm { IsLogical: true }:
                RequireOperands(term, ValueKind.Condition);
                return ValueKind.Condition;
            default:
                RequireOperands(term, ValueKind.Number);
                return ValueKind.Number;
        }
    }

    /// <summary>What a name stands for, if that is of the wanted kind.</summary>
    public NamePath? Resolve(NameTerm name, Func<NamePath, bool> isWanted, LocalizedText wanted)
    {
        var path = pack.Resolve(name.Name);
        if (path is null)
        {
            diagnostics.Add(RuleMessages.UnknownName.At(name.Location, Message.Quote(name.Name), Hint(name.Name)));
            return null;
        }
        if (path.Item is Formula { Arguments.Count: > 0 } && !name.MayNameFunction)
        {
            diagnostics.Add(RuleMessages.WrongKind.At(name.Location, name.Name, PackCheckingTexts.Arguments));
            return null;
        }
        if (!isWanted(path))
        {
            diagnostics.Add(RuleMessages.WrongKind.At(name.Location, name.Name, wanted));
            return null;
        }
        return path;
    }

    public NamePath? ResolveValue(NameTerm name) =>
        Resolve(name, path => path.Item is Quantity or Check || IsColumn(path), PackCheckingTexts.Value);

    /// <summary>A table's rows, or a search that may keep several candidates.</summary>
    public NamePath? ResolveSeries(NameTerm name) =>
        Resolve(name, path => path.Item is Search { Keep: > 1 }, PackCheckingTexts.Series);

    private static bool IsColumn(NamePath path) => path.Column >= 0;

    private static bool IsNotWholeTable(NamePath path) => path.Item is not Table || IsColumn(path);

    private static ValueKind TypeOf(Heading heading) => heading.Choices is null ? ValueKind.Number : ValueKind.Text;

    private static LocalizedText Describe(ValueKind type) =>
        type switch
        {
            ValueKind.Number => PackCheckingTexts.Number,
            ValueKind.Text => PackCheckingTexts.Text,
            _ => PackCheckingTexts.Condition,
        };

    // A name may start with searches, as in search.table.column. The hint is about the part that is not known.
    private LocalizedText Hint(string name)
    {
        var parts = name.Split('.');
        var lastIndex = parts.Length - 1;
        var afterSearches = parts.TakeWhile(part => pack.Find(part) is Search).Count();
        if (afterSearches < lastIndex && pack.Find(parts[afterSearches]) is Table table)
            return Spelling.Hint(parts[afterSearches + 1], table.Columns.Select(column => column.Name));
        return Spelling.Hint(parts[Math.Min(afterSearches, lastIndex)], pack.Items.Select(item => item.Name));
    }

    private void Require(Term term, ValueKind wanted)
    {
        var type = TypeOf(term);
        if (type == wanted || type == ValueKind.Error || wanted == ValueKind.Error)
            return;
        var text = Message.Quote(TermPrinter.Names.Print(term));
        diagnostics.Add(RuleMessages.WrongType.At(term.Location, text, Describe(type), Describe(wanted)));
    }

    private void RequireOperands(Term term, ValueKind wanted)
    {
        foreach (var operand in term.Operands)
            Require(operand, wanted);
    }

    private ValueKind TypeOfName(NameTerm name)
    {
        var path = ResolveValue(name);
        if (path is null)
            return ValueKind.Error;
        return IsColumn(path) ? TypeOf(path.Heading) : TypeOf(path.Item);
    }

    private ValueKind TypeOf(Formula formula)
    {
        if (formulaTypes.TryGetValue(formula, out var known))
            return known;
        if (formula.Equation is not null)
            return ValueKind.Number;

        // A formula that leads back to itself finds this entry, so the recursion ends.
        formulaTypes[formula] = ValueKind.Error;

        // Choices or a unit declare the type. Without them, the first branch that has a type decides.
        var heading = formula.Heading;
        var isDeclared = heading.Choices is not null || heading.Unit != Unit.None;
        var type = isDeclared ? TypeOf(heading) : ValueKind.Error;
        foreach (var branch in formula.Branches)
        {
            Require(branch.When, ValueKind.Condition);
            if (type == ValueKind.Error && branch.Value is not null)
                type = TypeOf(branch.Value.Root);
            Require(branch.Value, type, heading);
        }
        formulaTypes[formula] = type;
        return type;
    }

    private ValueKind TypeOfCall(CallTerm call)
    {
        var arguments = call.Operands;
        switch (call.Function.Form)
        {
            case FunctionForm.Given:
                ResolveFirstArgument(call, IsPlainInput, PackCheckingTexts.Input);
                return ValueKind.Condition;
            case FunctionForm.Exists:
                ResolveFirstArgument(call, IsNotWholeTable, PackCheckingTexts.ValueOrSearch);
                return ValueKind.Condition;
            case FunctionForm.InUnit:
                CheckConversion(call);
                return ValueKind.Number;
            case FunctionForm.OfPack:
                // The arguments are checked with the scenario that binds them.
                return TypeOfName(call.Result!);
            case FunctionForm.Total:
                CheckTotal(call);
                return ValueKind.Number;
            case FunctionForm.If:
                Require(arguments[0], ValueKind.Condition);
                var type = TypeOf(arguments[1]);
                Require(arguments[2], type);
                return type;
            default:
                RequireOperands(call, ValueKind.Number);
                return ValueKind.Number;
        }
    }

    private void CheckTotal(CallTerm total)
    {
        if (total.Over is not null)
            ResolveSeries(total.Over);
        if (total.FunctionName == FunctionCatalog.Count)
            TypeOf(total.Operands[1]);
        else
            Require(total.Operands[1], ValueKind.Number);
    }

    private NamePath? ResolveFirstArgument(CallTerm call, Func<NamePath, bool> isWanted, LocalizedText wanted)
    {
        var argument = call.Operands[0];
        if (argument is NameTerm name)
            return Resolve(name, isWanted, wanted);
        diagnostics.Add(RuleMessages.WrongKind.At(argument.Location, TermPrinter.Names.Print(argument), wanted));
        return null;
    }

    private void CheckConversion(CallTerm call)
    {
        var path = ResolveFirstArgument(call, IsQuantityOrColumn, PackCheckingTexts.QuantityWithUnit);
        if (path is null)
            return;
        Require(call.Operands[0], ValueKind.Number);
        if (call.Operands[1] is not LiteralTerm { Value.Kind: ValueKind.Text } unit)
        {
            diagnostics.Add(FileMessages.WrongShape.At(call.Operands[1].Location, PackCheckingTexts.UnitInQuotes));
            return;
        }

        // The reader reports a unit that is unknown or does not suit the quantity.
        var reader = new QuantityReader(pack.Units, default) { IsInRules = true };
        reader.ReadUnit(unit.Value.Text, path.Heading.Unit, path.Heading.Name, unit.Location, diagnostics);
    }

    private void CheckComparison(ComparisonTerm comparison)
    {
        var comparesSize = comparison.Operators[0].Direction() != 0;
        if (comparesSize)
        {
            RequireOperands(comparison, ValueKind.Number);
            return;
        }
        var left = comparison.Operands[0];
        var right = comparison.Operands[1];
        Require(right, TypeOf(left));
        CheckComparedChoice(right, left);
        CheckComparedChoice(left, right);
    }

    private void CheckComparedChoice(Term term, Term otherSide)
    {
        if (otherSide is NameTerm name && pack.Resolve(name.Name) is { } path)
            CheckChoice(term, path.Heading);
    }

    // A misspelt choice would make a comparison silently false.
    private void CheckChoice(Term term, Heading target)
    {
        if (term is not LiteralTerm { Value.Kind: ValueKind.Text } literal)
            return;
        if (target.Choices is not { IsOpen: false } choices)
            return;

        // A user's table need not have every choice that the rules mention.
        var isFromUserTable = choices.Table is { } table && pack.Find(table) is Table { ReplacedBy: not null };
        var text = literal.Value.Text;
        if (isFromUserTable || choices.Find(text) is not null)
            return;
        var hint = Spelling.Hint(text, choices.Keys);
        diagnostics.Add(InputMessages.UnknownChoice.At(term.Location, target.Name, text, hint));
    }
}
