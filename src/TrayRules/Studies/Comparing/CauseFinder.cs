using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Loading.Checking;
using TrayRules.Loading.Documents;
using TrayRules.Results;

namespace TrayRules.Studies.Comparing;

/// <summary>
/// Finds the edits of the rules that moved a fact. An edit is a cause if undoing it alone changes the fact, or if
/// making it alone does. The second test is for edits of which either one would have been enough.
/// </summary>
internal sealed class CauseFinder
{
    /// <summary>Each edit costs two more runs of the case.</summary>
    private const int MostEditsTried = 40;

    private readonly Method editedMethod;
    private readonly List<RuleEdit> edits;
    private readonly Func<Method, RunResult> run;
    private readonly ResultFacts withAllEdits;
    private readonly ResultFacts? withNoEdits;
    private readonly List<EditTrial> trials = [];

    public CauseFinder(Method editedMethod, ResultFacts withAllEdits, List<RuleEdit> edits, Func<Method, RunResult> run)
    {
        this.editedMethod = editedMethod;
        this.withAllEdits = withAllEdits;
        this.edits = edits;
        this.run = run;

        var undoable = EditsToTry(edits);
        if (undoable.Count == 0)
            return;

        withNoEdits = RunWithout(undoable);
        foreach (var edit in undoable)
        {
            var without = RunWithout([edit]);
            var alone = RunWithout(undoable.Where(other => other != edit));
            trials.Add(new(edit.Change, without, alone));
        }
    }

    /// <summary>How many runs of the case it makes at most.</summary>
    public static int RunsFor(List<RuleEdit> edits)
    {
        var tried = EditsToTry(edits).Count;
        return tried == 0 ? 0 : 1 + (2 * tried);
    }

    /// <summary>The proven causes. If there are none, the edits that could not be tried, or else all edits.</summary>
    public List<RuleChange> CausesOf(ResultFactKey fact)
    {
        var proven = trials.FindAll(trial => IsCause(trial, fact));
        if (proven.Count > 0)
            return proven.ConvertAll(trial => trial.Change);

        var all = edits.ConvertAll(edit => edit.Change);
        var tried = trials.Where(trial => trial.Without is not null).Select(trial => trial.Change);
        var untried = all.Except(tried).ToList();
        return untried.Count > 0 ? untried : all;
    }

    // A single edit is the cause of everything.
    private static List<RuleEdit> EditsToTry(List<RuleEdit> edits) =>
        edits.Count is 1 or > MostEditsTried ? [] : edits.FindAll(edit => edit.Undo is not null);

    private bool IsCause(EditTrial trial, ResultFactKey fact)
    {
        if (trial.Without is not null && trial.Without.DiffersFrom(withAllEdits, fact))
            return true;
        return trial.Alone is not null && withNoEdits is not null && trial.Alone.DiffersFrom(withNoEdits, fact);
    }

    /// <summary>Null if the rules are broken without these edits, or the run ends in an error.</summary>
    private ResultFacts? RunWithout(IEnumerable<RuleEdit> undone)
    {
        var pack = editedMethod.Pack;
        foreach (var edit in undone)
            pack = edit.Undo!(pack);
        var method = editedMethod.With(pack);

        try
        {
            List<Diagnostic> faults = [];
            new PackChecker(method.Pack, faults).Check();
            if (faults.Count > 0)
                return null;
            var result = run(method);
            return result.Verdict == Verdict.Error ? null : new(result);
        }
        catch (TrayRulesException)
        {
            return null;
        }
    }

    /// <param name="Change">The edit that was tried.</param>
    /// <param name="Without">The facts with all edits but this one.</param>
    /// <param name="Alone">The facts with only this edit.</param>
    private sealed record EditTrial(RuleChange Change, ResultFacts? Without, ResultFacts? Alone);
}
