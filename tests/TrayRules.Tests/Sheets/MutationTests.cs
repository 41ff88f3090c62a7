using System.Text;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Sheets.Sections;
using TrayRules.Tables;

namespace TrayRules.Tests.Sheets;

/// <summary>
/// A damaged file gives sections or a refusal. Any other exception fails the test, and so does a cell with no role.
/// </summary>
public class MutationTests
{
    private const string Upright =
        "Loads\n,min,max,,\nStage,Vapor flow,,Liquid flow,Remark\n,m3/s,m3/s,m3/h,\n1,3,3.4,78,\"a, b\"\n# 2,3,9,78,24\" x\nTotal,6,12,156,\n\nStage,Vap. dens.,Unit\n1,25,kg/m3\nSpacing = 450 mm\n";
    private const string Turned =
        "Data;;;\nNo;Section;Upper;Lower;Unit\n;Tray;1;2;\nVAPOR TO TRAY;;;\n1;Rate;9.000,5;9360;kg/h\n2;Density;2,5;2,6;kg/m3\nLIQUID;;;\n3;Rate;7200;11850;kg/h\n\n;Section;Lower;Upper\n;Spacing;600;500\nNote: x\n";

    private static readonly int Rounds = int.TryParse(
        Environment.GetEnvironmentVariable("TRAYRULES_MUTATIONS"),
        out var rounds
    )
        ? rounds
        : 150;
    private static readonly Method Method = Engines.Shipped.LoadMethod(Rtm.RtmPack.Id);
    private static readonly CaseFile Case = CaseFile.Parse(Column.Rtm, "case.yaml");
    private static readonly string[] Insertions =
    [
        "\"",
        ",",
        ";",
        "\t",
        "\n",
        "\n\n",
        " ",
        "  ",
        "-",
        "(",
        ")",
        "[",
        "]",
        "<",
        "*",
        "#",
        "%",
        "0",
        "1e999",
        "NaN",
        "max",
        "Total",
        "\0",
        "ж",
    ];

    public static TheoryData<string> Samples =>
        [.. SimulatorSamples.Layouts.Cast<string>(), "upright", "turned", "xlsx", "xlsx inside", "dwxmz inside", "xls"];

    [Theory]
    [MemberData(nameof(Samples))]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void A_damaged_sample_is_read_or_refused(string sample)
    {
        var random = new Random(20261220);
        var book = Column.Workbook(Upright.Replace(',', '|'), sheet => sheet.Range("B3:C3").Merge());
        var (read, refused) = (0, 0);
        for (var round = 0; round < Rounds; round++)
        {
            var file = sample switch
            {
                "upright" or "turned" => Damage(Encoding.UTF8.GetBytes(sample == "upright" ? Upright : Turned), random),
                "xlsx" => Damage(book, random),
                "xls" => Damage(File.ReadAllBytes(Repository.TestFile("Sheets/Fixtures/loads.xls")), random),
                "xlsx inside" => WorkbookCellTests.Edited(book, "xl/worksheets/sheet1.xml", xml =>
                    DamageXml(xml, random)
                ),
                "dwxmz inside" => WorkbookCellTests.Edited(SimulatorSamples.Of("dwxmz"), "flowsheet.xml", xml =>
                    DamageXml(xml, random)
                ),
                _ => Damage(SimulatorSamples.Of(sample), random),
            };
            try
            {
                Assert.NotEmpty(
                    new SectionFile(Method, Case, new(), new TableFormats())
                        .Read(file, "damaged")
                        .ApplyTo(Case)
                        .Sections
                );
                read++;
            }
            catch (TrayRulesException refusal)
            {
                Assert.All(refusal.Diagnostics, fault => Assert.NotEmpty(fault.Remedy.English));
                refused++;
            }
            catch (Exception crash)
            {
                Assert.Fail($"Round {round}: {crash}\n{Encoding.UTF8.GetString(file)}");
            }
        }

        // Damage that is always refused, or never, would be trying little.
        Assert.True(read > 0 && refused > 0, $"{read} read, {refused} refused");
    }

    // Mostly other numbers, which leave the XML well formed and so reach our own code.
    private static string DamageXml(string xml, Random random)
    {
        if (random.Next(4) == 0)
            return Encoding.UTF8.GetString(Damage(Encoding.UTF8.GetBytes(xml), random));
        var digits = Enumerable.Range(0, xml.Length).Where(index => char.IsAsciiDigit(xml[index])).ToList();
        var place = digits[random.Next(digits.Count)];
        return xml.Remove(place, 1)
            .Insert(place, random.GetItems(["", "0", "7", "99999", "1048576", "-1", "X", "99999999999"], 1)[0]);
    }

    private static byte[] Damage(byte[] sample, Random random)
    {
        var bytes = sample.ToList();
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Count > 1; edits--)
        {
            var place = random.Next(bytes.Count);
            var length = Math.Min(random.Next(1, 60), bytes.Count - place);
            var lineStart = bytes.LastIndexOf((byte)'\n', place) + 1;
            var lineLength = Math.Max(0, bytes.IndexOf((byte)'\n', place) + 1 - lineStart);
            switch (random.Next(8))
            {
                case 0:
                    bytes[place] = (byte)random.Next(256);
                    break;
                case 1:
                    bytes.RemoveRange(place, length);
                    break;
                case 2:
                    bytes.RemoveRange(place, bytes.Count - place);
                    break;
                case 3:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(place, length));
                    break;
                case 4:
                    bytes.RemoveRange(lineStart, lineLength);
                    break;
                case 5:
                    bytes.InsertRange(lineStart, bytes.GetRange(lineStart, lineLength));
                    break;
                default:
                    bytes.InsertRange(place, Encoding.UTF8.GetBytes(Insertions[random.Next(Insertions.Length)]));
                    break;
            }
        }
        return [.. bytes];
    }
}
