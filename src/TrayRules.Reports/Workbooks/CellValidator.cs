using ClosedXML.Excel;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Reports.Workbooks;

/// <summary>Makes Excel refuse an edit that a run would refuse, as far as the sheet has the cells to tell.</summary>
/// <param name="pack">The rules.</param>
/// <param name="cellOf">The address of a name's cell on the same sheet, or null.</param>
/// <param name="language">The language of the refusal.</param>
internal sealed class CellValidator(Pack pack, Func<string, string?> cellOf, Language language)
{
    /// <summary>Excel's limit for a validation's formula and for its message.</summary>
    private const int Longest = 255;

    public void Guard(IXLCell cell, Heading heading)
    {
        if (heading.Choices is { } choices)
            GuardWord(cell, choices);
        else
            GuardNumber(cell, heading);
    }

    private static void GuardWord(IXLCell cell, ChoiceSet choices)
    {
        if (choices.IsOpen || !choices.Keys.All(CanStandInList))
            return;

        var list = $"\"{string.Join(',', choices.Keys)}\"";
        if (list.Length <= Longest)
            cell.CreateDataValidation().List(list);
    }

    private static bool CanStandInList(string word) => !word.AsSpan().ContainsAny(",\"") && PlainText.IsSafe(word);

    private static string AllOf(List<CellRequirement> requirements) =>
        $"AND({string.Join(',', requirements.Select(requirement => requirement.Formula))})";

    private void GuardNumber(IXLCell cell, Heading heading)
    {
        var address = cell.Address.ToString()!;
        List<CellRequirement> kept = [new($"ISNUMBER({address})", AuditorTexts.Number)];
        foreach (var requirement in RequirementsOf(heading, address))
        {
            var hasAllCells = !requirement.Formula.Contains(ExcelFormula.Unavailable, StringComparison.Ordinal);
            var fits = AllOf(kept).Length + requirement.Formula.Length < Longest;
            if (hasAllCells && fits)
                kept.Add(requirement);
        }

        var validation = cell.CreateDataValidation();
        validation.Custom(AllOf(kept));
        validation.ErrorMessage = RefusalOf(heading, kept);
    }

    private IEnumerable<CellRequirement> RequirementsOf(Heading heading, string address)
    {
        var excel = new ExcelFormula(
            pack,
            name => name == heading.Name ? address : cellOf(name),
            cellOfPart: _ => null,
            evaluated: null
        );
        foreach (var bound in heading.Bounds?.Bounds ?? [])
        {
            var limit = excel.Write(bound.Limit.Root);
            yield return new($"{address}{bound.Operator.Sign()}{limit}", bound.Describe(heading));
        }

        if (pack.Find(heading.Name) is Input { IsWhole: true })
            yield return new($"{address}=INT({address})", AuditorTexts.Whole);

        foreach (var remark in heading.Remarks)
        {
            if (remark.IsError && remark.When is { } isImpossible)
                yield return new($"NOT({excel.Write(isImpossible.Root)})", AuditorTexts.PhysicallyPossible);
        }
    }

    private string RefusalOf(Heading heading, List<CellRequirement> requirements)
    {
        var descriptions = requirements.Select(requirement => requirement.Description).Distinct();
        var sentence = AuditorTexts.MustBe.Format(language, heading.Name, LocalizedText.Join(", ", descriptions));
        var message = PlainText.Line(sentence);
        return message[..Math.Min(message.Length, Longest)];
    }

    /// <summary>Something that a cell's value must be, as an Excel formula and in words.</summary>
    private sealed record CellRequirement(string Formula, LocalizedText Description);
}
