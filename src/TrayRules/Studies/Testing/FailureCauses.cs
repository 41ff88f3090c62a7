using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Loading.Approvals;
using TrayRules.Loading.Checking;
using TrayRules.Loading.Documents;
using TrayRules.Rules;
using TrayRules.Studies.Comparing;

namespace TrayRules.Studies.Testing;

/// <summary>Finds why a pack's test fails: the edits that explain it, or else the first step that differs.</summary>
internal sealed class FailureCauses(Method method, PackTest test)
{
    /// <summary>Each edit costs a run of the failing tests.</summary>
    private const int MostEditsTried = 40;
    private const int MostSuspects = 8;

    private readonly Pack pack = method.Pack;

    /// <param name="reference">The rules that the examples were written for; null if they are not known.</param>
    public List<Diagnostic> Find(Method? reference)
    {
        var edits = reference is null ? [] : ExplainingEdits(RuleComparer.Compare(reference, method));
        return edits.Count > 0 ? edits : FirstDifferences();
    }

    private List<Diagnostic> ExplainingEdits(List<RuleEdit> edits)
    {
        var undoable = edits.FindAll(edit => edit.Undo is not null);
        if (edits.Count == 0 || undoable.Count > MostEditsTried)
            return [];

        var failing = PackProbe.AllOf(method, test).FindAll(probe => !probe.Outcome.Holds);

        // An example that cannot even be read fails whatever the rules are.
        if (failing.Count == 0)
            return [];
        var causes = undoable.FindAll(edit => UndoingMoves([edit], failing));

        // Of two edits that each flip a verdict, undoing only one moves nothing.
        if (causes.Count == 0)
            causes = UndoingMoves(undoable, failing) ? undoable : [.. edits.Except(undoable)];
        return [.. causes.SelectMany(cause => Describe(cause.Change)).DistinctBy(cause => cause.ToString())];
    }

    private bool UndoingMoves(List<RuleEdit> edits, List<PackProbe> failing)
    {
        Pack Undo(Pack edited) => edits.Aggregate(edited, (partly, edit) => edit.Undo!(partly));

        // The old wording may read a name that has since been removed. Then the edit cannot be cleared.
        List<Diagnostic> faults = [];
        new PackChecker(Undo(pack), faults).Check();
        if (faults.Exists(fault => fault.IsError))
            return true;
        return failing.Exists(probe => !FindingsOf(probe.TestWith(Undo)).SequenceEqual(FindingsOf(probe.Outcome)));
    }

    private static IEnumerable<LocalizedText> FindingsOf(TestOutcome outcome) =>
        outcome.Errors.Concat(outcome.Mismatches).Select(finding => finding.Message);

    // The approval knows the very line of an edit. An overlay's change has its own place.
    private IEnumerable<Diagnostic> Describe(RuleChange change)
    {
        bool IsPartOfChange(RevisionEdit edit) =>
            edit.Change.Item == change.Item && (change.Row is null || edit.Change.Row == change.Row);

        if (change.Overlay is not null)
            return [TestMessages.CausedByEdit.At(change.Location, change.Name, change.Description)];
        var edits = method.Approval?.Edits.Where(edit => !edit.IsOfWording && IsPartOfChange(edit)) ?? [];
        return edits.Select(edit =>
            TestMessages.CausedByEdit.At(edit.Location, edit.Change.Name, edit.Change.Description)
        );
    }

    /// <summary>The first item that differs although nothing that it reads does.</summary>
    private List<Diagnostic> FirstDifferences()
    {
        var differing = pack.ItemsNamed(test.Examples.SelectMany(example => example.Misses).Select(miss => miss.Name));
        bool IsFirst(Item item) =>
            !differing.Exists(other => other != item && pack.DependenciesOf(item).Contains(other));

        var first = differing.Find(item => item is not Input && IsFirst(item)) ?? differing.FirstOrDefault();
        return first is null ? [] : [TestMessages.FirstDifference.At(first.Location, first.Name, Suspects(first))];
    }

    /// <summary>The coefficients and formulas between an item and the nearest values that are as expected.</summary>
    private string Suspects(Item first)
    {
        var asserted = pack.ItemsNamed(test.Examples.SelectMany(example => example.AssertedNames));
        List<Item> reached = [first];
        for (var index = 0; index < reached.Count; index++)
        {
            var names = reached[index].Expressions.SelectMany(expression => expression.Names());
            var read = pack.ItemsNamed(names.Select(name => name.Name));
            reached.AddRange([.. read.Except(asserted).Except(reached).Where(item => item is not Input)]);
        }
        var suspects = reached.Skip(1).Take(MostSuspects);
        return string.Join(", ", suspects.Select(item => $"{item.Name} ({item.Location.Citation})"));
    }
}
