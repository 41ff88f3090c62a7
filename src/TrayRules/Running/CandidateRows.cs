using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Remarks;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Running;

/// <summary>Makes rows of the values that a search shows for its candidates.</summary>
internal sealed class CandidateRows(Calculator calculator, RemarkWriter writer, RemarkCollector collector)
{
    /// <summary>Errors in the values that were shown.</summary>
    public List<Diagnostic> Errors { get; } = [];

    public ResultRow RowOf(Search search, Candidate candidate)
    {
        var cells = search.Show.Select(name => calculator.Read(name.Name, candidate.Scope)).ToList();
        collector.CollectAboutMethod(cells.Concat(candidate.Checks));
        Errors.AddRange(cells.Where(cell => !MissingInputs.IsLeftOut(cell)).SelectMany(cell => cell.Value.Errors));

        var values = cells.ConvertAll(cell => new ResultValue(ColumnName(cell, cells), cell.Path.Heading, cell.Value));
        var limiting = CheckResult.Limiting(candidate.Checks.Select(check => writer.ResultOf(check)));
        return new(values, limiting) { Inputs = InputsOf(cells, candidate) };
    }

    // A column goes by its own name, without the searches that led to it, unless two would then be alike.
    private static string ColumnName(Reading cell, List<Reading> cells)
    {
        var ownName = cell.Path.Heading.Name;
        return cells.Count(other => other.Path.Heading.Name == ownName) == 1 ? ownName : cell.Name;
    }

    private static List<ResultValue> InputsOf(List<Reading> cells, Candidate candidate)
    {
        var shown = cells.Select(cell => new Binding(cell.Path.Item, cell.Value));
        var inputs = shown.Concat(candidate.Scope.Bindings).Where(bound => bound.Target is Input);
        var distinct = inputs.DistinctBy(bound => bound.Target);
        return [.. distinct.Select(bound => new ResultValue(bound.Target.Name, bound.Target.Heading, bound.Value))];
    }
}
