using ClosedXML.Excel;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Workbooks;

/// <summary>
/// Turns one section's trace into rows with live formulas. Asking for the cell of a value adds its row if it has none
/// yet, so each row comes after the rows that it reads. A value that is not known has no cell.
/// </summary>
internal sealed class TraceSheet(IXLWorksheet sheet, CoefficientSheet coefficients, Pack pack, Language language)
{
    private readonly TraceSheetLayout layout = new(sheet, language);

    /// <summary>The cells of the rows so far, by the keys given to <see cref="AddOnce"/>.</summary>
    private readonly Dictionary<string, string?> addedCells = [];

    /// <summary>The cells of the section's own values, outside all scenarios, by their names.</summary>
    private readonly Dictionary<string, string> ownCells = [];

    public void Write(string sectionName, IReadOnlyList<TraceNode> trace)
    {
        layout.AddHeader(sectionName);
        AddNodes(trace);

        // This comes last, because an input's bound may read a cell further down.
        layout.GuardInputs(new CellValidator(pack, ownCells.GetValueOrDefault, language));
    }

    private static Value ValueOf(TraceNode node)
    {
        if (node.Check is not null)
            return node.Formula?.Value ?? Value.Absent(LocalizedText.Empty);
        return node.Values.Count > 0 ? node.Values[0].Value : Value.Absent(LocalizedText.Empty);
    }

    /// <summary>What a lookup gave for one column of its table.</summary>
    private static Value ValueOf(TraceNode lookup, Table table, int column)
    {
        if (column >= table.Keys.Count)
            return lookup.Values[column - table.Keys.Count].Value;

        // A key's column gives the key of the row that was taken, or, between rows, the value that was looked up.
        return lookup.Rows.Count == 1 ? lookup.Rows[0].Cells[column] : lookup.Keys[column].Value.Value;
    }

    private static IEnumerable<TraceFormula> EvaluatedFormulasOf(TraceNode node) =>
        node.Conditions.Append(node.Formula!);

    private void AddNodes(IEnumerable<TraceNode> nodes)
    {
        foreach (var node in nodes)
        {
            if (node.Kind == TraceKind.Step)
            {
                layout.AddStepTitle(node.Heading);
                AddNodes(node.Children);
            }
            else if (node.Kind is not (TraceKind.Table or TraceKind.Search or TraceKind.Constant))
            {
                CellOf(node);
            }
        }
    }

    private string? AddOnce(string key, Func<TraceSheetRow> makeRow)
    {
        if (addedCells.TryGetValue(key, out var cell))
            return cell;

        cell = layout.Add(makeRow());
        addedCells[key] = cell;
        return cell;
    }

    private string? CellOf(TraceNode node)
    {
        if (node.Kind == TraceKind.Constant)
            return coefficients.CellOf(node.Name);

        var cell = AddOnce($"{node.Id}", () => RowOf(node));
        if (cell is not null && node.Context.Count == 0)
            ownCells.TryAdd(node.Name, cell);
        return cell;
    }

    private string? CellOf(TraceOperand operand)
    {
        var (value, node) = operand;
        if (!value.Value.IsKnown)
            return null;

        var path = pack[value.Name];
        if (node?.Kind == TraceKind.Table)
            return CellOf(node, path.Column);
        if (node is not null && node.Kind != TraceKind.Search && node.Item == path.Item)
            return CellOf(node);

        // What a search chose, or an equation's unknown, has no node of its own.
        return AddOnce($"{value.Name}={value.Show(Language.English, NumberText.AllDigits)}", () => FixedRowOf(value));
    }

    private string? CellOf(TraceNode lookup, int column) =>
        AddOnce($"{lookup.Id}.{column}", () => RowOf(lookup, column));

    private TraceSheetRow FixedRowOf(ResultValue value) =>
        new(value.Heading, value.Name, value.Value) { Note = AuditorTexts.HasNoExcelForm.In(language) };

    private TraceSheetRow RowOf(TraceNode node)
    {
        var value = ValueOf(node);
        var row = new TraceSheetRow(node.Heading, node.Name, value) { Note = NoteOn(node, value) };
        if (!value.IsKnown)
            return row;
        if (node.Kind == TraceKind.Input && node.Formula is null)
            return row with { IsInput = true };

        var hasExcelForm = node.Formula is not null && !node.IsSolved && ExcelFormula.CanWrite(node.Formula.Term);
        if (!hasExcelForm)
            return row.FixedBecause(AuditorTexts.HasNoExcelForm.In(language));
        return row with { Formula = FormulaOf(node) };
    }

    private string NoteOn(TraceNode node, Value value)
    {
        List<string> notes = [];
        if (node.Check is not null)
            notes.Add(ReportWords.CheckCell(node.Check, language));
        if (node.Context.Count > 0)
            notes.Add(ReportWords.Settings(node.Context, language));

        if (node.Detail is not null)
            notes.Add(node.Detail.In(language));
        else if (!value.IsKnown && node.Check?.Reason is { } reason)
            notes.Add(reason.In(language));

        foreach (var remark in node.Remarks.Where(remark => remark.Kind != RemarkKind.Notice))
            notes.Add(remark.Id ?? ReportWords.WithLabel(remark, language));
        return string.Join("; ", notes);
    }

    /// <summary>The row for one column that was read from a table.</summary>
    private TraceSheetRow RowOf(TraceNode lookup, int column)
    {
        var table = (Table)lookup.Item!;
        var keyCells = lookup.Keys.Select(key => CellOf(key)!).ToList();
        var formulas = new TableFormulas(lookup, keyCells, coefficients);

        var heading = table.Columns[column];
        var row = new TraceSheetRow(heading, $"{table.Name}.{heading.Name}", ValueOf(lookup, table, column))
        {
            Clause = table.Heading.Reference ?? heading.Reference,
        };
        if (!TableFormulas.IsSearchable(table))
            return row with { Formula = formulas.Interpolation(column), Note = lookup.Detail?.In(language) };

        // All the columns that one lookup reads share the cell that finds the table's row.
        var rowNumberCell = AddOnce($"{lookup.Id}", () => RowNumberRowOf(lookup, table, formulas))!;
        return row with { Formula = formulas.ValueInRow(rowNumberCell, column) };
    }

    private TraceSheetRow RowNumberRowOf(TraceNode lookup, Table table, TableFormulas formulas)
    {
        var rowNumber = TableFormulas.IndexOf(table, lookup.Rows[0]) + 1;
        return new TraceSheetRow(lookup.Heading, table.Name, Value.Of(rowNumber))
        {
            Formula = formulas.RowNumber(),
            Note = lookup.Detail?.In(language),
        };
    }

    private string FormulaOf(TraceNode node)
    {
        if (node is not { Kind: TraceKind.Formula, Item: Formula formula })
            return ToExcel(node.Formula!.Term, node.Formula, node);

        // All branches are written, as far as their operands have cells, so that an edit can lead to another branch.
        var branches = formula.Branches;
        var text = "";
        foreach (var branch in branches.SkipLast(1))
            text += $"IF({ToExcel(branch.When, node)},{ToExcel(branch.Value, node)},";
        text += ToExcel(branches[^1].Value, node);
        return text + new string(')', branches.Count - 1);
    }

    private string ToExcel(Expression? expression, TraceNode node)
    {
        if (expression is null)
            return ExcelFormula.Unavailable;

        var evaluated = EvaluatedFormulasOf(node).FirstOrDefault(formula => formula.Term == expression.Root);
        return ToExcel(expression.Root, evaluated, node);
    }

    private string ToExcel(Term term, TraceFormula? evaluated, TraceNode node) =>
        new ExcelFormula(pack, name => CellOfName(name, node), CellOf, evaluated).Write(term);

    /// <summary>The cell of a name in a node's formula, also in a branch that the run did not take.</summary>
    private string? CellOfName(string name, TraceNode node)
    {
        var allOperands = EvaluatedFormulasOf(node).SelectMany(formula => formula.Operands);
        var operands = allOperands.DistinctBy(operand => operand.Value.Name).ToList();
        if (operands.Find(operand => operand.Value.Name == name) is { } read)
            return CellOf(read);

        // The run did not read this name, but it may have read another column of the same table.
        if (pack[name] is { Item: Table table, Through.Length: 0 } path)
        {
            var sameTable = operands.Find(operand => IsReadDirectlyFrom(table, operand));
            if (sameTable?.Node is { Rows.Count: > 0 } lookup)
                return CellOf(lookup, path.Column);
        }

        // A scenario may bind a constant anew, so its cell holds only outside all scenarios.
        return node.Context.Count == 0 ? coefficients.CellOf(name) : null;
    }

    /// <summary>Whether an operand is a column of a table, and is not read through a scenario or a search.</summary>
    private bool IsReadDirectlyFrom(Table table, TraceOperand operand) =>
        operand.Node?.Item == table && pack[operand.Value.Name].Through.Length == 0;
}
