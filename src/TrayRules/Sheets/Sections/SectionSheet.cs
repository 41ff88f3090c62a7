using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Layouts;

namespace TrayRules.Sheets.Sections;

/// <summary>A file of sections, whatever its form, read against a pack's inputs and a case's stage ranges.</summary>
internal sealed class SectionSheet
{
    /// <summary>What a decoder puts in place of bytes that are not text.</summary>
    private const char ReplacementCharacter = '\uFFFD';

    private readonly SheetContext context;
    private readonly SectionCellReader cellReader;

    /// <summary>The values outside any table that the user mapped to inputs. They hold for every section.</summary>
    private readonly List<InputValue> mappedValues;

    public SectionSheet(SheetLayout layout, SheetContext context, SourceAccount account)
    {
        this.context = context;
        Layout = layout;
        Account = account;
        cellReader = new SectionCellReader(layout, context);
        mappedValues = layout.Finder.Strays.Mapped.ConvertAll(cellReader.ReadLabelled);
    }

    public SheetLayout Layout { get; }

    public SheetContext Context => context;

    public SourceAccount Account { get; }

    public SourceText Source => Layout.Sheet.Source;

    public NumberStyle Numbers => Layout.Ledger.Numbers;

    /// <summary>Every input that any of its sections may give.</summary>
    public IEnumerable<Input> Offered
    {
        get
        {
            var sectionsWithOwnUnits = Layout.Sections.Where(section => section.Columns.Inputs.Exists(MayChangeInput));
            var cellValues = sectionsWithOwnUnits.SelectMany(section => ToSection(section, Source).Inputs);
            var values = mappedValues.Concat(cellValues);
            var fromValues = values.Select(value => context.Pack.Find(value.Name)).OfType<Input>();
            var fromHeaders = Layout.Tables.SelectMany(table => table.Inputs);
            return fromHeaders.Concat(fromValues).Distinct();
        }
    }

    /// <summary>The case with this file's sections in place of its own.</summary>
    public CaseFile ApplyTo(CaseFile file) =>
        file with
        {
            Sections = Layout.Sections.ConvertAll(section => ToSection(section, Source)),
            Source = Account,
        };

    /// <summary>What a section starts from, before its own cells.</summary>
    /// <param name="range">The index of its stage range, or -1 if it is in none.</param>
    public CaseSection BaseOf(int range)
    {
        if (range < 0)
            return new CaseSection("", [.. mappedValues]);
        var shared = Layout.Stages.Ranges[range].Values;
        return new CaseSection("", [.. mappedValues, .. shared.Inputs]) { Faults = shared.Faults };
    }

    public CaseSection ToSection(SectionRow section, SourceText source)
    {
        var row = section.Row;
        var range = Layout.Stages.RangeOf(section.Stage);
        var start = BaseOf(range);
        List<Diagnostic> faults = [.. start.Faults];
        if (row.Filled.Any(cell => cell.Column >= section.Columns.Width))
            faults.Add(LayoutTexts.MoreCellsThanHeader.At(row.Locate(source)));
        if (Array.Exists(row.Cells, cell => cell.Contains(ReplacementCharacter)))
            faults.Add(FileMessages.NotText.At(row.Locate(source)));

        List<InputValue> values = [.. start.Inputs];
        foreach (var column in section.Columns.Inputs)
        {
            if (!SheetCell.IsBlank(row[column.Index]))
                values.Add(cellReader.Read(row.At(column.Index), column, source, faults));
        }
        return new CaseSection(section.Name, values)
        {
            Location = row.Locate(source),
            Faults = faults,
            Place = PlaceOf(section, range, values[start.Inputs.Count..]),
        };
    }

    private SectionPlace PlaceOf(SectionRow section, int range, List<InputValue> ownValues)
    {
        if (range < 0)
            return new(section.Position, section.StageNumber);
        var given = Layout.Stages.Ranges[range].Values;
        return new(section.Position, section.StageNumber ?? SheetCell.StageNumberIn(section.Stage), given.Name)
        {
            FromRange = [.. given.Inputs.Select(value => value.Name).Except(ownValues.Select(value => value.Name))],
            RangeSize = Layout.Stages.Ranges[range].Stages.Count,
        };
    }

    // A cell's own unit may turn a volume flow into the mass flow.
    private bool MayChangeInput(InputColumn column) =>
        context.IsFlow(column.Input.Heading) && (column.HasUnitsBeside || column.Use.HasOtherCells);
}
