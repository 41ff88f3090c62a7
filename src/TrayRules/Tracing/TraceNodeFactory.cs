using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Remarks;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Tracing;

/// <summary>Makes the node for one evaluation. <see cref="TraceBuilder"/> links it to others and places it.</summary>
/// <param name="writer">Words the remarks and the checks.</param>
/// <param name="stepScope">The scope of the step or the candidate under which the node will stand.</param>
internal sealed class TraceNodeFactory(RemarkWriter writer, Scope stepScope)
{
    /// <summary>The node of any item but a search.</summary>
    public TraceNode ForItem(ItemEvaluation evaluation, Reading? reading, List<TraceFormula> conditions)
    {
        if (evaluation.IsBound)
            return Basic(evaluation, TraceKind.Setting);
        return evaluation.Item switch
        {
            Input input => ForInput(input, evaluation),
            Constant => ForConstant(evaluation),
            Check => ForCheck(evaluation, reading!),
            Table table => ForLookup(table, evaluation, conditions),
            Formula { Equation: not null } => ForEquation(evaluation, conditions),
            _ => ForFormula(evaluation) with { Conditions = conditions },
        };
    }

    public TraceNode ForChosenValue(ItemEvaluation evaluation) =>
        Basic(evaluation, TraceKind.Setting) with
        {
            Detail = TraceTexts.ChosenBySearch,
        };

    public TraceNode ForSearch(Search search, ItemEvaluation evaluation)
    {
        var node = Basic(evaluation, TraceKind.Search);
        return node with
        {
            Values = evaluation.Kept.Count == 0 ? [] : VariedValues(search, evaluation.Kept[0]),
            Detail = evaluation.Value.Reason is null ? node.Detail : TraceTexts.NoneFound,
        };
    }

    public TraceNode ForCandidate(Search search, Candidate candidate)
    {
        var rejectedBy = candidate.Checks.Find(check => check.Value != Value.True);
        return new(TraceKind.Candidate, new Heading("", search.Location, search.Title))
        {
            Values = VariedValues(search, candidate),
            Check = rejectedBy is null ? null : writer.ResultOf(rejectedBy),
            Detail = OutcomeOf(candidate, isRejected: rejectedBy is not null),
        };
    }

    private static LocalizedText? OutcomeOf(Candidate candidate, bool isRejected)
    {
        if (candidate.State == CandidateState.Excluded)
            return TraceTexts.CandidateLeftOut;
        if (isRejected)
            return TraceTexts.CandidateRejected;
        return candidate.Checks.Count > 0 ? TraceTexts.CandidatePasses : null;
    }

    private static List<ResultValue> VariedValues(Search search, Candidate candidate) =>
        [.. candidate.Bindings.Take(search.Vary.Count).Select(ValueOf)];

    private static ResultValue ValueOf(Binding binding) =>
        new(binding.Target.Name, binding.Target.Heading, binding.Value);

    private static LocalizedText GivenAs(GivenValue given)
    {
        var typed = given.Typed;
        var place = typed.Location is null ? "" : ", " + Path.GetFileName(typed.Location.Citation);
        return TraceTexts.GivenAs.With(typed.Text.Trim(), place);
    }

    /// <summary>Where the setting or the chosen branch is written; null if the item's own place says it all.</summary>
    private static SourceLocation? PlaceOf(ItemEvaluation evaluation)
    {
        if (evaluation.IsBound)
            return evaluation.Calculation?.Expression.Location;
        return evaluation.Conditions.Count > 0 ? evaluation.Branch?.Location : null;
    }

    private TraceNode ForInput(Input input, ItemEvaluation evaluation)
    {
        var node = Basic(evaluation, TraceKind.Input);
        if (evaluation.Given is { } given)
            return node with { Detail = GivenAs(given) };
        return node with { Detail = input.MustAgree ? TraceTexts.Derived : TraceTexts.Defaulted };
    }

    private TraceNode ForConstant(ItemEvaluation evaluation)
    {
        var node = Basic(evaluation, TraceKind.Constant);
        return node with { Detail = evaluation.Given is { } given ? GivenAs(given) : null };
    }

    private TraceNode ForCheck(ItemEvaluation evaluation, Reading reading)
    {
        var node = Basic(evaluation, TraceKind.Check);
        var check = writer.ResultOf(reading with { Name = evaluation.Item.Name });
        return node with { Values = [], Detail = null, Check = check };
    }

    private TraceNode ForEquation(ItemEvaluation evaluation, List<TraceFormula> ends)
    {
        var node = Basic(evaluation, TraceKind.Formula);
        if (!evaluation.Value.IsKnown)
            return node;

        var low = evaluation.Item.Heading.Show(ends[0].Value);
        var high = evaluation.Item.Heading.Show(ends[1].Value);
        if (evaluation.SolvedWith.Count == 0)
            return node with { Detail = TraceTexts.SolvedBetween.With(low, high) };
        var partners = LocalizedText.Join(", ", evaluation.SolvedWith.Select(partner => partner.Title));
        return node with { Detail = TraceTexts.SolvedTogether.With(low, high, partners) };
    }

    // The substitution shows only what a total comes to, so its parts are listed beside it.
    private TraceNode ForFormula(ItemEvaluation evaluation)
    {
        var node = Basic(evaluation, TraceKind.Formula);
        if (node.Detail is not null || evaluation.Calculation?.Parts is not { } totals)
            return node;

        static LocalizedText Listed(KeyValuePair<CallTerm, List<Reading>> total)
        {
            var values = total.Value.Select(part =>
                LocalizedText.From(language => part.Value.Format(NumberText.TraceDigits, language))
            );
            return LocalizedText
                .Same("{0}: {1}")
                .With(TermPrinter.Names.Print(total.Key), LocalizedText.Join("; ", values));
        }
        return node with { Detail = LocalizedText.Join(". ", totals.Select(Listed)) };
    }

    private TraceNode ForLookup(Table table, ItemEvaluation lookup, List<TraceFormula> keys)
    {
        var node = Basic(lookup, TraceKind.Table) with { Keys = [.. keys.SelectMany(key => key.Operands)] };
        if (!lookup.Value.IsKnown)
            return node;

        List<ResultValue> cells = [];
        for (var index = table.Keys.Count; index < table.Columns.Count; index++)
        {
            var column = table.Columns[index];
            cells.Add(new(column.Name, column, TableLookup.Cell(lookup, index)));
        }

        LocalizedText Cite(Row row) => LocalizedText.Same("{0} ({1})").With(table.Describe(row), row.Location.Citation);
        var rows = LocalizedText.Join("; ", lookup.Rows.Select(Cite));
        var wording = lookup.Rows.Count == 1 ? TraceTexts.OneRow : TraceTexts.BetweenRows;
        return node with { Rows = lookup.Rows, Values = cells, Detail = wording.With(rows) };
    }

    /// <summary>A node with what all kinds have in common.</summary>
    private TraceNode Basic(ItemEvaluation evaluation, TraceKind kind)
    {
        var value = evaluation.Value;
        var heading = evaluation.Item.Heading;
        var shownHeading = heading with
        {
            Location = PlaceOf(evaluation) ?? heading.Location,
            Reference = evaluation.Branch?.Reference ?? heading.Reference,
        };
        return new(kind, shownHeading)
        {
            Item = evaluation.Item,
            Values = value.IsKnown ? [new(heading.Name, heading, value)] : [],
            Detail = value.IsError ? value.Errors[0].Message : value.Reason,
            Remarks = writer.For(evaluation),
            Context = evaluation.IsBound ? [] : BindingsBeyondStep(evaluation.Scope),
        };
    }

    /// <summary>The bindings of a scope that the step does not have, from the outermost.</summary>
    private List<ResultValue> BindingsBeyondStep(Scope scope)
    {
        List<ResultValue> context = [];
        for (; !stepScope.IsWithin(scope); scope = scope.Parent!)
        {
            var binding = scope.Binding!;
            var isSameInStep = stepScope.ValueBoundTo(binding.Target)?.SameAs(binding.Value) == true;
            var isListed = context.Exists(value => value.Name == binding.Target.Name);
            if (!isSameInStep && !isListed)
                context.Insert(0, ValueOf(binding));
        }
        return context;
    }
}
