using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Compiled;

/// <summary>
/// The values and checks that a workflow can give. They are known before any row is run, so that the header of a table
/// can be written first.
/// </summary>
internal sealed class ResultLayout
{
    /// <summary>A check has a cell for its status, and after it one for its utilization.</summary>
    public const int CellsPerCheck = 2;

    private readonly Pack pack;
    private readonly IReadOnlySet<Item> offered;

    /// <summary>What needs an input that is not <paramref name="offered"/> by any row is left out.</summary>
    public ResultLayout(Pack pack, Workflow workflow, IReadOnlySet<Item> offered)
    {
        this.pack = pack;
        this.offered = offered;
        AddSteps(workflow.Steps, prefix: "", outerBound: []);
    }

    public List<string> Values { get; } = [];

    public List<string> Checks { get; } = [];

    public int CellCount => Values.Count + (CellsPerCheck * Checks.Count);

    /// <summary>What the names of a step's results start with: "central." if it enters the scenario central.</summary>
    public static string PrefixIn(Step step, string outerPrefix) =>
        step.Scope is null || step.Adopts ? outerPrefix : $"{outerPrefix}{step.Scope.Name}.";

    public int StatusCellOf(string check) => Values.Count + (CellsPerCheck * Checks.IndexOf(check));

    private static void AddOnce(List<string> names, string name)
    {
        if (!names.Contains(name))
            names.Add(name);
    }

    private void AddSteps(IReadOnlyList<Step> steps, string prefix, HashSet<Item> outerBound)
    {
        foreach (var step in steps)
        {
            if (step.When is null || MayBe(true, step.When.Root))
                AddStep(step, PrefixIn(step, prefix), [.. outerBound, .. ItemsBoundBy(step)]);
        }
    }

    private void AddStep(Step step, string prefix, HashSet<Item> bound)
    {
        foreach (var value in step.Compute)
        {
            if (MayHaveValue(pack[value.Name], bound))
                AddOnce(Values, prefix + value.Name);
        }
        foreach (var check in step.Check)
            AddOnce(Checks, prefix + check.Name);
        AddSteps(pack.StepsIn(step), prefix, bound);
    }

    /// <summary>The items that get their values from the scenarios and searches that a step enters.</summary>
    private IEnumerable<Item> ItemsBoundBy(Step step)
    {
        if (step.Scope is null)
            yield break;
        var path = pack[step.Scope.Name];
        foreach (var search in path.Through.Append((Search)path.Item))
        {
            foreach (var variation in search.Vary)
                yield return pack[variation.Target.Name].Item;
            foreach (var assignment in search.With)
                yield return pack[assignment.Target.Name].Item;
        }
    }

    // An optional input is left out if neither it nor any optional input that its substitute reads is ever there.
    private bool MayHaveValue(NamePath path, HashSet<Item> bound)
    {
        bool IsSupplied(Input input) => offered.Contains(input) || bound.Contains(input);

        if (path.Item is not Input { IsOptional: true } optional || path.Through.Length > 0)
            return true;
        if (IsSupplied(optional))
            return true;
        if (optional.Substitute is null)
            return false;

        var inputsRead = pack.Dependencies.Of(optional).OfType<Input>();
        var optionalsRead = inputsRead.Where(input => input != optional && input.IsOptional).ToList();
        if (optionalsRead.Count == 0)
            return true;
        return optionalsRead.Exists(input => IsSupplied(input) || input.Substitute is not null);
    }

    /// <summary>Whether a condition can have this outcome in some row. Only given() can rule one out.</summary>
    private bool MayBe(bool outcome, Term condition)
    {
        switch (condition)
        {
            case CallTerm { Form: FunctionForm.Given, Operands: [NameTerm input] }:
                return !outcome || offered.Contains(pack[input.Name].Item);
            case UnaryTerm { Operator: Operator.Not } not:
                return MayBe(!outcome, not.Operand);
            case BinaryTerm { IsLogical: true } logic:
                var leftMay = MayBe(outcome, logic.Left);
                var rightMay = MayBe(outcome, logic.Right);

                // It takes both sides to make "and" true, or to make "or" false.
                var takesBoth = logic.Operator == (outcome ? Operator.And : Operator.Or);
                return takesBoth ? leftMay && rightMay : leftMay || rightMay;
            default:
                return true;
        }
    }
}
