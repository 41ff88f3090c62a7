using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Evaluation;

/// <summary>
/// The items, branches and table rows that runs have reached. They are told apart by their place in a file, because an
/// example may load the pack anew.
/// </summary>
internal sealed class Coverage
{
    private readonly HashSet<CoveredPlace> reached = [];

    /// <summary>How many evaluations the runs took.</summary>
    public int Effort { get; private set; }

    public void Add(ItemEvaluation evaluation)
    {
        Effort++;
        if (evaluation.IsBound)
            return;
        reached.Add(PlaceOf(evaluation.Item.Location));
        if (evaluation.Branch is { } branch)
            reached.Add(PlaceOf(branch.Location));
        foreach (var row in evaluation.Rows)
            reached.Add(PlaceOf(row.Location));
    }

    public bool IsReached(SourceLocation location) => reached.Contains(PlaceOf(location));

    /// <summary>A warning for each formula, branch or check that is in use and was never reached.</summary>
    public IEnumerable<Diagnostic> Gaps(Pack pack)
    {
        var totals = pack.Workflows.Where(workflow => workflow.Name == pack.Column?.Totals?.Name);
        var used = new Usage(pack, pack.PublicWorkflows.Concat(totals), withChartsAndInvariants: false).Items;
        foreach (var item in pack.Items.Where(item => item is Formula or Check && used.Contains(item)))
        {
            if (!IsReached(item.Location))
            {
                yield return RuleMessages.Unreached.At(item.Location, item.Name);
            }
            else if (item is Formula formula)
            {
                foreach (var branch in formula.Branches.Where(branch => !IsReached(branch.Location)))
                    yield return RuleMessages.Unreached.At(branch.Location, $"{item.Name}: {Describe(branch)}");
            }
        }
    }

    private static string Describe(Branch branch) => branch.When is null ? "otherwise" : $"when {branch.When}";

    private static CoveredPlace PlaceOf(SourceLocation location) => new(location.Source.Name, location.Offset);

    private readonly record struct CoveredPlace(string File, int Offset);
}
