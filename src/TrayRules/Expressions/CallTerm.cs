using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>A call of a function.</summary>
public sealed class CallTerm : Term
{
    private readonly IReadOnlyList<Term> arguments;

    internal CallTerm(SourceLocation location, FunctionDefinition function, IReadOnlyList<Term> arguments)
        : base(location)
    {
        Function = function;
        this.arguments = arguments;
    }

    internal FunctionDefinition Function { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<Term> Operands => arguments;

    /// <summary>The function's name.</summary>
    public string FunctionName => Function.Name;

    /// <summary>How it takes its arguments.</summary>
    public FunctionForm Form => Function.Form;

    /// <summary>A host program added the function.</summary>
    public bool IsFromHost => Function.General is not null;

    /// <summary>In a checked call of given(), exists() or in_unit(), the name that it is about.</summary>
    internal string SubjectName => ((NameTerm)arguments[0]).Name;

    /// <summary>In a checked call of in_unit(), the unit as it is written.</summary>
    internal string UnitText => ((LiteralTerm)arguments[1]).Value.Text;

    /// <summary>
    /// For a pack's function, the name under which its result is read. For a total, that of each of its parts.
    /// </summary>
    public NameTerm? Result { get; internal set; }

    /// <summary>For a total, the search that it runs over; null if it runs over the sections of the column.</summary>
    internal NameTerm? Over { get; init; }

    /// <summary>In a total, the name of the value that each row, candidate or section gives.</summary>
    internal string PartName => ((NameTerm)arguments[1]).Name;

    internal bool IsOverSections => Form == FunctionForm.Total && Over is null;
}
