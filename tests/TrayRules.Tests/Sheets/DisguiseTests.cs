using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Sheets.Sections;
using TrayRules.Tables;
using Xunit.Abstractions;

namespace TrayRules.Tests.Sheets;

public class DisguiseTests(ITestOutputHelper output)
{
    private static readonly int Rounds = int.TryParse(
        Environment.GetEnvironmentVariable("TRAYRULES_DISGUISES"),
        out var rounds
    )
        ? rounds
        : 200;
    private static readonly Method Method = Engines.Shipped.LoadMethod(Rtm.RtmPack.Id);
    private static readonly CaseFile Case = CaseFile.Parse(Column.Rtm, "case.yaml");

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void A_disguised_table_gives_the_clean_result_or_says_why_not(string form)
    {
        var random = new Random(20261220);
        var read = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var disguise = new Disguise(random);
            var file = form == "csv" ? disguise.AsCsv() : disguise.AsWorkbook();
            var (isClean, said) = Run(file, disguise, countsCells: form == "csv" || !disguise.HasMerges);

            // These two are the only disguises that leave any doubt, so nothing else may be refused.
            var namesCause =
                said.Contains("decimals or thousands")
                || said.Contains("does not mark thousands")
                || (disguise.Foreign is { } input && said.Contains(input));
            Assert.True(isClean || namesCause, $"Round {round}:\n{disguise}\n{said}");
            read += isClean ? 1 : 0;
        }

        output.WriteLine($"{read} of {Rounds} were read");
        Assert.True(read >= 0.9 * Rounds, $"{read} of {Rounds} were read");
    }

    private static (bool IsClean, string Said) Run(byte[] file, Disguise disguise, bool countsCells)
    {
        try
        {
            var sheet = new SectionFile(Method, Case, new(), new TableFormats()).Read(file, "loads");
            if (countsCells && sheet.Account.Cells is { } cells)
                Assert.Equal(
                    disguise.CellCount,
                    cells.Values + cells.Names + cells.Headers + cells.Units + cells.LeftOut
                );

            var result = Engines.Shipped.Run(Method, sheet.ApplyTo(Case), TraceDetail.None);
            var expected = disguise.Expected;
            var isClean =
                result.Sections.Count == expected.Count
                && result.Sections.Zip(expected).All(pair => Gives(pair.First, pair.Second));
            var shown = result.Sections.Select(section =>
                $"{section.Name}: {string.Join(", ", expected[0].Keys.Select(section.Values.GetValueOrDefault))}"
            );
            return (
                isClean,
                string.Join('\n', result.Diagnostics.Select(fault => fault.Message.English).Concat(shown))
            );
        }
        catch (TrayRulesException refusal)
        {
            return (false, refusal.Message);
        }
    }

    private static bool Gives(SectionResult section, Dictionary<string, double> expected) =>
        expected.All(input =>
            section.Values.GetValueOrDefault(input.Key)?.Number is { } number
            && Math.Abs(number - input.Value) <= 1e-9 * input.Value
        );
}
