using TrayRules.Quick;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Searches;

namespace TrayRules.Evaluation;

/// <summary>
/// Leaves a search to a <see cref="QuickCalculator"/>. The interpreter then takes up only the candidates that a result
/// or a trace shows, and only when it shows them.
/// </summary>
internal sealed class DelegatedSearch(Calculator calculator, ItemEvaluation evaluation, Searcher searcher)
{
    private readonly Search search = (Search)evaluation.Item;
    private readonly Dictionary<int, Candidate> shown = [];

    /// <summary>Where the first check failed for each candidate that was tried. Only a trace needs it.</summary>
    private readonly SortedDictionary<int, int?>? tried = calculator.Trace == TraceDetail.None ? null : [];

    /// <summary>
    /// Fills in the evaluation. False if the interpreter must run the search, as it must to word an error.
    /// </summary>
    public bool TryRun()
    {
        if (!MayBeDelegated() || calculator.QuickIn(evaluation.Scope) is not { } quick)
            return false;
        var found = quick.Rules[search].Search.Run(quick, tried);
        calculator.Spend(search, (int)(quick.Steps / QuickCalculator.StepsPerEvaluation));
        if (Unknown.IsError(found) || quick.Rules.Remarks.Of(quick) is not { } remarks)
            return false;

        var walk = quick.Walk!;
        evaluation.RemarksOnCandidates = remarks;
        evaluation.Kept = new LazyList<Candidate>(walk.Kept, place => CandidateAt(walk.List, place));
        evaluation.Candidates = new LazyList<Candidate>([.. tried?.Keys.ToList() ?? []], place =>
            CandidateAt(walk.List, place)
        );
        return true;
    }

    private bool MayBeDelegated()
    {
        var isTracedInFull = calculator.Trace == TraceDetail.Full || (tried is not null && search.TracesCandidates);

        // The remarks on what a scenario's expression has read are known to the interpreter alone.
        bool HasReadings(Binding binding) =>
            binding.Source is { Readings.Count: > 0 } && calculator.Pack.IsAffected(search, binding.Target);

        return search is { Chooses: true, Requirement: null }
            && !isTracedInFull
            && !evaluation.Scope.Bindings.Any(HasReadings);
    }

    private Candidate CandidateAt(CandidateList list, int place)
    {
        if (shown.TryGetValue(place, out var known))
            return known;

        var candidate = shown[place] = searcher.CandidateFor(list.Values[place]);
        var failure = tried?[place];
        candidate.State = failure is null ? CandidateState.Passed : CandidateState.Rejected;
        if (tried is not null && search is { Steps.Count: 0, Where: { } where })
            candidate.Where = calculator.Evaluate(where, candidate.Scope, search.Name);

        // One line of a trace names only the check that turned the candidate down.
        var checks = new StepRunner(calculator).Checks(search.Steps, candidate.Scope);
        if (failure is { } passedBefore && !search.KeepsNearest)
            checks = checks.Skip(passedBefore).Take(1);
        candidate.MakeChecks = () => [.. checks.Select(check => check.Value)];
        return candidate;
    }
}
