using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Results;

namespace TrayRules.Studies.Records;

/// <summary>Holds a record against a new run of its case, a section at a time.</summary>
internal sealed class RecordComparer(AuditRecord record, RunResult result, CancellationToken cancellation)
{
    private const string AcrossSections = "across_sections";

    /// <summary>Mismatches of verdicts, values and checks.</summary>
    public List<Mismatch> InResults { get; } = [];

    public List<Mismatch> InTraces { get; } = [];

    public void Compare(bool withTraces)
    {
        using var outline = JsonOutput.ToDocument(json =>
            new ResultJson(json, Language.English).WriteMembers(result, sections: [])
        );
        RecordFact VerdictOf(JsonElement whole) => new("verdict", whole.Member("verdict"));
        InResults.AddRange(RecordFacts.Differences([VerdictOf(record.Result)], [VerdictOf(outline.RootElement)]));

        var count = 0;
        foreach (var section in record.Result.Member("sections").Items().Concat(record.File.Sections()))
            CompareSection(section, count++, withTraces);

        // Sections that the record lacks.
        while (count < result.Sections.Count)
            CompareSection(default, count++, withTraces: false);
        CompareAcrossSections(outline.RootElement);

        static IEnumerable<RecordFact> OfColumn(JsonElement whole) => RecordFacts.In(whole.Member("column"), "column/");
        InResults.AddRange(RecordFacts.Differences(OfColumn(record.Result), OfColumn(outline.RootElement)));
    }

    private void CompareSection(JsonElement recorded, int index, bool withTraces)
    {
        cancellation.ThrowIfCancellationRequested();
        using var calculated = SectionAt(index, withTraces ? TraceDetail.Steps : TraceDetail.None);
        var recordedFacts = RecordFacts.InItem(recorded, index);
        var calculatedFacts = RecordFacts.InItem(calculated.RootElement, index);
        InResults.AddRange(RecordFacts.Differences(recordedFacts, calculatedFacts));

        List<Mismatch> MissingFrom(JsonDocument section) =>
            RecordFacts.NotAmong(RecordFacts.InTrace(recorded), RecordFacts.InTrace(section.RootElement));
        if (!withTraces || MissingFrom(calculated).Count == 0)
            return;

        // The record may have the steps of every candidate, which take far longer to make.
        using var inFull = SectionAt(index, TraceDetail.Full);
        InTraces.AddRange(MissingFrom(inFull));
    }

    /// <summary>An empty object if the run has no such section.</summary>
    private JsonDocument SectionAt(int index, TraceDetail detail) =>
        JsonOutput.ToDocument(json =>
        {
            if (result.Sections.ElementAtOrDefault(index) is { } section)
                new ResultJson(json, Language.English).Write(section, result, result.TraceOf(section, detail));
        });

    private void CompareAcrossSections(JsonElement outline)
    {
        var recorded = record.Result.Member(AcrossSections).Items().ToList();
        var calculated = outline.Member(AcrossSections).Items().ToList();
        for (var index = 0; index < Math.Max(recorded.Count, calculated.Count); index++)
        {
            IEnumerable<RecordFact> FactsOf(List<JsonElement> all) =>
                RecordFacts.InItem(all.ElementAtOrDefault(index), index, AcrossSections + "/");
            InResults.AddRange(RecordFacts.Differences(FactsOf(recorded), FactsOf(calculated)));
        }
    }
}
