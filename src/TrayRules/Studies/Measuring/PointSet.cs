using TrayRules.Batches;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Rules;
using TrayRules.Sheets.Streaming;

namespace TrayRules.Studies.Measuring;

/// <summary>The rows of a <see cref="MeasuredSheet"/> as numbers, ready for either engine.</summary>
internal sealed class PointSet
{
    private readonly MeasuredSheet sheet;

    /// <summary>The warnings on typed values, each wording once.</summary>
    private readonly Dictionary<LocalizedText, Diagnostic> valueWarnings = [];

    /// <summary>Each point's inputs and measurements, by slot; null if one of them has an error.</summary>
    private readonly double[]?[] rows;

    public PointSet(Method method, CaseFile file, MeasuredSheet sheet)
    {
        this.sheet = sheet;
        Method = method;
        Case = file with { Source = sheet.Sheet.Account };
        Batch.RefuseCommonFaults(method, Case);

        // A point is rated at its own loads only, so the look at lower loads is left out.
        Pack = method.Pack.WithMore(sheet.Measured).WithoutWindow();
        List<Item> offered = [.. CaseSources.OfferedBy(Pack, file), .. sheet.Sheet.Offered];
        Calculator = new(method.With(Pack), Case, offered, sheet.Sheet.Numbers.Habits);
        Quantities = sheet.Measured.ConvertAll(input => input.Heading.Measures!);
        MeasuredSlots = sheet.Measured.ConvertAll(input => Calculator.Slots.IndexOf(input));
        EmptyCells = new(sheet.Sheet);
        rows = ReadRows();
    }

    public Method Method { get; }

    /// <summary>The case, with the account of the file.</summary>
    public CaseFile Case { get; }

    /// <summary>The method's rules, and an input for each column of measurements.</summary>
    public Pack Pack { get; }

    public Workflow Workflow => sheet.Workflow;

    public RowCalculator Calculator { get; }

    /// <summary>The names of the results that were measured.</summary>
    public List<string> Quantities { get; }

    public List<int> MeasuredSlots { get; }

    public EmptyCells EmptyCells { get; }

    /// <summary>Doubts about the file and its values.</summary>
    public List<Diagnostic> Warnings =>
        [.. sheet.Unread, .. Calculator.SourceWarnings, .. valueWarnings.Values, .. EmptyCells.Warnings()];

    public int Count => rows.Length;

    public string NameOf(int point) => sheet.Sheet.Layout.Sections[point].Name;

    /// <summary>Null if the point has a value that cannot be read.</summary>
    public double[]? RowOf(int point) => rows[point];

    /// <summary>NaN if the point has no such measurement.</summary>
    public double Measured(int point, int quantity) => rows[point]?[MeasuredSlots[quantity]] ?? double.NaN;

    public CaseSection SectionOf(int point) =>
        sheet.Sheet.ToSection(sheet.Sheet.Layout.Sections[point], sheet.Sheet.Source);

    private double[]?[] ReadRows()
    {
        var read = new double[]?[sheet.Sheet.Layout.Sections.Count];
        var reader = new SheetRowReader(sheet.Sheet, Calculator, Case);
        var cursor = new ListCursor(sheet.Sheet.Layout.Sections);
        for (var point = 0; cursor.MoveNext(); point++)
        {
            // The first row always goes to the full reader, which words the warnings on values that all rows share.
            var plain = new double[Calculator.Slots.Count];
            read[point] = point > 0 && reader.TryRead(cursor, plain) ? plain : ReadInFull(point);
        }
        return read;
    }

    private double[]? ReadInFull(int point)
    {
        var given = Calculator.Bind(SectionOf(point));
        foreach (var warning in given.Diagnostics.Where(diagnostic => !diagnostic.IsError))
            valueWarnings.TryAdd(warning.Message, warning);
        return Calculator.InputsOf(given);
    }
}
