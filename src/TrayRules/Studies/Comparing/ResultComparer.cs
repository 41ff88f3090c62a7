using TrayRules.Cases;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Running;

namespace TrayRules.Studies.Comparing;

/// <summary>Runs a case under two versions of its method, and lists what moved and why.</summary>
internal static class ResultComparer
{
    public static CaseDifference Compare(
        CaseFile file,
        Method before,
        Method after,
        IProgress<RunProgress>? listener,
        CancellationToken cancellation
    )
    {
        var edits = RuleComparer.Compare(before, after);
        var progress = new StudyProgress(listener, runCount: 2 + CauseFinder.RunsFor(edits));
        RunResult Run(Method method) =>
            new CaseRun(method, file) { Progress = progress, Cancellation = cancellation }.Execute();

        var oldResult = Run(before);
        var newResult = Run(after);
        var oldFacts = new ResultFacts(oldResult);
        var newFacts = new ResultFacts(newResult);
        var allFacts = newFacts.All.Concat(oldFacts.All).DistinctBy(fact => fact.Key);
        var moved = allFacts.Where(fact => oldFacts.DiffersFrom(newFacts, fact.Key)).ToList();
        moved.RemoveAll(fact => oldFacts.RepeatsOwnDesign(fact) && newFacts.RepeatsOwnDesign(fact));

        var changes = edits.ConvertAll(edit => edit.Change);
        if (moved.Count == 0)
            return new(oldResult, newResult, changes, Moves: []);

        var finder = new CauseFinder(after, newFacts, edits, Run);
        Move MoveOf(ResultFact fact) =>
            new(fact, oldFacts.ValueOf(fact.Key), newFacts.ValueOf(fact.Key), finder.CausesOf(fact.Key));

        return new(oldResult, newResult, changes, moved.ConvertAll(MoveOf));
    }
}
