using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Studies.Testing;

namespace TrayRules.Reports.Json;

/// <summary>Writes what "test" found.</summary>
internal sealed class PackTestJson(Utf8JsonWriter json, Language language)
{
    private const int FormatVersion = 1;

    public void WriteMembers(IEnumerable<TestedPack> packs)
    {
        json.WriteNumber("format", FormatVersion);
        json.WriteObjects("packs", packs, WritePack);
    }

    private void WritePack(TestedPack pack)
    {
        json.WriteString("id", pack.Id);
        json.WriteString("verdict", JsonOutput.KeyOf(pack.Verdict));
        Write("errors", pack.Errors);
        if (pack.Acceptance is { } acceptance)
        {
            json.WriteObjects("accepted", acceptance.Values, WriteAccepted);
            Write("not_accepted", acceptance.Warnings);
        }
        if (pack.Test is not { } test)
            return;
        Write("causes", test.Causes);
        json.WriteObjects("examples", test.Examples, WriteOutcome);
        json.WriteObjects("invariants", test.Invariants, WriteOutcome);
        json.WriteObjects("evidence", test.Evidence, WriteOutcome);
        Write("not_reached", test.Gaps);
        if (pack.Mutation is { } mutation)
            json.WriteObject("mutation", () => WriteMutation(mutation));
    }

    private void WriteOutcome(TestOutcome outcome)
    {
        json.WriteString("name", outcome.Name);
        json.WriteBoolean("holds", outcome.Holds);
        json.WriteNumber("count", outcome.Count);
        Write("mismatches", outcome.Mismatches);
        Write("errors", outcome.Errors);
    }

    private void WriteAccepted(AcceptedValue value)
    {
        json.WriteString("name", value.Name);
        json.WriteString("file", value.File);
        json.WriteNumber("line", value.Line);
        json.WriteString("old", value.Old);
        json.WriteString("new", value.New);
    }

    private void WriteMutation(MutationTest mutation)
    {
        json.WriteNumber("coefficients", mutation.Count);
        json.WriteObjects("unheld", mutation.Unheld, WriteCoefficient);
        json.WriteStrings("unasserted", mutation.Unasserted.Select(item => item.Name));
    }

    private void WriteCoefficient(Coefficient coefficient)
    {
        json.WriteString("item", coefficient.Item);
        json.WriteOptional("row", coefficient.Row?.In(language));
        json.WriteOptional("column", coefficient.Column);
        json.WriteString("file", coefficient.Location.File);
        json.WriteNumber("line", coefficient.Location.Line);
    }

    private void Write(string name, IEnumerable<Diagnostic> diagnostics) =>
        json.WriteObjects(name, diagnostics, diagnostic => json.WriteMembers(diagnostic, language));
}
