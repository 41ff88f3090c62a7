using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Studies.Comparing;

namespace TrayRules.Reports.Json;

/// <summary>Writes what "diff" found.</summary>
internal sealed class DifferenceJson(Utf8JsonWriter json, Language language)
{
    private const int FormatVersion = 1;

    private readonly ResultJson resultJson = new(json, language);

    public void WriteMembers(IEnumerable<CaseDifference> differences)
    {
        json.WriteNumber("format", FormatVersion);
        json.WriteObjects("cases", differences, WriteCase);
    }

    private void WriteCase(CaseDifference difference)
    {
        json.WriteString("file", difference.Name);
        json.WriteSource(difference.After.Case.Source, language);
        json.WriteAny("warnings", difference.SourceWarnings, warning => json.WriteMembers(warning, language));
        resultJson.Write("before", difference.Before.Method);
        resultJson.Write("after", difference.After.Method);
        json.WriteObjects("changes", difference.Changes, resultJson.Write);
        json.WriteObjects("differences", MoveOrder.ByImportance(difference.Moves), WriteMove);
    }

    private void WriteMove(Move move)
    {
        json.WriteString("kind", JsonOutput.KeyOf(move.Kind));
        json.WriteOptional("section", move.Section);
        json.WriteString("name", move.Name);
        if (move.Before is not null)
            resultJson.Write("before", move.Before);
        if (move.After is not null)
            resultJson.Write("after", move.After);
        if (move.Heading?.Unit.Name.English is { Length: > 0 } unit)
            json.WriteString("unit", unit);
        if (move.Share is { } share)
            json.WriteNumber("relative_change", share);
        json.WriteStrings("caused_by", move.Causes.Select(cause => cause.Name.English));
    }
}
