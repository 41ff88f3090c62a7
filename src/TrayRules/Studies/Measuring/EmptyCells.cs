using TrayRules.Diagnostics;
using TrayRules.Sheets;
using TrayRules.Sheets.Layouts;
using TrayRules.Sheets.Sections;

namespace TrayRules.Studies.Measuring;

/// <summary>
/// Finds the measured points with an empty cell. A run would take the case's value there, which is a design figure
/// and not what the plant did.
/// </summary>
internal sealed class EmptyCells(SectionSheet sheet)
{
    /// <summary>The header of a flow that the point lacks; null if it has them all.</summary>
    public string? MissingFlowAt(int point) => EmptyColumnsOf(sheet.Layout.Sections[point]).Find(IsFlow)?.Header;

    /// <summary>A warning for each other column that has an empty cell.</summary>
    public IEnumerable<Diagnostic> Warnings()
    {
        var gaps =
            from section in sheet.Layout.Sections
            from column in EmptyColumnsOf(section)
            where !IsFlow(column) && IsGivenElsewhere(column)
            group section by column.Header;
        foreach (var gap in gaps)
        {
            var names = NameList.Of([.. gap.Select(section => section.Name)]);
            yield return MeasuringMessages.TakesCommonValue.At(gap.First().Row.Locate(sheet.Source), gap.Key, names);
        }
    }

    private bool IsFlow(InputColumn column) => sheet.Context.IsFlow(column.Input.Heading);

    private bool IsGivenElsewhere(InputColumn column) =>
        column.Input.Substitute is not null || sheet.Context.CaseGives(column.Input.Name);

    // An empty volume flow beside a filled mass flow is no gap.
    private List<InputColumn> EmptyColumnsOf(SectionRow section)
    {
        bool IsEmpty(InputColumn column) => SheetCell.IsBlank(section.Row[column.Index]);
        bool HasStandIn(InputColumn column) =>
            section.Columns.Inputs.Exists(other =>
                !IsEmpty(other) && sheet.Context.AreOneFamily(other.Input, column.Input)
            );

        return section.Columns.Inputs.FindAll(column =>
            column.Input.Heading.Measures is null && IsEmpty(column) && !HasStandIn(column)
        );
    }
}
