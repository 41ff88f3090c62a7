using NCalc;
using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>A parsed expression.</summary>
public sealed class Expression
{
    private readonly Dictionary<LogicalExpression, Term> terms;

    internal Expression(Term root, SourceLocation location, Dictionary<LogicalExpression, Term> terms)
    {
        Root = root;
        Location = location;
        this.terms = terms;
    }

    /// <summary>The outermost term.</summary>
    public Term Root { get; }

    internal SourceLocation Location { get; }

    internal static Expression Constant(Value value, SourceLocation location) =>
        new(new LiteralTerm(location, value), location, []);

    internal Term TermOf(LogicalExpression syntax) => terms[syntax];

    /// <summary>
    /// The names whose values it may read. The x of given(x) is not read, and that of sum(sections, x) is read by each
    /// section, so these are listed only on request.
    /// </summary>
    internal List<NameTerm> Names(bool withGiven = false)
    {
        List<NameTerm> names = [];
        Collect(Root, names, withGiven);
        return names;
    }

    /// <inheritdoc/>
    public override string ToString() => TermPrinter.Names.Print(Root);

    private static void Collect(Term term, List<NameTerm> names, bool withGiven)
    {
        if (term is CallTerm { Form: FunctionForm.Given } or CallTerm { IsOverSections: true } && !withGiven)
            return;
        if (term is CallTerm { Result: { } result })
        {
            names.Add(result);
            return;
        }
        if (term is NameTerm name)
            names.Add(name);
        foreach (var operand in term.Operands)
            Collect(operand, names, withGiven);
    }
}
