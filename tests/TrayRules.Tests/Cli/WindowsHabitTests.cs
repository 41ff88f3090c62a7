using System.Globalization;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Cli;

/// <summary>What needs Windows itself, such as a file that is held open, is in .ci/try-archives.</summary>
public class WindowsHabitTests
{
    private static string Stabilizer => File.ReadAllText(Repository.At(RtmPack.Stabilizer));

    [Theory]
    [InlineData("en", ',', "")]
    [InlineData("ru", ';', "")]
    [InlineData("ru", ';', "vapor_flow=0.6:0.7:3")]
    public void Csv_for_Excel_has_a_mark_and_the_same_numbers_in_the_language_s_style(
        string language,
        char separator,
        string sweep
    )
    {
        string[] command =
        [
            "run",
            RtmPack.Stabilizer,
            "--lang",
            language,
            .. sweep == "" ? [] : new[] { "--sweep", sweep },
        ];
        var plain = ToolRun.Of([.. command, "--format", "csv"]).Output;

        var forExcel = ToolRun.Of([.. command, "--csv", "excel"]).Output;

        Assert.StartsWith($"\uFEFFname{separator}verdict{separator}", forExcel, StringComparison.Ordinal);
        Assert.StartsWith("name,verdict,", plain, StringComparison.Ordinal);
        var style = new NumberFormatInfo { NumberDecimalSeparator = language == "ru" ? "," : "." };
        Assert.Equal(LastDrop(plain, ',', NumberFormatInfo.InvariantInfo), LastDrop(forExcel, separator, style));
    }

    [Theory]
    [InlineData("--csv", "word")]
    [InlineData("--csv", "excel", "--format", "json")]
    public void Csv_for_Excel_is_refused_where_it_cannot_apply(params string[] options) =>
        Assert.Contains("--csv excel", ToolRun.Of(["run", RtmPack.Stabilizer, .. options]).Expect(2).Errors);

    [Fact]
    public void A_case_may_name_its_files_with_backslashes()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "plant data/edit.yaml",
            "overlay: rtm-26-02-51-80\nreason: Measured.\nconstants: {dry_resistance: 5}"
        );
        var file = scratch.Write("case.yaml", Stabilizer + "\noverlays: ['plant data\\edit.yaml']\n");

        Assert.Contains(Path.Combine("plant data", "edit.yaml"), ToolRun.Of("run", file).Expect(0).Output);
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void Wildcards_are_expanded_and_the_files_of_an_open_Excel_are_passed_over()
    {
        using var scratch = new Scratch();
        var overlay = scratch.Write(
            "edit.yaml",
            "overlay: rtm-26-02-51-80\nreason: Measured.\nconstants: {dry_resistance: 4.6}"
        );
        var folder = Path.GetDirectoryName(scratch.Write("cases/first.yaml", Stabilizer))!;
        scratch.Write("cases/second.yaml", Stabilizer);
        scratch.Write("cases/~$first.yaml", "\0\0");
        string Diff(string place) => ToolRun.Of("diff", place, "--overlay", overlay).Expect(0).Output;

        Assert.Contains("second.yaml", Diff(folder));
        Assert.Equal(Diff(folder), Diff(Path.Combine(folder[..^1] + "?", "*.yaml")));
        Assert.Contains(
            "does not exist",
            ToolRun.Of("diff", Path.Combine(folder, "*.yml"), "--overlay", overlay).Expect(2).Errors
        );
    }

    private static double LastDrop(string table, char separator, NumberFormatInfo style)
    {
        var rows = table.TrimEnd().Split('\n').Select(line => line.Split(separator)).ToList();
        return double.Parse(rows[^1][Array.IndexOf(rows[0], "tray_drop [mm]")], NumberStyles.Float, style);
    }
}
