using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Rules;

namespace TrayRules.Web.Views;

/// <summary>
/// The form for a workflow's inputs: a row for each input, a column of common values, and a column for each section or
/// range. Many sections, and those of a linked file, stand in rows below it.
/// </summary>
/// <param name="pack">The rules.</param>
/// <param name="workflow">The workflow.</param>
/// <param name="file">The case. If a file is linked, its sections are ranges of that file's stages.</param>
/// <param name="linked">The sections of the linked file; null if there is none.</param>
/// <param name="language">The language.</param>
internal sealed class CaseFormHtml(
    Pack pack,
    Workflow workflow,
    CaseFile file,
    IReadOnlyList<CaseSection>? linked,
    Language language
)
{
    /// <summary>The section index that the scripts use for the column of common values.</summary>
    private const int CommonIndex = -1;

    /// <summary>The title and the symbol.</summary>
    private const int LabelColumns = 2;

    private const int MostSideBySide = 8;

    /// <summary>The keys of the tables from which the workflow's inputs may follow.</summary>
    private readonly HashSet<string> keysOfTables =
    [
        .. from input in pack.InputsOf(workflow)
        where input.MustAgree
        from table in pack.DependenciesOf(input).OfType<Table>()
        from key in table.Keys
        select key.Quantity.Name,
    ];

    private bool HasRanges => linked is not null || file.Sections.Any(section => section.StageRange is not null);

    private bool HasTypedRows => !HasRanges && file.Sections.Count > MostSideBySide;

    private IReadOnlyList<CaseSection> InColumns => HasTypedRows ? [] : file.Sections;

    private IReadOnlyList<CaseSection> InRows => HasTypedRows ? file.Sections : linked ?? [];

    public Markup Write()
    {
        var inputs = InputsToShow();
        return Markup.Of(
            $"""
            <table class="form by-columns">
              <thead>
                <tr>
                  <th colspan="{LabelColumns}">{ViewTexts.InputColumn.In(language)}</th>
                  <th>{ViewTexts.CommonColumn.In(language)}</th>
                  {InColumns.Select(SectionHeader)}
                </tr>
              </thead>
              {StagesRow()}
              {inputs.Select(InputRows)}
            </table>
            {SectionRows(inputs)}
            """
        );
    }

    private List<Input> InputsToShow()
    {
        var used = pack.InputsOf(workflow).ToList();

        // A value that the workflow does not use is shown too. Otherwise the user could not remove it.
        var sectionValues = file.Sections.Concat(linked ?? []).SelectMany(section => section.Inputs);
        var givenNames = file.Inputs.Concat(sectionValues).Select(value => value.Name);
        var unusedNames = givenNames.Except(used.Select(input => input.Name));
        var unused = unusedNames.Select(name => pack.Find(name) as Input ?? Input.Unknown(name));
        return [.. used, .. unused];
    }

    private Markup SectionRows(List<Input> inputs)
    {
        if (InRows.Count == 0)
            return Markup.Empty;
        var rows = new SectionRowsFormHtml(pack, InRows, language);
        return HasTypedRows ? rows.ToEdit(inputs) : rows.ToRead(inputs);
    }

    private Markup SectionHeader(CaseSection section, int index)
    {
        var kind = HasRanges ? ViewTexts.Range : ViewTexts.Section;
        var canBeRemoved = HasRanges || file.Sections.Count > 1;
        return Markup.Of($"<th>{FormFieldHtml.NameField(section, index, kind, canBeRemoved, language)}</th>");
    }

    private Markup StagesRow()
    {
        if (!HasRanges || InColumns.Count == 0)
            return Markup.Empty;

        var title = ViewTexts.Stages.In(language);
        Markup Cell(CaseSection range, int index) =>
            Markup.Of(
                $"""
                <td>
                  <input data-input="stages" data-section="{index}" value="{range.StageRange}"
                    aria-label="{title}: {range.Name}">
                </td>
                """
            );
        return Markup.Of(
            $"""
            <tbody>
              <tr>
                <th scope="row">{title}</th>
                <td colspan="{LabelColumns}"></td>
                {InColumns.Select(Cell)}
              </tr>
            </tbody>
            """
        );
    }

    /// <summary>The row of an input's fields, and a row below it in which the scripts show its faults.</summary>
    private Markup InputRows(Input input)
    {
        var common = new CaseSection(ViewTexts.CommonValue.In(language), file.Inputs);
        List<CaseSection> columns = [common, .. InColumns];
        var fields = columns.Select(
            (column, place) => FormFieldHtml.InputField(input, column, CommonIndex + place, language)
        );

        // The page hides a rare input until the user asks for all inputs.
        var isEmpty = columns.TrueForAll(column => FormFieldHtml.TextOf(input, column.Inputs).Length == 0);
        var needsNoValue =
            (FormFieldHtml.IsSeldomGiven(input) && !IsShortcut(input))
            || FormFieldHtml.IsSettledBy(InRows, input, pack);
        var rare = isEmpty && needsNoValue ? "rare" : "";

        var terms = TermsOf(input);
        return Markup.Of(
            $"""
            <tbody class="{rare}" data-terms="{terms}">
              <tr>
                {FormFieldHtml.Label(input.Heading, terms, language)}
                {fields.Select(field => Markup.Of($"<td>{field}</td>"))}
              </tr>
              {NoteIfFromFile(input, columns.Count)}
              <tr class="fault">
                <td colspan="{LabelColumns + columns.Count}" id="fault-{input.Name}"></td>
              </tr>
            </tbody>
            """
        );
    }

    private Markup NoteIfFromFile(Input input, int columnCount)
    {
        var isFromFile =
            linked is { Count: > 0 } && linked.All(section => FormFieldHtml.TextOf(input, section.Inputs).Length > 0);
        if (!isFromFile)
            return Markup.Empty;
        var note = ViewTexts.GivenByFile.In(language);
        return Markup.Of(
            $"""<tr><td colspan="{LabelColumns + columnCount}"><small class="caution">{note}</small></td></tr>"""
        );
    }

    /// <summary>
    /// An optional input by which a table gives others, as a diameter and a modification give a tray's sizes.
    /// </summary>
    private bool IsShortcut(Input input) => input.IsOptional && keysOfTables.Contains(input.Name);

    /// <summary>What may be typed for an input, and the range in which the method holds.</summary>
    private string TermsOf(Input input)
    {
        var heading = input.Heading;
        List<string> terms = [];
        if (heading.Choices is null)
            terms.Add(TextReports.Terms(input, language));
        foreach (var bound in heading.Valid?.Bounds ?? [])
            terms.Add($"{ViewTexts.MethodHolds.In(language)} {bound.Describe(heading).In(language)}");
        return string.Join("; ", terms.Where(term => term.Length > 0));
    }
}
