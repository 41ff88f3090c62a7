using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Searches;

namespace TrayRules.Evaluation;

/// <summary>
/// Runs one search. An error in any candidate is the search's error: a broken rule must not pass for a rejection.
/// </summary>
internal sealed class Searcher(Calculator calculator, ItemEvaluation evaluation)
{
    private readonly Search search = (Search)evaluation.Item;
    private readonly List<Candidate> candidates = [];
    private readonly List<Candidate> kept = [];

    public Value Run()
    {
        if (new DelegatedSearch(calculator, evaluation, this).TryRun())
            return Outcome();

        evaluation.Candidates = candidates;
        evaluation.Kept = kept;
        try
        {
            KeepBest();
        }
        catch (TrayRulesException failure) when (failure.Diagnostics[0].Code != RuleMessages.TooMuchWork.Code)
        {
            kept.Clear();
            return Value.Error(failure.Diagnostics);
        }
        return Outcome();
    }

    private Value Outcome() =>
        evaluation.Kept.Count > 0 ? Value.True : Value.Absent(EvaluationTexts.SearchFoundNothing.With(search.Title));

    private int CompareRanks(Candidate first, Candidate second)
    {
        for (var index = 0; index < first.Order.Count; index++)
        {
            var left = first.Order[index].Value;
            var right = second.Order[index].Value;

            // An absent key comes last in either direction.
            var isReversed = left.IsKnown && right.IsKnown && search.Descending.Contains(search.OrderBy[index]);
            var order = isReversed ? Value.Compare(right, left) : Value.Compare(left, right);
            if (order != 0)
                return order;
        }
        return 0;
    }

    private static void ThrowIfError(Value value)
    {
        if (value.IsError)
            throw new TrayRulesException(value.Errors);
    }

    private static double NearnessOf(Reading check) =>
        CandidateWalk.NearnessOf(Vocabulary.NumberOf(check.Value), check.Judgement?.Utilization ?? double.NaN);

    /// <summary>The values of the names that it varies, for one candidate after another.</summary>
    public IEnumerable<Value[]> Combinations()
    {
        Value[] held = [.. search.Within.Select(key => calculator.Read(key.Name, evaluation.Scope).Value)];
        return new Combinations(calculator.Pack, search, calculator.Given).Within(held);
    }

    /// <summary>Makes each candidate only when it is asked for, and notes it in the evaluation.</summary>
    private IEnumerable<Candidate> Candidates()
    {
        foreach (var values in Combinations())
        {
            candidates.Add(CandidateFor(values));
            yield return candidates[^1];
        }
    }

    /// <summary>Whether the search would take a candidate with these values of the names that it varies.</summary>
    public bool Accepts(Value[] varied)
    {
        var candidate = CandidateFor(varied);
        return Admit(candidate) && RunChecks(candidate, stopsAtFailure: true);
    }

    public Candidate CandidateFor(Value[] varied)
    {
        List<Binding> bindings =
        [
            .. search.Vary.Zip(varied, (name, value) => new Binding(calculator.Pack[name.Target.Name].Item, value)),
        ];
        calculator.Spend(search);
        var scope = evaluation.Scope.Bind(bindings);

        // All settings are worked out before any takes effect, so "flow: 0.7 * flow" and swaps mean what they say.
        var settings = search.With.Select(assignment => BindingFor(assignment, scope)).ToList();
        return new(scope.Bind(settings), [.. bindings, .. settings]);
    }

    private Binding BindingFor(Assignment assignment, Scope scope)
    {
        var calculation = calculator.Evaluate(assignment.Value, scope, search.Name);
        return new(calculator.Pack[assignment.Target.Name].Item, calculation.Value, calculation);
    }

    // The sequences are lazy, so no candidate is checked once the search has enough.
    private void KeepBest()
    {
        var admitted = Candidates().Where(Admit);
        if (search.OrderBy.Count > 0)
            admitted = admitted.Select(Rank).Order(Comparer<Candidate>.Create(CompareRanks));

        if (!search.KeepsNearest)
        {
            var passing = admitted.Where(candidate => RunChecks(candidate, stopsAtFailure: true));
            kept.AddRange(passing.Take(search.Keep));
        }
        else if (admitted.MinBy(GreatestUtilization) is { } nearest)
        {
            kept.Add(nearest);
        }
    }

    private bool Admit(Candidate candidate)
    {
        if (search.Where is null)
            return true;
        candidate.Where = calculator.Evaluate(search.Where, candidate.Scope, search.Name);
        ThrowIfError(candidate.Where.Value);
        if (candidate.Where.Value == Value.True)
            return true;
        candidate.State = CandidateState.Excluded;
        return false;
    }

    private Candidate Rank(Candidate candidate)
    {
        foreach (var key in search.OrderBy)
        {
            var rank = calculator.Evaluate(key, candidate.Scope, search.Name);
            candidate.Order.Add(rank);
            ThrowIfError(rank.Value);
        }
        return candidate;
    }

    /// <summary>True if the candidate passes them all.</summary>
    private bool RunChecks(Candidate candidate, bool stopsAtFailure)
    {
        candidate.State = CandidateState.Passed;
        foreach (
            var check in new StepRunner(calculator).Checks(search.Steps, candidate.Scope).Select(made => made.Value)
        )
        {
            candidate.Checks.Add(check);
            ThrowIfError(check.Value);
            if (check.Value == Value.True)
                continue;
            candidate.State = CandidateState.Rejected;
            if (stopsAtFailure)
                break;
        }
        return candidate.State == CandidateState.Passed;
    }

    private double GreatestUtilization(Candidate candidate)
    {
        RunChecks(candidate, stopsAtFailure: false);
        return candidate.Checks.Select(NearnessOf).DefaultIfEmpty().Max();
    }
}
