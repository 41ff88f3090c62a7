using TrayRules.Evaluation;
using TrayRules.Remarks;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Tracing;

/// <summary>
/// Lays a section's evaluations out as a tree. Each stands under the first step that needed it, after what it read.
/// </summary>
internal sealed class TraceBuilder(Calculator calculator, TraceDetail detail)
{
    private readonly RemarkWriter writer = new(calculator);
    private Dictionary<ItemEvaluation, TraceNode> shown = [];

    /// <summary>The nodes so far under the present step, search or candidate.</summary>
    private List<TraceNode> siblings = [];
    private Scope scope = calculator.Root;

    /// <summary>The search whose result the present step works on.</summary>
    private TraceNode? enteredSearch;
    private int candidateDepth;
    private int lastId;

    /// <summary>For each value and check of the section, the node in which it came about.</summary>
    public Dictionary<string, TraceNode?> ResultNodes { get; } = [];

    private TraceNodeFactory Factory => new(writer, scope);

    public List<TraceNode> Build(List<StepRun> runs) => Gather(calculator.Root, () => runs.ForEach(AddStep));

    private static List<TraceNode> NodesReadBy(IEnumerable<TraceFormula?> formulas)
    {
        var operands = formulas.SelectMany(formula => formula?.OperandsWithParts ?? []);
        var nodes = operands.Select(operand => operand.Node).OfType<TraceNode>();
        return [.. nodes.DistinctBy(node => node.Id)];
    }

    /// <summary>The nodes that an action adds in a scope. They are not yet placed in the tree.</summary>
    private List<TraceNode> Gather(Scope innerScope, Action addNodes)
    {
        var outerSiblings = siblings;
        var outerScope = scope;
        List<TraceNode> gathered = [];
        siblings = gathered;
        scope = innerScope;
        addNodes();
        siblings = outerSiblings;
        scope = outerScope;
        return gathered;
    }

    /// <summary>Gives a node its number, and puts it after its siblings.</summary>
    private TraceNode Append(TraceNode node)
    {
        lastId++;
        var numbered = node with { Id = lastId };
        siblings.Add(numbered);
        return numbered;
    }

    private TraceNode AppendFor(ItemEvaluation evaluation, TraceNode node)
    {
        var numbered = Append(node);
        shown[evaluation] = numbered;
        return numbered;
    }

    private void AddStep(StepRun run)
    {
        if (run.IsPassedOver && run.Step.Title is null)
            return;
        List<TraceFormula> conditions = run.Condition is null ? [] : [AddOperands(run.Condition)];

        var outerSearch = enteredSearch;
        if (run.Entry is not null)
            enteredSearch = AddReading(run.Entry) ?? outerSearch;
        var children = Gather(run.Scope, () => AddContentsOf(run));
        enteredSearch = outerSearch;

        var remarks = run.IsCarriedOut ? writer.For(run.Step.Remarks, run.Scope) : [];
        var title = run.Step.Title ?? run.Entry?.Path.Item.Title;
        if (title is null)
        {
            siblings.AddRange(children);
            return;
        }

        var heading = new Heading("", run.Step.Location, title) { Reference = run.Step.Reference };
        var node = new TraceNode(TraceKind.Step, heading)
        {
            Conditions = conditions,
            Detail = run.IsPassedOver ? TraceTexts.DoesNotApply : run.Blocked?.Reason,
            Remarks = remarks,
            Children = children,
        };
        Append(node);
    }

    private void AddContentsOf(StepRun run)
    {
        foreach (var value in run.Values)
            LinkResult(run.Prefix + value.Name, AddReading(value, isListed: true));
        foreach (var list in run.Lists)
            AddReading(list);
        foreach (var check in run.Checks)
            LinkResult(run.Prefix + check.Name, AddCheck(check));
        run.Children.ForEach(AddStep);
    }

    // The steps of a candidate give no results of the section.
    private void LinkResult(string name, TraceNode? node)
    {
        if (candidateDepth == 0)
            ResultNodes[name] = node;
    }

    // A check stands under each step that makes it, even if it has been shown before.
    private TraceNode AddCheck(Reading check)
    {
        var node = AddReading(check);
        if (node is null || check.Source is null)
        {
            var result = writer.ResultOf(check);
            return Append(new(TraceKind.Check, check.Path.Heading) { Check = result, Item = check.Path.Item });
        }
        var isUnderThisStep = siblings.Exists(sibling => sibling.Id == node.Id);
        return isUnderThisStep ? node : Append(node);
    }

    /// <summary>Returns the node in which the value came about.</summary>
    private TraceNode? AddReading(Reading reading, bool isListed = false)
    {
        TraceNode? foundBy = null;
        foreach (var search in reading.Through)
            foundBy = AddEvaluation(search, null) ?? foundBy;
        if (reading.Source is not { } source)
            return foundBy;
        if (!source.IsChosen || shown.ContainsKey(source))
            return AddEvaluation(source, reading) ?? foundBy;

        // A value that a search tried has no node of its own, unless a step lists it.
        if (!isListed)
            return foundBy;
        var chooser = foundBy ?? enteredSearch;
        var node = Factory.ForChosenValue(source);
        return AppendFor(source, node with { Reads = chooser is null ? [] : [chooser] });
    }

    /// <summary>Null for a scenario and for the rows of a table, which have no node.</summary>
    private TraceNode? AddEvaluation(ItemEvaluation evaluation, Reading? reading)
    {
        if (shown.TryGetValue(evaluation, out var known))
            return known;
        if (evaluation.Item is Search search)
            return search.Chooses ? AddSearch(search, evaluation) : null;

        var conditions = evaluation.Conditions.ConvertAll(AddOperands);
        var formula = evaluation.Calculation is null ? null : AddOperands(evaluation.Calculation);
        var node = Factory.ForItem(evaluation, reading, conditions);
        var reads = NodesReadBy([.. conditions, formula]);
        return AppendFor(evaluation, node with { Formula = formula, Reads = reads });
    }

    /// <summary>Adds the nodes of all that a calculation read, and returns its formula, which points to them.</summary>
    private TraceFormula AddOperands(Calculation calculation)
    {
        var operands = calculation.Readings.ConvertAll(AddOperand);
        return new(calculation.Expression.Root, calculation.Value, operands, calculation.Calls)
        {
            HasTie = calculation.HasTie,
            Parts = calculation.Parts?.ToDictionary(total => total.Key, total => total.Value.ConvertAll(AddOperand)),
        };
    }

    private TraceOperand AddOperand(Reading reading)
    {
        var value = new ResultValue(reading.Name, reading.Path.Heading, reading.Value);
        return new(value, AddReading(reading));
    }

    private TraceNode AddSearch(Search search, ItemEvaluation evaluation)
    {
        var chosen = evaluation.Kept.Count > 0 ? evaluation.Kept[0] : null;
        var children = Gather(scope, () =>
        {
            foreach (var candidate in CandidatesToShow(search, evaluation))
                AddCandidate(search, candidate, isChosen: candidate == chosen);
        });
        var node = Factory.ForSearch(search, evaluation);
        var reads = children.SelectMany(child => child.Reads).DistinctBy(read => read.Id);
        return AppendFor(evaluation, node with { Children = children, Reads = [.. reads] });
    }

    private IEnumerable<Candidate> CandidatesToShow(Search search, ItemEvaluation evaluation)
    {
        if (detail == TraceDetail.Full)
            return evaluation.Candidates.Where(candidate => candidate.State != CandidateState.Untried);
        if (search.KeepsNearest)
            return evaluation.Kept;
        return evaluation.Candidates.Where(tried => tried.State is CandidateState.Rejected or CandidateState.Passed);
    }

    private void AddCandidate(Search search, Candidate candidate, bool isChosen)
    {
        var isExpanded = search.TracesCandidates || detail == TraceDetail.Full;
        var showsCondition = isExpanded || (isChosen && search.Steps.Count == 0);
        var showsSteps = isExpanded && candidate.State != CandidateState.Excluded;

        // The calculation of a chosen tray is shown again later, so what is added here must not count as shown.
        var shownBefore = shown;
        if (!search.TracesCandidates)
            shown = new(shownBefore);
        candidateDepth++;

        List<TraceFormula> conditions = [];
        List<TraceFormula> ranks = [];
        var children = Gather(candidate.Scope, () =>
        {
            if (showsCondition && candidate.Where is not null)
                conditions.Add(AddOperands(candidate.Where));
            if (!showsSteps)
                return;
            var steps = new StepRunner(calculator).Run(search.Steps, candidate.Scope);
            steps.ForEach(AddStep);
            ranks = candidate.Order.ConvertAll(AddOperands);
        });

        candidateDepth--;
        shown = shownBefore;

        var node = Factory.ForCandidate(search, candidate);
        var reads = isChosen ? NodesReadBy([.. conditions, .. ranks]) : [];
        Append(node with { Conditions = conditions, Children = children, Reads = reads });
    }
}
