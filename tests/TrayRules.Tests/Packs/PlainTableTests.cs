using CsCheck;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Loading.Reading;
using TrayRules.Loading.Sources;
using TrayRules.Rules;
using TrayRules.Sheets;

namespace TrayRules.Tests.Packs;

/// <summary>A pack's plain table is read by a short cut, which must give what the full reader would.</summary>
public class PlainTableTests
{
    /// <summary>A last line that adds nothing, but leaves the file to the full reader.</summary>
    private const string Comment = "# the end\n";

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void Random_tables_read_alike_with_and_without_the_short_cut()
    {
        var number = Seeded.OneOf("1", "2", "3", "0", "-0", "1.250", "100.800", "0.063", "-2.5", "1000", "007", "2024");
        var word = Seeded.OneOf("1A", "a", "Total", "kg", "m", "mm", "TSK-100", "ТС", "size", "x1000", "2", "note");
        var column = Seeded.OneOf("area", "m", "mm", "k", "size_mm", "total", "name", "unit", "no", "kind_2");
        var rows = Gen.Select(word, number, number).Array[1, 4];
        var loaded = 0;

        foreach (var (name, cells, shift) in Gen.Select(column, rows, Gen.Int[0, 2]).Take(300))
        {
            string Line(params string[] three) => string.Join(',', [.. three[shift..], .. three[..shift]]) + "\n";
            var text =
                Line("kind", "size", name) + string.Concat(cells.Select(row => Line(row.Item1, row.Item2, row.Item3)));

            var read = Describe(text, name);

            Assert.True(read.SequenceEqual(Describe(text + Comment, name)), text);
            loaded += read[0].StartsWith("row", StringComparison.Ordinal) ? 1 : 0;
        }

        Assert.InRange(loaded, 150, 299);
    }

    [Theory]
    [InlineData("kg,1,1")]
    [InlineData("mm,1,1")]
    [InlineData("1,2,3")]
    [InlineData("kind,1,1")]
    public void A_first_row_that_looks_like_part_of_the_header_is_a_row_to_both(string row)
    {
        var text = $"kind,size,area\n{row}\nB,5,6\n";

        Assert.Equal(2, Describe(text, "area").Count(line => line.StartsWith("row", StringComparison.Ordinal)));
        Assert.Equal(Describe(text, "area"), Describe(text + Comment, "area"));
    }

    [Theory]
    [InlineData("kind,size,area\n1A,1.250,2\n", true)]
    [InlineData("kind;size;area\n1A;1.250;2\n", false)]
    [InlineData("kind,size [m],area\n1A,1.250,2\n", false)]
    [InlineData("kind,size,area\n1A,1.250,\"2,5\"\n", false)]
    [InlineData("kind,size,area\n1A,1.250 m,2\n", false)]
    [InlineData("kind,size,area\n1A,1.250.000,2\n", false)]
    [InlineData("kind,size,area\n1A,1,2\n#B,1,2\n", false)]
    [InlineData("kind,size,area\n1A,1,2\n\nB,1,2\n", false)]
    [InlineData("kind,size,area\n1A,1,2,3\n", false)]
    [InlineData("kind,size,area\n1A,1,-2\n", false)]
    public void Only_a_file_beyond_doubt_takes_the_short_cut(string text, bool isPlain)
    {
        var pack = Load("kind,size,area\n1A,1,2\n", "area").Pack;
        var columns = ((Table)pack.Find("trays")!).Columns;

        var rows = PlainTableFile.Read(DelimitedText.Read(new SourceText("trays.csv", text)), [.. columns], pack.Units);

        Assert.Equal(isPlain, rows is not null);
    }

    private static List<string> Describe(string text, string column)
    {
        try
        {
            var method = Load(text, column);
            var rows = ((Table)method.Pack.Find("trays")!).Rows;
            var described = rows.Select(row => $"row {row.Location} {string.Join(' ', row.Cells.Select(Exact))}");
            return [.. described, .. method.Warnings.Select(warning => warning.Message.English)];
        }
        catch (TrayRulesException failure)
        {
            return [.. failure.Diagnostics.Select(fault => $"{fault.Location} {fault.Message.English}")];
        }
    }

    private static string Exact(Value cell) => cell.Format(NumberText.AllDigits, Language.English);

    private static Method Load(string text, string column)
    {
        var rules = $$"""
            inputs: {kind: {choices_from: trays}, size: {unit: mm} }
            tables:
              trays: {match: {kind: exact, size: floor}, columns: { {{column}}: {unit: m, at_least: 0} }, file: trays.csv}
            workflows: {run: {steps: [{compute: trays.{{column}} }]} }
            """;
        Dictionary<string, string> files = new()
        {
            ["sample/method.yaml"] = Engines.Header + rules,
            ["sample/trays.csv"] = text,
        };
        return new TrayEngine(new() { RuleSources = [new MemorySource("", files)] }).LoadMethod("sample");
    }
}
