using System.Diagnostics;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Cli;

[Trait(TestCategory.Key, TestCategory.Slow)]
public class OtherCommandTests
{
    public static TheoryData<string, string> Workflows
    {
        get
        {
            TheoryData<string, string> all = [];
            foreach (var id in Engines.Shipped.ListMethods())
            {
                foreach (var workflow in Engines.Shipped.LoadMethod(id).Workflows)
                    all.Add(id, workflow);
            }
            return all;
        }
    }

    [Fact]
    public void The_shipped_packs_check_cleanly_and_pass_their_examples()
    {
        Assert.Empty(ToolRun.Of("check", "rules", "--strict").Expect(0).Errors);
        Assert.Empty(ToolRun.Of("test", "rules").Expect(0).Errors);
    }

    [Theory]
    [MemberData(nameof(Workflows))]
    public void A_new_case_runs_and_passes(string id, string workflow)
    {
        using var scratch = new Scratch();

        ToolRun.Of("new", "case", id, "--workflow", workflow, "--lang", "ru", "--out", scratch["case.yaml"]).Expect(0);

        Assert.Empty(ToolRun.Of("run", scratch["case.yaml"]).Expect(0).Errors);
        ToolRun.Of("new", "case", id, "--out", scratch["case.yaml"]).Expect(2);
    }

    [Fact]
    public void List_names_each_pack_and_where_it_is() =>
        Assert.Matches(
            $@"{RtmPack.Id} +S-element valve trays .*rating.* rules/{RtmPack.Id}",
            ToolRun.Of("list").Expect(0).Output
        );

    [Fact]
    public Task Show() => Verify(TraceSnapshot.Of(ToolRun.Of("show", RtmPack.Id).Expect(0).Output));

    [Theory]
    [InlineData("", "Commands:")]
    [InlineData("--help", "Commands:")]
    [InlineData("--help", "--version")]
    [InlineData("run --help", "--trace")]
    [InlineData("new case --help", "--workflow")]
    public void Help(string arguments, string expected) =>
        Assert.Contains(
            expected,
            ToolRun.Of(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Expect(0).Output
        );

    [Theory]
    [InlineData("rnu case.yaml", "Did you mean 'run'?")]
    [InlineData("run --trase case.yaml", "Did you mean '--trace'?")]
    [InlineData("run case.yaml --lang de", "en or ru")]
    [InlineData("run case.yaml --out result.docx", "no format 'docx'")]
    [InlineData("new", "command")]
    [InlineData("show", "show --help")]
    [InlineData("check docs", "no pack here")]
    public void Bad_usage_exits_with_2(string arguments, string expected)
    {
        var run = ToolRun.Of(arguments.Split(' ')).Expect(2);

        Assert.Contains(expected, run.Errors);
        Assert.Empty(run.Output);
    }

    [Fact]
    public void A_run_starts_under_a_tight_limit_on_memory()
    {
        var start = new ProcessStartInfo("dotnet", [Repository.Tool, "run", Path.GetFullPath(Rtm.RtmPack.Stabilizer)])
        {
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x2000000" },
            RedirectStandardOutput = true,
        };

        using var tool = Process.Start(start)!;

        Assert.Contains("Stabilizer K-1", tool.StandardOutput.ReadToEnd());
    }

    // It runs on a thread of its own, where an exception would end the process.
    [Theory]
    [InlineData("run --sections loads.csv")]
    [InlineData("run --out report.html")]
    public void The_warm_up_runs_without_a_fault(string command) =>
        Assert.Null(Record.Exception(() => TrayRules.Cli.WarmUp.Run(command.Split(' '))));
}
