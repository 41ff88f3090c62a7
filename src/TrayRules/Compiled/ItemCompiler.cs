using System.Runtime.CompilerServices;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Searches;
using TrayRules.Units;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>
/// Writes the code for each item where it is first needed, so that a row reads exactly what the interpreter would.
/// </summary>
internal sealed class ItemCompiler
{
    private const int NoBranch = -1;

    private readonly Compilation compilation;
    private readonly CodeWriter code;
    private readonly Dictionary<ItemInCodeScope, ItemVariables> declared = [];

    /// <summary>The variable of the innermost <see cref="AllowingMissingInputs"/>; null outside one.</summary>
    private Linq? hasReadMissingInput;

    /// <summary>The flags that are cleared on every turn of the loop that is being written; null outside one.</summary>
    private List<Linq>? flagsOfTurn;
    private List<KnownRow> knownRows = [];

    public ItemCompiler(Compilation compilation, CodeWriter code, RaisedRemarks raised)
    {
        this.compilation = compilation;
        this.code = code;
        Given = compilation.Input.LoadGiven(code, compilation.Inputs);
        Remarks = new(compilation, code, this, raised);
        Paths = new(compilation, code, this);
        Work = new(compilation, code);
    }

    public Pack Pack => compilation.Pack;

    /// <summary>The values that the row gives.</summary>
    public IReadOnlyDictionary<Item, Code> Given { get; }

    public RemarkCompiler Remarks { get; }

    public PathCompiler Paths { get; }

    public WorkMeter Work { get; }

    /// <summary>False where it matters only whether a check passes.</summary>
    public bool WantsUtilizations { get; init; } = true;

    /// <summary>Code is being written inside <see cref="InIsolation"/>.</summary>
    public bool IsIsolated { get; private set; }

    public TermCompiler TermsIn(CodeScope scope) => new(code, new CodeScopeOperands(this, scope));

    public Code Evaluate(Expression expression, CodeScope scope) => TermsIn(scope).Compile(expression.Root);

    /// <summary>The condition of a step, a branch or a remark. If there is none, it holds.</summary>
    public Code EvaluateWhen(Expression? when, CodeScope scope) => when is null ? Code.Of(true) : Evaluate(when, scope);

    public Code Read(string name, CodeScope scope) => Read(name, scope, out _);

    /// <summary>For a check, <paramref name="utilization"/> is the variable that holds its utilization.</summary>
    public Code Read(string name, CodeScope scope, out Linq? utilization)
    {
        var path = Pack[name];
        if (Array.TrueForAll(path.Through, search => search.IsPlainScenario))
            return ReadEnd(path, Paths.ScopeUnder(path.Through, scope), out utilization);

        var result = code.Variable();
        var ofCheck = utilization = path.Item is Check && WantsUtilizations ? code.Variable() : null;
        void Take(CodeScope inner)
        {
            code.Set(result, ReadEnd(path, inner, out var found).Number);
            if (ofCheck is not null)
                code.Set(ofCheck, found!);
        }

        Paths.Enter(path.Through, scope, Take, ifNotFound: () => code.Set(result, Code.NaN));
        return new(result, Pack.KindOf(path), MayBeAbsent: true);
    }

    /// <summary>A scope in which the assignments hold. Their values are evaluated in the outer scope.</summary>
    public CodeScope Bind(IReadOnlyList<Assignment> assignments, CodeScope outer)
    {
        var scope = outer;
        foreach (var assignment in assignments)
            scope = new(scope, Pack[assignment.Target.Name].Item, () => Evaluate(assignment.Value, outer));
        return scope;
    }

    /// <summary>Items that this code reads raise no remarks, and their values are not kept for later code.</summary>
    public void InIsolation(Action write)
    {
        var wasIsolated = IsIsolated;
        IsIsolated = true;
        code.Add(code.NestedBlock(write));
        IsIsolated = wasIsolated;
    }

    /// <summary>The value of code that is written <see cref="InIsolation"/>.</summary>
    public Code Isolated(Func<Code> write)
    {
        var value = Code.Absent;
        InIsolation(() => value = write());
        return value;
    }

    /// <summary>Writes one turn of a loop over the candidates in a scope.</summary>
    public void InLoop(CodeScope candidate, List<KnownRow> rows, Action write)
    {
        var outer = (flagsOfTurn, knownRows);
        (flagsOfTurn, knownRows) = (candidate.DoneFlags, [.. knownRows, .. rows]);
        write();
        (flagsOfTurn, knownRows) = outer;
    }

    /// <summary>Writes code in isolation, in which a missing input is absent and not an error.</summary>
    /// <returns>A variable that says whether the code read a missing input.</returns>
    public Linq AllowingMissingInputs(Action write)
    {
        var flag = code.Variable(typeof(bool));
        code.Set(flag, Linq.Constant(false));

        var outerFlag = hasReadMissingInput;
        hasReadMissingInput = flag;
        InIsolation(write);
        hasReadMissingInput = outerFlag;
        return flag;
    }

    public void GiveUpOutside(Interval? bounds, Code value, CodeScope scope)
    {
        foreach (var bound in bounds?.Bounds ?? [])
            AllowingMissingInputs(() => Remarks.IfBroken(bound, value, scope, code.GiveUp));
    }

    public CompiledItem Evaluate(Item item, CodeScope scope)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new NotCompilableException();

        // Scopes that do not affect the item share the value of the scope around them.
        while (scope.Parent is not null && !Pack.IsAffected(item, scope.Target!))
            scope = scope.Parent;
        var key = new ItemInCodeScope(item, scope);
        if (code.Available.TryGetValue(key, out var available))
            return available;

        // The row may have calculated it already: in an earlier branch, or on an earlier turn of a loop.
        var wasDeclared = !IsIsolated && declared.ContainsKey(key);
        var mayBeDone = wasDeclared || (!IsIsolated && scope.DoneFlags != flagsOfTurn);
        var variables = wasDeclared ? declared[key] : Declare(key);
        var value = Code.Absent;
        if (mayBeDone)
            code.Once(variables.IsDone, () => value = CalculateAndStore(key, variables));
        else
            value = CalculateAndStore(key, variables);

        var compiled = new CompiledItem(value, variables);
        code.Available[key] = compiled;
        return compiled;
    }

    private Code ReadEnd(NamePath path, CodeScope scope, out Linq? utilization)
    {
        utilization = null;
        if (PlainValueOf(path.Item, scope) is { } plain)
            return plain;

        var (value, variables) = Evaluate(path.Item, scope);
        utilization = variables.Utilization;
        if (path.Column < 0 || value == Code.Absent)
            return value;
        return new(variables.Lookup!.Cells[path.Column], ValueKinds.Of(path.Heading), value.MayBeAbsent);
    }

    /// <summary>
    /// The value of an item that takes no code, such as a given input that has no remarks; otherwise null.
    /// </summary>
    private Code? PlainValueOf(Item item, CodeScope scope)
    {
        if (!IsIsolated && Remarks.MayRaiseOn(item.Heading))
            return null;
        if (BindingOf(item, scope) is { } binding)
        {
            if (binding.Variable is null)
                return null;
            Work.NoteEvaluation();
            return binding.WriteValue();
        }
        var isFixed = item is Constant && LiveOf(item) is null;
        return Given.GetValueOrDefault(item) ?? (isFixed ? Code.Of(((Constant)item).Value) : null);
    }

    private ItemVariables Declare(ItemInCodeScope key)
    {
        var variables = new ItemVariables(
            Value: new(code),
            IsDone: code.Variable(typeof(bool)),
            BranchNumber: code.Variable(typeof(int)),
            Utilization: key.Item is Check && WantsUtilizations ? code.Variable() : null,
            Lookup: key.Item is Table table ? new(compilation, code, table, LiveOf(table)) : null,
            Walk: key.Item is Search { IsPlainScenario: false } ? code.Variable(typeof(CandidateWalk)) : null
        );
        if (IsIsolated)
            return variables;
        declared[key] = variables;
        key.Scope.DoneFlags?.Add(variables.IsDone);
        return variables;
    }

    private Code CalculateAndStore(ItemInCodeScope key, ItemVariables variables)
    {
        Work.NoteEvaluation();
        var (item, scope) = key;
        var binding = BindingOf(item, scope);
        var isBound = binding is not null;
        var value = binding is null ? Calculate(item, scope, variables) : binding.WriteValue();
        if (!value.IsConstant)
        {
            variables.Value.Set(value);
            value = variables.Value.Value;
        }
        code.Set(variables.IsDone, Linq.Constant(true));

        // Bounds and remarks may read the item itself, so it is made available before they are written.
        var compiled = new CompiledItem(value, variables);
        code.Available[key] = compiled;
        if (item is Input && !isBound && !Given.ContainsKey(item))
            GiveUpOutside(item.Heading.Bounds, value, scope);
        if (!IsIsolated)
            Remarks.RaiseOn(item, scope, compiled, isBound);
        return value;
    }

    /// <summary>The scope that binds the item; null if none does, or if an inner scope releases it.</summary>
    private CodeScope? BindingOf(Item item, CodeScope scope)
    {
        while (scope.Target is { } target && target != item && !Pack.IsReleased(item, target))
            scope = scope.Parent!;
        return scope.Target == item ? scope : null;
    }

    private Code Calculate(Item item, CodeScope scope, ItemVariables variables)
    {
        if (Given.TryGetValue(item, out var givenValue))
            return givenValue;
        return item switch
        {
            Constant when LiveOf(item) is { } changing => new(changing.Number, ValueKind.Number),
            Constant constant => Code.Of(constant.Value),
            Input { Substitute: { } substitute } => Evaluate(substitute, scope),
            Input => MissingInput(),
            Formula { Equation: not null } solved => Solve(solved, scope),
            Formula formula => ChooseBranch(formula, scope, variables.BranchNumber),
            Table table => variables.Lookup!.LookUp(
                [.. table.Keys.Select(key => Read(key.Quantity.Name, scope))],
                knownRows
            ),
            Check check => TermsIn(scope).Judge(check.Requirement.Root, variables.Utilization),
            Search { IsPlainScenario: true } => Code.Of(true),
            Search search => Paths.Run(search, scope, variables.Walk!),
            _ => throw new NotCompilableException(),
        };
    }

    private Code Solve(Formula solved, CodeScope scope)
    {
        var unknowns = Pack.EquationGroups.Of(solved).Where(other => BindingOf(other, scope) is null).ToList();
        if (unknowns.Count == 1)
            return new EquationCompiler(code, this, solved, solved.Equation!, scope).Solve();
        return new JointEquationCompiler(code, this, unknowns, scope).Solve(solved);
    }

    private LiveItem? LiveOf(Item item) => compilation.Input.Live.FirstOrDefault(other => other.Name == item.Name);

    private Code MissingInput()
    {
        if (hasReadMissingInput is null)
            code.GiveUp();
        else
            code.Set(hasReadMissingInput, Linq.Constant(true));
        return Code.Absent;
    }

    private Code ChooseBranch(Formula formula, CodeScope scope, Linq branchNumber)
    {
        code.Set(branchNumber, Linq.Constant(NoBranch));
        List<CodeBranch> branches = [];
        foreach (var (index, branch) in formula.Branches.Index())
            branches.Add(new(() => EvaluateWhen(branch.When, scope), () => Take(branch, index)));
        return TermsIn(scope).Choose(branches);

        Code Take(Branch branch, int number)
        {
            code.Set(branchNumber, Linq.Constant(number));
            return branch.Value is null ? Code.Absent : Evaluate(branch.Value, scope);
        }
    }

    private sealed class CodeScopeOperands(ItemCompiler items, CodeScope scope) : ICompiledOperands
    {
        public Code Read(string name) => items.Read(name, scope);

        public Code ReadStrictly(string name)
        {
            var value = Read(name);
            if (items.hasReadMissingInput is not null)
                items.code.GiveUpIf(items.hasReadMissingInput);
            return value;
        }

        public Code Total(CallTerm total) => new TotalCompiler(items.code, items, total).Compile(scope);

        public UnitConversion Conversion(string name, string unit) =>
            items.Pack[name].Heading.Unit.To(items.Pack.FindUnit(unit)!);

        public bool IsGiven(string name) => items.Given.ContainsKey(items.Pack[name].Item);
    }
}
