using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Remarks;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Searches;

namespace TrayRules.Running;

/// <summary>
/// Looks for one value, such as a diameter, at which a search succeeds in every section. It has one section in hand
/// at a time, and goes down the column again until no section asks for a later value.
/// </summary>
/// <param name="pack">The rules.</param>
/// <param name="definition">What to look for.</param>
/// <param name="names">The names of the sections.</param>
/// <param name="calculatorOf">Gives the calculator of a section, by its index.</param>
internal sealed class CommonSearcher(
    Pack pack,
    CommonSearch definition,
    IReadOnlyList<string> names,
    Func<int, Calculator> calculatorOf
)
{
    private readonly Item common = pack[definition.Common.Target.Name].Item;
    private readonly Item? repeated = definition.Each is null ? null : pack[definition.Each.Target.Name].Item;

    public RemarkSet RemarksAboutMethod { get; } = new();

    /// <exception cref="TrayRulesException">A rule is broken for some candidate.</exception>
    public List<CommonResult> Run()
    {
        var values = Variations.Of(pack, definition.Common, calculatorOf(0).Given);
        var goals = Conditions().ConvertAll(condition => new CommonGoal(condition, values));

        GoDownColumn(goals, (goal, section) => Advance(goal, section));
        var unsettled = goals;
        while (unsettled.Count > 0)
        {
            unsettled.ForEach(goal => goal.StartAgain());
            GoDownColumn(unsettled, Confirm);
            unsettled = unsettled.FindAll(goal => goal.HasAdvanced);
        }
        return goals.ConvertAll(ResultOf);
    }

    private bool LeavesOpen(Calculator section) => repeated is not null && !section.Given.Values.ContainsKey(repeated);

    // The search is repeated for each value of a name, such as the spacing, unless every section gives that name.
    private List<ResultValue?> Conditions()
    {
        if (repeated is null)
            return [null];
        var open = Enumerable.Range(0, names.Count).Select(calculatorOf).FirstOrDefault(LeavesOpen);
        if (open is null)
            return [null];
        var values = Variations.Of(pack, definition.Each!, open.Given);
        return [.. values.Select(value => new ResultValue(repeated.Name, repeated.Heading, value))];
    }

    private void GoDownColumn(List<CommonGoal> goals, Action<CommonGoal, OpenSection> visit)
    {
        for (var index = 0; index < names.Count; index++)
        {
            var calculator = calculatorOf(index);
            var writer = new RemarkWriter(calculator);
            var collector = new RemarkCollector(writer);
            var allowed = Variations.Of(pack, definition.Common, calculator.Given);
            var section = new OpenSection(calculator, allowed, new(calculator, writer, collector));

            goals.ForEach(goal => visit(goal, section));
            RemarksAboutMethod.Add(collector.AboutMethod);
        }
    }

    /// <summary>
    /// Moves a goal on to the first value that the section can take, and gives what the search finds there.
    /// </summary>
    private Reading? Advance(CommonGoal goal, OpenSection section)
    {
        while (goal.Value is { } value)
        {
            if (Find(goal, section, value) is { } found)
                return found;
            goal.Advance();
        }
        return null;
    }

    private void Confirm(CommonGoal goal, OpenSection section)
    {
        var found = Advance(goal, section);

        // Earlier sections have not seen the new value, so the whole column gets another turn.
        if (goal.HasAdvanced)
            return;
        if (found is null)
        {
            var fitting = section.Allowed.Where(value => Find(goal, section, value) is not null);
            goal.FittingValues.Add([.. fitting]);
            return;
        }
        var candidate = found.Source!.Kept[0].In(found.Scope);
        goal.Rows.Add(section.Rows.RowOf((Search)found.Path.Item, candidate));
    }

    /// <summary>What the search finds in a section at one value; null if it finds nothing.</summary>
    private Reading? Find(CommonGoal goal, OpenSection section, Value value)
    {
        if (!section.Allowed.Any(value.SameAs))
            return null;

        var scope = section.Calculator.Root;
        if (goal.Condition is { } condition && LeavesOpen(section.Calculator))
            scope = scope.Bind(new Binding(repeated!, condition.Value));
        var found = section.Calculator.Read(definition.Find.Name, scope.Bind(new Binding(common, value)));
        if (found.Value.IsError)
            throw new TrayRulesException(found.Value.Errors);
        return found.Value.IsKnown ? found : null;
    }

    private CommonResult ResultOf(CommonGoal goal)
    {
        var title = definition.Heading.Title;
        if (goal.Value is { } shared)
            return new(title, common.Heading, goal.Condition) { Value = Named(shared), Sections = goal.Rows };

        KeyValuePair<string, IReadOnlyList<ResultValue>> Describe(int section) =>
            new(names[section], goal.FittingValues[section].ConvertAll(Named));

        return new(title, common.Heading, goal.Condition)
        {
            Conflict = goal.ConflictingSections().ConvertAll(Describe),
        };
    }

    private ResultValue Named(Value value) => new(common.Name, common.Heading, value);

    /// <param name="Calculator">Its calculator.</param>
    /// <param name="Allowed">The values that it may take: all, or the one that the case gives.</param>
    /// <param name="Rows">Makes the row of its candidate.</param>
    private sealed record OpenSection(Calculator Calculator, IReadOnlyList<Value> Allowed, CandidateRows Rows);
}
