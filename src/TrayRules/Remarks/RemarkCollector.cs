using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Remarks;

/// <summary>
/// Gathers the remarks on everything that a section's results rest on. From the candidates of a search it takes only
/// what is about the method: a warning on a tray that was turned down would mislead.
/// </summary>
internal sealed class RemarkCollector(RemarkWriter writer)
{
    /// <summary>Readings that no result shows. Only their remarks about the method are taken.</summary>
    private readonly Queue<Reading> unreported = [];
    private readonly HashSet<ResultRemark> added = [];

    /// <summary>The scope of the latest step outside any scenario. A remark that holds there needs no label.</summary>
    private Scope? sectionScope;

    public List<ResultRemark> Remarks { get; } = [];

    /// <param name="runs">The steps.</param>
    /// <param name="outerLabel">The title of the scenario that they are in, which goes before their remarks.</param>
    public void Collect(IEnumerable<StepRun> runs, LocalizedText? outerLabel = null)
    {
        foreach (var run in runs.Where(run => run.IsCarriedOut))
        {
            var label = run is { Step.Adopts: false, Entry: { } entry } ? entry.Path.Item.Title : outerLabel;
            if (label is null)
                sectionScope = run.Scope;

            Visit(run.Condition, label, isReported: true);
            foreach (var reading in run.Reported)
                Visit(reading, label, isReported: true);
            if (run.Entry is not null)
                Visit(run.Entry, label, isReported: true);
            Add(writer.For(run.Step.Remarks, run.Scope), outerLabel);
            Collect(run.Children, label);
        }
        VisitUnreported();
    }

    /// <summary>Takes all the remarks on what a reading rests on.</summary>
    public void Collect(Reading reading)
    {
        Visit(reading, label: null, isReported: true);
        VisitUnreported();
    }

    public void CollectAboutMethod(IEnumerable<Reading> readings)
    {
        foreach (var reading in readings)
            unreported.Enqueue(reading);
        VisitUnreported();
    }

    /// <summary>
    /// The notices, errata and assumptions among them. A result lists an overlay's changes elsewhere.
    /// </summary>
    public IEnumerable<ResultRemark> AboutMethod =>
        Remarks.Where(remark => remark is { IsAboutMethod: true, Kind: not RemarkKind.Change });

    private void VisitUnreported()
    {
        while (unreported.TryDequeue(out var reading))
            Visit(reading, null, isReported: false);
    }

    private void Visit(Calculation? calculation, LocalizedText? label, bool isReported)
    {
        var readings = calculation?.ReadingsWithParts;
        for (var index = 0; index < readings?.Count; index++)
            Visit(readings[index], label, isReported);
    }

    private void Visit(Reading reading, LocalizedText? label, bool isReported)
    {
        foreach (var search in reading.Through)
        {
            Visit(search, label, isReported);
            label = search.Item.Title;
        }
        if (reading.Source is { } source)
            Visit(source, label, isReported);
    }

    private void Visit(ItemEvaluation evaluation, LocalizedText? label, bool isReported)
    {
        var before = evaluation.Collected;
        var wanted = isReported ? CollectedRemarks.All : CollectedRemarks.AboutMethod;
        if (before == wanted || before == CollectedRemarks.All)
            return;
        evaluation.Collected = wanted;

        foreach (var condition in evaluation.Conditions)
            Visit(condition, label, isReported);
        Visit(evaluation.Calculation, label, isReported);

        var holdsForSection = sectionScope is not null && sectionScope.IsWithin(evaluation.Scope);
        Add(writer.For(evaluation, onlyAboutMethod: !isReported), holdsForSection ? null : label);
        if (evaluation.Item is Search search && before == CollectedRemarks.Nothing)
            VisitCandidates(evaluation, search.Vary);
    }

    private void VisitCandidates(ItemEvaluation search, IReadOnlyList<Variation> variations)
    {
        if (search.RemarksOnCandidates is { } known)
        {
            Add([.. known.Select(owned => RemarkWriter.ResultOf(owned.Remark, owned.Item, owned.Remark.Text))], null);
            return;
        }
        foreach (var variation in variations)
            Add(writer.AboutTable(variation.Table, search.Scope), null);
        foreach (var candidate in search.Candidates)
        {
            candidate.Checks.ForEach(unreported.Enqueue);
            candidate.Where?.ReadingsWithParts.ForEach(unreported.Enqueue);
            foreach (var key in candidate.Order)
                key.ReadingsWithParts.ForEach(unreported.Enqueue);
        }
    }

    private void Add(List<ResultRemark> remarks, LocalizedText? label)
    {
        foreach (var remark in remarks)
        {
            // A remark that already stands for the section itself is not repeated for its scenarios.
            if (added.Contains(remark))
                continue;
            var labelled = WithLabel(remark, label);
            if (added.Add(labelled))
                Remarks.Add(labelled);
        }
    }

    private static ResultRemark WithLabel(ResultRemark remark, LocalizedText? label)
    {
        if (label is null || remark.IsAboutMethod)
            return remark;
        return remark with { Text = LocalizedText.Join(": ", [label, remark.Text]) };
    }
}
