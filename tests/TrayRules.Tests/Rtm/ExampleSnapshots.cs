using TrayRules.Results;

namespace TrayRules.Tests.Rtm;

public class ExampleSnapshots
{
    [Theory]
    [InlineData("01-stabilizer", "en", 0)]
    [InlineData("02-amine-absorber", "en", 1)]
    [InlineData("03-crude-two-pass", "ru", 0)]
    [InlineData("04-off-design", "en", 1)]
    public Task Trace(string example, string language, int status) =>
        Verify(
                TraceSnapshot.Of(
                    ToolRun
                        .Of("run", $"{RtmPack.ExampleFolder}{example}.yaml", "--trace", "--lang", language)
                        .Expect(status)
                        .Output
                )
            )
            .UseTextForParameters(example);

    [Fact]
    public void Every_step_of_a_trace_cites_the_line_that_defines_it()
    {
        var section = ShippedExamples.Run(RtmPack.Stabilizer).Sections[0];
        var items = section
            .Trace.SelectMany(node => node.Flatten())
            .Where(node => node is { Item: not null, Conditions.Count: 0, Kind: not TraceKind.Setting })
            .ToList();
        var printed = ToolRun.Of("run", RtmPack.Stabilizer, "--trace").Output;

        Assert.InRange(items.Count, 40, 400);
        foreach (var node in items)
        {
            Assert.StartsWith($"  {node.Name}:", File.ReadAllLines(node.Source.File)[node.Source.Line - 1]);
            Assert.Contains($"{Path.GetFileName(node.Source.File)}:{node.Source.Line}]", printed);
        }
    }

    [Fact]
    public void Comments_in_a_pack_do_not_change_the_snapshot_of_a_trace()
    {
        using var files = new Scratch();
        var rules = files.CopyPack(RtmPack.Id);
        string Trace() =>
            ToolRun
                .Of("run", RtmPack.ExampleFolder + "03-crude-two-pass.yaml", "--trace", "--rules", rules)
                .Expect(0)
                .Output;
        var before = Trace();

        foreach (var path in Directory.GetFiles(Path.Combine(rules, RtmPack.Id), "*.yaml"))
            File.WriteAllLines(path, [.. Enumerable.Repeat("# A comment.", 1000), File.ReadAllText(path)]);
        var after = Trace();

        Assert.NotEqual(before, after);
        Assert.Equal(TraceSnapshot.Of(before), TraceSnapshot.Of(after));
    }

    [Fact]
    public Task Json() =>
        Verify(
            System.Text.RegularExpressions.Regex.Replace(
                // The last digits of a power differ between platforms' maths libraries.
                ToolRun.Of("run", RtmPack.Absorber, "--format", "json").Expect(1).Output,
                @"(\.\d{9})\d+",
                "$1"
            )
        );
}
