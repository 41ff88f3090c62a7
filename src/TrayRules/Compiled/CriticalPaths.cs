using System.Runtime.CompilerServices;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Compiled;

/// <summary>
/// How long the slowest chain of formulas that starts at each one takes. The times are rough counts of processor
/// cycles. They decide only the order of the code, and never a result.
/// </summary>
internal sealed class CriticalPaths
{
    private const int QuickOperation = 3;
    private const int Division = 13;
    private const int SquareRoot = 20;
    private const int LibraryCall = 45;

    private readonly Pack pack;
    private readonly Dictionary<Formula, int> lengths = [];

    /// <summary>Each formula comes after those that it reads.</summary>
    private readonly List<Formula> inOrder = [];

    public CriticalPaths(Pack pack, IEnumerable<Formula> formulas)
    {
        this.pack = pack;
        foreach (var formula in formulas)
            Add(formula);

        // Readers come first here. So at a formula's turn, its entry already holds the longest chain of its readers.
        foreach (var formula in Enumerable.Reverse(inOrder))
        {
            lengths[formula] += DurationOf(formula);
            foreach (var read in ReadBy(formula))
                lengths[read] = Math.Max(lengths[read], lengths[formula]);
        }
    }

    public int LengthFrom(Formula formula) => lengths[formula];

    private static int DurationOf(Formula formula) =>
        formula.Expressions.Select(part => DurationOf(part.Root)).DefaultIfEmpty().Max();

    private static int DurationOf(Term term) =>
        term.Operands.Count == 0 ? 0 : term.Operands.Max(DurationOf) + DurationOfLastOperation(term);

    private static int DurationOfLastOperation(Term term) =>
        term switch
        {
            BinaryTerm { Operator: Operator.Divide } => Division,
            BinaryTerm { Operator: Operator.Power, Right: not LiteralTerm { Value.Number: 2 } } => LibraryCall,
            CallTerm { FunctionName: "sqrt" } => SquareRoot,
            CallTerm { Form: FunctionForm.Numeric, FunctionName: not ("min" or "max" or "abs") } => LibraryCall,
            _ => QuickOperation,
        };

    private IEnumerable<Formula> ReadBy(Formula formula) =>
        Dependencies.NamesRead(pack, formula).Select(name => pack[name].Item).OfType<Formula>();

    private void Add(Formula formula)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new NotCompilableException();
        if (!lengths.TryAdd(formula, 0))
            return;
        foreach (var read in ReadBy(formula))
            Add(read);
        inOrder.Add(formula);
    }
}
