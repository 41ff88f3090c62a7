using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Loading.Documents;
using TrayRules.Rules;
using TrayRules.Sheets;

namespace TrayRules.Loading.Reading;

/// <summary>
/// Reads a table: its keys and columns, and its rows from the YAML, from a file beside it or from the user's file.
/// </summary>
internal sealed class TableReader(PartReader parts, PackDocument document)
{
    /// <summary>Two numeric keys that agree to this many digits are the same key.</summary>
    private const int KeyDigits = 11;

    private NodeReader Nodes => parts.Nodes;

    public Table Read(YamlEntry entry, TableReplacement? replacement)
    {
        var map = Nodes.Map(entry.Value, Shapes.Table);
        var heading = parts.Heading(entry.Key, map);

        var faultsBefore = Nodes.Diagnostics.Count;
        List<TableKey> keys = [];
        List<Heading> columns = [];
        foreach (var key in Nodes.Entries(Nodes.Required(map, "match", Shapes.Table)))
            AddKey(key, keys, columns);
        foreach (var column in Nodes.Entries(map["columns"]))
            AddColumn(column, columns);
        if (keys.Count == 0 && map["match"] is { } match && Nodes.Diagnostics.Count == faultsBefore)
            Nodes.Expected(match, PackReadingTexts.AtLeastOneKey);
        if (Nodes.Diagnostics.Count > faultsBefore)
            return new(heading, keys, columns, []);

        var rows = replacement is null ? OwnRows(heading.Name, map, columns) : UserRows(replacement, columns);
        var userFile = replacement?.Sheet.Source.Path;

        // What the pack says about its own rows does not hold for the user's.
        if (userFile is not null)
            heading = heading with { Remarks = [], Reference = LocalizedText.Same(Path.GetFileName(userFile)) };
        var table = new Table(heading, keys, columns, rows) { ReplacedBy = userFile };
        if (document.RowEdits.Count > 0)
            table = new RowEditor(parts, document).Apply(table);
        CheckKeys(table);
        return table;
    }

    private void AddKey(YamlEntry key, List<TableKey> keys, List<Heading> columns)
    {
        var word = Nodes.OneOf(key.Value, "exact", "floor", "ceiling", "linear", "log");
        if (!parts.Quantities.TryGetValue(key.Name, out var quantity))
        {
            var spelling = Spelling.Hint(key.Name, parts.Quantities.Keys);
            var hint = LocalizedText.Join(" ", [PackReadingTexts.KeysAreQuantities, spelling]);
            Nodes.Report(RuleMessages.UnknownName, key.Key.Location, key.Name, hint);
            return;
        }

        var matching = word is null ? Matching.Exact : Enum.Parse<Matching>(word, ignoreCase: true);
        if (quantity.Choices is not null && matching != Matching.Exact)
            Nodes.Expected(key.Value, PackReadingTexts.ExactMatch);
        keys.Add(new(PartReader.Name(key.Key), matching));
        columns.Add(quantity);
    }

    private void AddColumn(YamlEntry column, List<Heading> columns)
    {
        var takenNames = columns.ConvertAll(known => known.Name);
        takenNames.AddRange(Shapes.RowKeys);
        if (takenNames.Contains(column.Name))
            Nodes.Report(RuleMessages.BadName, column.Key.Location, column.Name, string.Join(", ", takenNames));
        columns.Add(parts.Heading(column.Key, Nodes.Map(column.Value, Shapes.Column)));
    }

    private List<Row> UserRows(TableReplacement replacement, List<Heading> columns)
    {
        var file = TableFile.OfUser(replacement, columns, document.ReadSheetWords(), parts);
        var rows = file.Read();
        if (file.Account is { } account)
        {
            document.TableSources[replacement.Name] = account;
            Nodes.Diagnostics.AddRange(account.Warnings);
        }
        return rows;
    }

    private List<Row> OwnRows(string name, YamlMap map, List<Heading> columns)
    {
        if (Nodes.Scalar(map["file"]) is not { } file)
            return RowsInYaml(name, map, columns);
        if (map["rows"] is { } rows)
            Nodes.Expected(rows, PackReadingTexts.RowsOrFile);
        try
        {
            var sheet = DelimitedText.Read(document.ReadBeside(file));
            return PlainTableFile.Read(sheet, columns, parts.Units)
                ?? TableFile.OfPack(name, columns, sheet, parts).Read();
        }
        catch (TrayRulesException failure)
        {
            Nodes.Diagnostics.AddRange(failure.Diagnostics);
            return [];
        }
    }

    private List<Row> RowsInYaml(string name, YamlMap map, List<Heading> columns)
    {
        var across = Nodes.Entries(map["across"]);
        var namesOtherKey = map["match"] is YamlMap match && across.Exists(axis => match[axis.Name] is null);
        if (across.Count > 1 || namesOtherKey)
            Nodes.Expected(map["across"]!, PackReadingTexts.OneKeyAcross);
        if (map["rows"] is YamlList { Items.Count: 0 } empty)
            Nodes.Expected(empty, PackReadingTexts.AtLeastOneRow);

        var cellKeys = columns.Select(column => column.Name).Except(across.Select(axis => axis.Name));
        var shape = new Shape(PackReadingTexts.RowOfTable.With(name), [.. cellKeys, .. Shapes.RowKeys]);
        List<Row> rows = [];
        foreach (var written in NodeReader.Items(Nodes.Required(map, "rows", Shapes.Table)))
            rows.AddRange(ReadWrittenRow(Nodes.Map(written, shape), shape, columns, across.FirstOrDefault()));
        return rows;
    }

    // With "across", a written row holds a list in each value column, and stands for one row per value of that key.
    private List<Row> ReadWrittenRow(YamlMap map, Shape shape, List<Heading> columns, YamlEntry? across)
    {
        List<YamlNode?> cellNodes = [];
        foreach (var column in columns)
            cellNodes.Add(column.Name == across?.Name ? across.Value : Nodes.Required(map, column.Name, shape));

        var writtenCells = across is null ? [cellNodes] : SplitAcross(cellNodes, across);
        if (writtenCells is null)
            return [];

        var remarks = parts.Remarks(map);
        List<Row> rows = [];
        foreach (var nodesOfRow in writtenCells)
        {
            var cells = nodesOfRow.Select((node, column) => parts.Literal(node, columns[column])).ToList();
            if (cells.Contains(null))
                continue;
            var row = new Row(map.Location, [.. cells!])
            {
                Title = Nodes.Localized(map["title"]),
                Reference = Nodes.Localized(map["ref"]),
                Aliases = parts.Texts(map["aliases"]),
                Remarks = remarks,
            };
            rows.Add(row);
        }
        return rows;
    }

    // The cells of each row that a written row stands for. Null if one of its lists has the wrong length.
    private List<List<YamlNode?>>? SplitAcross(List<YamlNode?> cellNodes, YamlEntry across)
    {
        var count = NodeReader.Items(across.Value).Count;
        var wrongList = cellNodes.Find(node => node is YamlList list && list.Items.Count != count);
        if (wrongList is not null)
        {
            Nodes.Expected(wrongList, PackReadingTexts.ValuesAcross.With(count, across.Name));
            return null;
        }

        List<List<YamlNode?>> rows = [];
        for (var index = 0; index < count; index++)
            rows.Add(cellNodes.ConvertAll(node => node is YamlList list ? list.Items[index] : node));
        return rows;
    }

    private void CheckKeys(Table table)
    {
        Dictionary<string, SourceLocation> firstPlaces = [];
        foreach (var row in table.Rows)
        {
            var keyCells = row.Cells.Take(table.Keys.Count);
            var key = string.Join('\n', keyCells.Select(ComparableText));
            if (!firstPlaces.TryAdd(key, row.Location))
                ReportDuplicate(table, row, firstPlaces[key]);
            for (var index = 0; index < table.Keys.Count; index++)
            {
                if (table.Keys[index].Matching == Matching.Log && row.Cells[index].Number <= 0)
                    ReportNotPositive(table.Columns[index], row.Cells[index], row.Location);
            }
        }
    }

    private static string ComparableText(Value cell) => cell.Format(KeyDigits, Language.English).ToUpperInvariant();

    private void ReportDuplicate(Table table, Row row, SourceLocation firstPlace) =>
        Nodes.Report(RuleMessages.DuplicateRow, row.Location, table.Name, table.Describe(row), firstPlace);

    private void ReportNotPositive(Heading column, Value cell, SourceLocation location)
    {
        var zero = Value.Of(0);
        var positive = new Bound(Operator.Greater, Expression.Constant(zero, location));
        Nodes.Diagnostics.Add(ValueReader.OutOfBounds(column, column.Name, location, cell, positive, zero));
    }
}
