using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Loading.Documents;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Json;

/// <summary>
/// The JSON result (docs/cases.md). Scripts rely on it: add members freely, but never rename or remove one.
/// </summary>
public sealed class ResultJson(Utf8JsonWriter json, Language language)
{
    private const int Format = 1;

    // A load range costs a hundred ratings, which a large table of sections should not pay.
    private const int MostRanges = 200;

    /// <summary>Leaves out the trace and the load ranges.</summary>
    public bool IsBrief { get; init; }

    private MethodJson Methods => new(json, language, this);

    /// <summary>The options that a run needs for its JSON to be complete.</summary>
    public static RunOptions OptionsFor(CaseFile caseFile, RunOptions asked) =>
        caseFile.Sections.Count <= MostRanges ? asked.With(FigureKinds.LoadRanges) : asked;

    /// <summary>Writes the members of a result.</summary>
    public void WriteMembers(RunResult result) => WriteMembers(result, result.Sections);

    /// <summary>Writes a result with only some of its sections.</summary>
    internal void WriteMembers(RunResult result, IEnumerable<SectionResult> sections)
    {
        IReadOnlyList<TraceNode> TraceToWrite(SectionResult section) => IsBrief ? [] : result.TraceOf(section);

        json.WriteNumber("format", Format);
        Write("method", result.Method);
        json.WriteString("workflow", result.Workflow);
        json.WriteOptional("title", result.Case.Title);
        WriteTitleBlock(json, result.Case.Document);
        json.WriteSource(result.Case.Source, language);
        json.WriteString("verdict", JsonOutput.KeyOf(result.Verdict));
        WriteLimiting((result.Column?.Built ?? result).Limiting);
        json.WriteObjects("sections", sections, section => Write(section, result, TraceToWrite(section)));
        json.WriteAny("across_sections", result.AcrossSections, common => Write(common, result));
        if (result.Column is { } column)
            json.WriteObject("column", () =>
                new ColumnJson(json, this).WriteMembers(column, result.HasTrace && !IsBrief)
            );

        var warnings = result.Method.Warnings.Union(result.SourceWarnings);
        WriteWarnings(warnings, OfKind(result.Remarks, RemarkKind.Notice), result.Caveats);
        json.WriteObjects("errata", OfKind(result.Remarks, RemarkKind.Erratum), Write);
        json.WriteObjects("assumptions", OfKind(result.Remarks, RemarkKind.Assumption), Write);
        json.WriteObject("accuracy", () => Methods.Write(result.Accuracy));
    }

    /// <summary>Writes a member that says which rules these are.</summary>
    public void Write(string name, Method method) => json.WriteObject(name, () => Methods.Write(method));

    /// <summary>Writes the members of a change to the rules.</summary>
    public void Write(RuleChange change)
    {
        json.WriteString("item", change.Item);
        json.WriteOptional("row", change.Row?.English);
        json.WriteOptional("old", change.Old);
        json.WriteOptional("new", change.New);
        json.WriteOptional("reason", change.Reason?.In(language));
    }

    /// <summary>Writes a member that is a number, a word or a condition.</summary>
    public void Write(string name, Value value)
    {
        if (value.Kind == ValueKind.Number)
            json.WriteNumber(name, value.Number);
        else if (value.Kind == ValueKind.Condition)
            json.WriteBoolean(name, value == Value.True);
        else
            json.WriteString(name, value.Text);
    }

    internal void Write(ResultValue value)
    {
        Write("value", value.Value);
        json.WriteOptional("unit", value.Unit);
    }

    /// <summary>Writes the members of a node of a trace.</summary>
    public void Write(TraceNode node)
    {
        json.WriteNumber("id", node.Id);
        json.WriteString("kind", JsonOutput.KeyOf(node.Kind));
        json.WriteOptional("name", node.Name.Length == 0 ? null : node.Name);
        json.WriteString("title", node.Title.In(language));
        json.WriteOptional("symbol", node.Symbol?.In(language));
        json.WriteOptional("ref", node.Reference?.In(language));
        json.WriteString("file", node.Source.Source.Name);
        json.WriteNumber("line", node.Source.Line);
        if (node.Context.Count > 0)
            WriteValues("with", node.Context);
        json.WriteAny("conditions", node.Conditions, condition =>
        {
            Write(condition);
            if (condition.Holds is { } holds)
                json.WriteBoolean("holds", holds);
        });
        if (node.Formula is { } formula)
            Write(formula);
        if (node.Kind is TraceKind.Table or TraceKind.Search or TraceKind.Candidate)
            WriteValues("values", node.Values);
        else if (node.Values.Count > 0)
            Write(node.Values[0]);
        if (node.Check is { } check)
            WriteNamed(check);
        json.WriteOptional("detail", node.Detail?.In(language));
        if (node.Reads.Count > 0)
        {
            json.WriteStartArray("reads");
            foreach (var read in node.Reads)
                json.WriteNumberValue(read.Id);
            json.WriteEndArray();
        }
        // A notice is given once, at the top.
        json.WriteAny("remarks", node.Remarks.Where(remark => remark.Kind != RemarkKind.Notice), Write);
        json.WriteAny("children", node.Children, Write);
    }

    internal void Write(SectionResult section, RunResult result, IReadOnlyList<TraceNode> trace)
    {
        json.WriteString("name", section.Name);
        json.WriteString("verdict", JsonOutput.KeyOf(section.Verdict));
        WriteOutcome(section);
        if (!IsBrief && result.Sections.Count <= MostRanges)
            new LoadRangeJson(json).WriteMembers(section);
        WriteRemarks(section);
        json.WriteAny("trace", trace, Write);
    }

    internal void WriteOutcome(SectionResult section)
    {
        WriteValues("values", section.AllValues);
        json.WriteObject("checks", () =>
        {
            foreach (var check in section.AllChecks)
                json.WriteObject(check.Name, () => Write(check));
        });
        if (section.Lists.Count > 0)
        {
            json.WriteObject("lists", () =>
            {
                foreach (var list in section.Lists.DistinctBy(list => list.Name))
                    json.WriteObjects(list.Name, list.Rows, Write);
            });
        }
    }

    internal void WriteRemarks(SectionResult section)
    {
        WriteWarnings(section.Diagnostics, OfKind(section.Remarks, RemarkKind.Warning), caveats: []);
        json.WriteAny("notes", OfKind(section.Remarks, RemarkKind.Note), Write);
        json.WriteAny("errors", section.Diagnostics.Where(diagnostic => diagnostic.IsError), Write);
    }

    internal void WriteLimiting(SectionResult? limiting)
    {
        if (limiting is { Limiting: { } check } section)
        {
            json.WriteObject("limiting", () =>
            {
                json.WriteString("section", section.Name);
                WriteNamed(check);
            });
        }
    }

    internal static void WriteTitleBlock(Utf8JsonWriter json, CaseDocument? document)
    {
        if (document is null)
            return;
        json.WriteObject("document", () =>
        {
            foreach (var (key, text) in document.Parts)
                json.WriteString(key, text);
        });
    }

    private static IEnumerable<ResultRemark> OfKind(IEnumerable<ResultRemark> remarks, RemarkKind kind) =>
        remarks.Where(remark => remark.Kind == kind);

    private void WriteWarnings(
        IEnumerable<Diagnostic> diagnostics,
        IEnumerable<ResultRemark> remarks,
        IEnumerable<Caveat> caveats
    )
    {
        json.WriteStartArray("warnings");
        json.WriteItems(diagnostics.Where(diagnostic => !diagnostic.IsError), Write);
        json.WriteItems(remarks, Write);

        // A caveat that is a note holds for the whole method, and stays among the sections' notes.
        json.WriteItems(caveats.Where(caveat => caveat.Remark.Kind == RemarkKind.Warning), Write);
        json.WriteEndArray();
    }

    private void Write(Diagnostic diagnostic) => json.WriteMembers(diagnostic, language);

    private void Write(Caveat caveat)
    {
        Write(caveat.Remark);
        json.WriteString("section", caveat.Section.Name);
    }

    internal void WriteValues(string name, IEnumerable<ResultValue> values)
    {
        json.WriteStartObject(name);
        foreach (var value in values.Where(value => value.Value.IsKnown))
            json.WriteObject(value.Name, () => Write(value));
        json.WriteEndObject();
    }

    private void Write(CheckResult check)
    {
        json.WriteString("status", JsonOutput.KeyOf(check.Status));
        if (check.Utilization is { } utilization)
            json.WriteNumber("utilization", utilization);
        if (check.Status != CheckStatus.Pass)
            json.WriteOptional("reason", check.Reason?.In(language));
        if (check.Advice.Count > 0)
            json.WriteStrings("advice", check.Advice.Select(advice => advice.In(language)));
    }

    private void WriteNamed(CheckResult check)
    {
        json.WriteString("check", check.Name);
        Write(check);
    }

    private void Write(ResultRemark remark)
    {
        json.WriteString("code", JsonOutput.KeyOf(remark.Kind));
        json.WriteOptional("id", remark.Id);
        json.WriteOptional("item", remark.Item);
        json.WriteString("message", remark.Text.In(language));
    }

    private void Write(TraceFormula formula)
    {
        json.WriteString("formula", formula.Text);
        json.WriteString("substitution", formula.Substitution);
    }

    /// <summary>Writes the members of a candidate.</summary>
    public void Write(ResultRow row)
    {
        WriteValues("values", row.Values);
        if (row.Limiting is { } check)
            json.WriteObject("limiting", () => WriteNamed(check));
    }

    private void Write(CommonResult common, RunResult result)
    {
        if (common.Condition is { } condition)
            WriteValues("with", [condition]);
        WriteValues("values", common.Value is null ? [] : [common.Value]);
        json.WriteAny("sections", common.Sections.Zip(result.Sections), pair =>
        {
            var (row, section) = pair;
            json.WriteString("name", section.Name);
            Write(row);
        });
        json.WriteAny("conflict", common.Conflict, section =>
        {
            json.WriteString("name", section.Key);
            json.WriteObjects("suits", section.Value, Write);
        });
    }
}
