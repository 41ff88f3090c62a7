using System.Globalization;
using System.Text;
using ClosedXML.Excel;

namespace TrayRules.Tests.Sheets;

/// <summary>A clean table of loads, written again at random in several of the ways that people write them.</summary>
internal sealed class Disguise
{
    private static readonly Quantity[] All =
    [
        new(
            "vapor_flow",
            "Vapor",
            "flow",
            "V",
            ["Vapor flow", "Расход пара", "Vapor Rate", "Gas flow", "Нагрузка по пару"],
            1.5,
            4,
            [("m3/s", 1), ("m3/h", 3600), ("м3/ч", 3600)]
        ),
        new(
            "vapor_density",
            "Vapor",
            "density",
            "ρп",
            ["Vapor density", "Плотность пара", "Vap. Dens.", "rho_v"],
            8,
            20,
            [("kg/m3", 1), ("кг/м3", 1), ("g/l", 1)]
        ),
        new(
            "liquid_flow",
            "Liquid",
            "flow",
            "Q",
            ["Liquid flow", "Расход жидкости", "Liq. rate"],
            30,
            90,
            [("m3/h", 1), ("l/h", 1000), ("m3/d", 24)]
        ),
        new(
            "liquid_density",
            "Liquid",
            "density",
            "ρж",
            ["Liquid density", "Плотн. жидк.", "Liq. Dens."],
            700,
            900,
            [("kg/m3", 1), ("g/cm3", 0.001)]
        ),
        new(
            "tray_spacing",
            "Tray",
            "spacing",
            "H",
            ["Tray spacing", "Spacing", "Расстояние между тарелками"],
            700,
            900,
            [("mm", 1), ("m", 0.001), ("cm", 0.1)]
        ),
    ];

    private readonly Random random;
    private readonly List<Field> fields = [];
    private readonly List<List<object>> grid = [];
    private readonly List<(int Row, int Column, int LastRow, int LastColumn)> merges = [];
    private readonly string[] names;
    private readonly string[] loads;
    private readonly bool isTurned;

    public Disguise(Random random)
    {
        this.random = random;
        var naming = Pick("{0}", "Tray {0}", "# {0}", "Верх {0}", "Tête {0}");
        names = [.. Enumerable.Range(1, random.Next(1, 5)).Select(number => string.Format(null, naming, number * 2))];
        loads = Chance(25) ? ["min", "normal", "max"] : [""];
        isTurned = Chance(35);
        foreach (var quantity in All.Where(quantity => quantity.Word == "flow" || Chance(70)))
            AddFields(quantity);
        Lay();
    }

    /// <summary>For each section, in order, the values that the clean table gives.</summary>
    public List<Dictionary<string, double>> Expected =>
        [
            .. names.SelectMany(
                (_, row) =>
                    loads.Select(load =>
                        fields
                            .Where(known => known.Load == load || known.Load == "")
                            .ToDictionary(known => known.Quantity.Input, known => known.Values[row])
                    )
            ),
        ];

    /// <summary>The input whose header is one that no list of words has, if any.</summary>
    public string? Foreign { get; private set; }

    /// <summary>How many cells of the file that was last written hold anything.</summary>
    public int CellCount => grid.Sum(row => row.Count(cell => cell is not ""));

    public bool HasMerges => merges.Count > 0;

    public override string ToString() => string.Join('\n', grid.Select(row => string.Join(" | ", row)));

    public byte[] AsCsv()
    {
        // Where a point marks thousands, Excel never parts cells with commas.
        var style = Pick(0, 0, 1, 1, 2, 3, 4);
        var separator = style == 4 ? Pick(";", "\t") : Pick(",", ";", "\t");
        string Spelt(double number) =>
            style switch
            {
                0 => number.ToString("0.######", CultureInfo.InvariantCulture),
                1 => number.ToString("0.######", CultureInfo.InvariantCulture).Replace('.', ','),
                2 => number
                    .ToString("#,##0.######", CultureInfo.InvariantCulture)
                    .Replace(',', '\u00A0')
                    .Replace('.', ','),
                3 => number.ToString("#,##0.0#####", CultureInfo.InvariantCulture),
                _ => string.Concat(
                    number
                        .ToString("#,##0.######", CultureInfo.InvariantCulture)
                        .Select(letter =>
                            letter switch
                            {
                                '.' => ',',
                                ',' => '.',
                                _ => letter,
                            }
                        )
                ),
            };
        string Quoted(string cell) =>
            cell.Contains(separator) || cell.StartsWith('"') ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
        var width = grid.Max(row => row.Count);
        var lines = grid.Select(row =>
            string.Join(
                separator,
                row.Concat(Enumerable.Repeat("", width - row.Count))
                    .Select(cell => Quoted(cell is double number ? Spelt(number) : (string)cell))
            )
        );
        var text = string.Join(Pick("\n", "\r\n"), lines);

        var encodings = new[]
        {
            Encoding.UTF8,
            Encoding.Unicode,
            CodePagesEncodingProvider.Instance.GetEncoding(1251)!,
            CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        };
        var encoding = Pick([.. encodings.Where(known => known.GetString(known.GetBytes(text)) == text)]);
        return [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
    }

    public byte[] AsWorkbook() => Column.Workbook("", sheet =>
        {
            foreach (var (row, cells) in grid.Index())
            {
                foreach (var (column, cell) in cells.Index().Where(cell => cell.Item is not ""))
                    sheet.Cell(row + 1, column + 1).Value = cell is double number ? number : (XLCellValue)(string)cell;
            }
            foreach (var (row, column, lastRow, lastColumn) in merges)
                sheet.Range(row + 1, column + 1, lastRow + 1, lastColumn + 1).Merge();
        });

    private bool Chance(int percent) => random.Next(100) < percent;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private void AddFields(Quantity quantity)
    {
        var (title, unit) = (Pick(quantity.Titles), Pick(quantity.Units));
        if (quantity.Word == "density" && Foreign is null && Chance(3))
            (title, Foreign) = ("Dichte", quantity.Input);
        foreach (var load in quantity.Word == "flow" ? loads : [""])
        {
            var values = names.Select(_ =>
                Math.Round(
                    quantity.Least + (random.NextDouble() * (quantity.Most - quantity.Least)),
                    quantity.Most > 100 ? 0 : 2
                )
            );
            fields.Add(new(quantity, title, unit.Name, unit.Factor, load, [.. values]));
        }
    }

    private void Lay()
    {
        if (Chance(50))
            grid.AddRange([
                [Pick("Tray loads of K-1", "Нагрузки колонны", "Sheet for the 24\" tower")],
                .. Chance(50) ? new List<object>[] { [] } : [],
            ]);

        var split = Pick(0, 0, 0, 0, 1, 2);
        var rows = Enumerable.Range(0, names.Length).ToList();
        var properties = fields.FindAll(known => known.Quantity.Word != "flow");
        if (split == 1 && rows.Count > 1)
        {
            LayTable(fields, rows[..1]);
            grid.Add([]);
            LayTable(fields, rows[1..]);
        }
        else if (split == 2 && properties.Count > 0)
        {
            LayTable([.. fields.Except(properties)], rows);
            grid.Add([]);
            LayTable(properties, [.. Enumerable.Reverse(rows)]);
        }
        else
        {
            LayTable(fields, rows);
        }
        if (Chance(50))
            grid.AddRange([
                .. Chance(50) ? new List<object>[] { [] } : [],
                [Pick("Note: flows at 110 %", "* at tray conditions", "Примечание: по расчёту")],
            ]);
    }

    // A table is put together upright, as a list of columns, and turned as it is written.
    private void LayTable(List<Field> own, List<int> rows)
    {
        var (isStacked, unitPlace, hasSymbols) = (
            Chance(30) && Foreign is null,
            Pick("header", "header", "below", "above", "beside"),
            Chance(20)
        );
        var hasLoads = own.Exists(known => known.Load != "");
        List<object> Header(Field? known, bool isFirst, bool isFirstOfPhase)
        {
            var title = isStacked ? known?.Quantity.Word : known?.Title;
            List<object> cells = [];
            void Add(bool isThere, string? text) => cells.AddRange(isThere ? [text ?? ""] : []);
            Add(unitPlace == "above", isFirst ? known?.Unit : "");
            Add(isStacked, isFirstOfPhase ? known?.Quantity.Phase : "");
            Add(
                true,
                !isFirst || known is null ? ""
                    : unitPlace == "header"
                        ? string.Format(null, Pick("{0} [{1}]", "{0} ({1})", "{0}, {1}"), title, known.Unit)
                    : title
            );
            Add(hasLoads, known?.Load);
            Add(hasSymbols && !hasLoads && !isStacked, known?.Quantity.Symbol);
            Add(unitPlace == "below", isFirst ? known?.Unit : "");
            return cells;
        }

        var titleRow = (unitPlace == "above" ? 1 : 0) + (isStacked ? 1 : 0);
        List<object> Plain(string title, IEnumerable<object> cells) =>
            [.. Header(null, false, false).Select((cell, level) => level == titleRow ? title : cell), .. cells];
        List<List<object>> columns = [Plain(Pick("Section", "Name", "Сечение"), rows.Select(row => names[row]))];
        foreach (var (index, known) in own.Index())
        {
            var earlier = own.ElementAtOrDefault(index - 1)?.Quantity;
            var values = rows.Select(row => (object)Math.Round(known.Values[row] * known.Factor, 6));
            columns.Add([
                .. Header(known, earlier != known.Quantity, earlier?.Phase != known.Quantity.Phase),
                .. values,
            ]);
            if (unitPlace == "beside" && isTurned)
                columns[^1].Add(known.Unit);
            else if (unitPlace == "beside")
                columns.Add(Plain("Unit", rows.Select(_ => known.Unit)));
            if (earlier == known.Quantity && known.Load == "max" && unitPlace != "beside" && Chance(50))
                merges.Add(
                    isTurned
                        ? (grid.Count + columns.Count - 3, titleRow, grid.Count + columns.Count - 1, titleRow)
                        : (grid.Count + titleRow, columns.Count - 3, grid.Count + titleRow, columns.Count - 1)
                );
        }
        if (Chance(40) && !isTurned)
            columns.Add(Plain("Remark", rows.Select(_ => Pick("under 24\" manway", "feed, north", "\"A\" side", ""))));
        grid.AddRange(
            isTurned
                ? columns
                : Enumerable.Range(0, columns[0].Count).Select(level => columns.ConvertAll(column => column[level]))
        );
        if (!isTurned && rows.Count > 1 && Chance(25))
            grid.Add([
                Pick("Total", "Итого"),
                .. columns.Skip(1).Select(column => column[^1] is double ? column.OfType<double>().Sum() : (object)""),
            ]);
    }

    private sealed record Quantity(
        string Input,
        string Phase,
        string Word,
        string Symbol,
        string[] Titles,
        double Least,
        double Most,
        (string Name, double Factor)[] Units
    );

    private sealed record Field(
        Quantity Quantity,
        string Title,
        string Unit,
        double Factor,
        string Load,
        double[] Values
    );
}
