using TrayRules.Expressions;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>
/// A value that several branches may set. Beside its number, bools say whether it is absent and whether it holds,
/// because they are quicker to test. The runtime drops what is never read.
/// </summary>
internal sealed class CodeVariable(CodeWriter code)
{
    private readonly Linq number = code.Variable();
    private bool isSet;
    private Linq? isAbsent;
    private Linq? holds;
    private ValueKind kind = ValueKind.Absent;
    private bool mayBeAbsent;

    /// <summary>It is right once every branch has been written.</summary>
    public Code Value
    {
        get
        {
            var truth = kind == ValueKind.Condition ? holds : null;
            if (!mayBeAbsent)
                return new(truth ?? number, kind);
            return new(number, kind, MayBeAbsent: true) { AbsenceFlag = isAbsent, TruthFlag = truth };
        }
    }

    // In a checked pack, all branches that have a value have the same kind of value.
    public void Set(Code value)
    {
        // Every branch must set the flag, so only the first can bring it in. Most values need none.
        if (!isSet && value.MayBeAbsent)
            isAbsent = code.Variable(typeof(bool));
        isSet = true;
        if (kind == ValueKind.Absent)
            kind = value.Kind;
        mayBeAbsent |= value.MayBeAbsent;
        code.Set(number, value.Number);
        if (isAbsent is not null)
            code.Set(isAbsent, value.IsAbsent);
        if (value.Kind is ValueKind.Condition or ValueKind.Absent)
            code.Set(holds ??= code.Variable(typeof(bool)), value.IsTrue);
    }
}
