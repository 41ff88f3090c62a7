using System.Text;
using System.Text.RegularExpressions;
using TrayRules.Cli;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Cli;

public sealed class OutputSafetyTests : IDisposable
{
    private const string Table = "rules/" + RtmPack.Id + "/catalog-estimated.csv";

    private readonly Scratch files = new();

    public OutputSafetyTests()
    {
        files.CopyPack(RtmPack.Id);
        File.Copy(files[Table], files["trays.csv"]);
        File.Copy(RtmPack.Stabilizer, files["case.yaml"]);
        Directory.CreateSymbolicLink(files["link"], "rules");
        File.CreateSymbolicLink(files["rules/up.csv"], "../trays.csv");
    }

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("run @/case.yaml --rules @/rules --out @/" + Table, Table)]
    [InlineData(
        "run @/case.yaml --rules @/rules --sweep liquid_flow=60:70:2 --out "
            + "@/link/rtm-26-02-51-80/catalog-estimated.csv",
        Table
    )]
    [InlineData("run @/case.yaml --rules @/link --record @/" + Table, Table)]
    [InlineData("run @/case.yaml --table catalog=@/trays.csv --out @/link/up.csv", "trays.csv")]
    [InlineData(
        "diff @/case.yaml --against @/rules --table catalog=@/trays.csv --format text --out @/trays.csv",
        "trays.csv"
    )]
    [InlineData("explain @/case.yaml tray_drop --rules @/rules --format text --out @/" + Table, Table)]
    public void No_output_replaces_a_file_that_the_command_read(string command, string input)
    {
        var before = File.ReadAllText(files[input]);

        var run = ToolRun.Of([.. command.Split(' ').Select(word => word.Replace("@", files.Folder))]).Expect(2);

        Assert.Contains("this command uses it for something else", run.Errors);
        Assert.Equal(before, File.ReadAllText(files[input]));
    }

    [Fact]
    public void A_closed_pipe_stops_a_batch()
    {
        using MemoryStream output = new(),
            errors = new();

        var status = Tool.Run(
            ["run", RtmPack.Stabilizer, "--sweep", "liquid_flow=40:70:100000", "--format", "csv"],
            new(output, errors) { IsOutputClosed = () => true }
        );

        Assert.Equal(2, status);
        Assert.Contains("the batch stopped after 400 rows", Encoding.UTF8.GetString(errors.ToArray()));
    }

    [Theory]
    [InlineData("run no-such-case.yaml")]
    [InlineData("run " + RtmPack.Stabilizer + " --sweep liquid_flow=60:70:2 --format csv")]
    public void A_standard_error_that_cannot_be_written_gives_status_2(string command)
    {
        using var output = new MemoryStream();
        using var full = new FullStream();

        Assert.Equal(2, Tool.Run(command.Split(' '), new(output, full)));
    }

    [Theory]
    [InlineData("\"format\": 1,", "\"format\": 1, \"approved_by\": \"nobody\",", "approved_by")]
    [InlineData("\"digests\": {", "\"digests\": {\"more\": \"\",", "digests.more")]
    [InlineData("Stabilizer K-1", "Stabilizer \\ud800", "case, result")]
    [InlineData("\"limiting\"", "\"limiting\\udc00\"", "result")]
    public void A_record_with_a_member_or_a_character_that_no_release_writes_is_altered(
        string old,
        string replacement,
        string parts
    )
    {
        ToolRun.Of("run", RtmPack.Stabilizer, "--record", files["record.json"]).Expect(0);
        var text = File.ReadAllText(files["record.json"]);
        var count = old.StartsWith("\"format", StringComparison.Ordinal) ? 1 : -1;
        files.Write("record.json", new Regex(Regex.Escape(old)).Replace(text, _ => replacement, count));

        Assert.Contains(
            $"Altered since it was written: {parts}.",
            ToolRun.Of("verify", files["record.json"]).Expect(1).Output
        );
    }

    private sealed class FullStream : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            if (!buffer.IsEmpty)
                throw new IOException("No space left on device");
        }
    }
}
