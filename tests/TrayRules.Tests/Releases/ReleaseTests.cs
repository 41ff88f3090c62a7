using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using TrayRules.Tests.Sheets;

namespace TrayRules.Tests.Releases;

/// <summary>
/// Each folder here holds what a user stored with one release, and what that release printed for it.
/// Never edit or regenerate these files: a later release adds a folder of its own.
/// </summary>
[Trait(TestCategory.Key, TestCategory.Slow)]
public class ReleaseTests
{
    private static readonly string First = GetReleaseDirectory("0.1.0");

    [Theory]
    [InlineData("0.1.0", "6de70142b809668b15ba398c94330d19f9d7f71d3d870c74249937fc08ba9858")]
    [InlineData("0.2.0", "68a85a4cee77ab0727585f8b3042c3177ceb957ad99cdc03fdf8ec3f7c0cd5c4")]
    public void The_released_files_are_untouched(string release, string expectedDigest)
    {
        var contents = Directory
            .GetFiles(GetReleaseDirectory(release), "*", SearchOption.AllDirectories)
            .OrderBy(path => path.Replace('\\', '/'), StringComparer.Ordinal)
            .SelectMany(File.ReadAllBytes);

        Assert.Equal(expectedDigest, Convert.ToHexStringLower(SHA256.HashData([.. contents])));
    }

    [Theory]
    [InlineData("0.1.0", "case.result.json", 1, "run case.yaml")]
    [InlineData("0.1.0", "design.result.json", 1, "run case.yaml --workflow design")]
    [InlineData("0.1.0", "own-pack.result.json", 0, "run own-rules/works-tray/examples/first.yaml --rules own-rules")]
    [InlineData("0.2.0", "ranges.result.json", 0, "run ranges.yaml --sections stages.csv")]
    [InlineData("0.2.0", "fitted.result.json", 0, "run rating.yaml --overlay fitted.yaml")]
    [InlineData("0.2.0", "pinned.result.json", 0, "run pinned.yaml --rules own-rules")]
    [InlineData("0.2.0", "sieve.result.json", 0, "run sieve.yaml --set drop_method=sinnott")]
    public void A_released_JSON_result_keeps_every_member_and_value(
        string release,
        string stored,
        int status,
        string command
    )
    {
        var directory = GetReleaseDirectory(release);

        var today = Run(command + " --format json", directory).Expect(status).Json;

        AssertKept(JsonNode.Parse(File.ReadAllText(Path.Combine(directory, stored)))!, today);
    }

    [Fact]
    public void A_released_workbench_archive_runs_unpacked()
    {
        var directory = GetReleaseDirectory("0.2.0");
        using var unpacked = new Scratch();
        ZipFile.ExtractToDirectory(Path.Combine(directory, "case.zip"), unpacked.Folder);

        var today = Run("run case.yaml --sections stages.csv --format json", unpacked.Folder).Expect(0).Json;

        AssertKept(JsonNode.Parse(File.ReadAllText(Path.Combine(directory, "case.result.json")))!, today);
    }

    [Fact]
    public void A_released_CSV_result_keeps_its_columns_in_order_and_their_values()
    {
        var stored = File.ReadAllText(Path.Combine(First, "loads.result.csv"));

        var today = Run("run case.yaml --sections loads.csv --format csv", First).Expect(1).Output;

        Assert.StartsWith(stored[..stored.IndexOf('\n')], today);
        Assert.Equal(Loads.Rows(stored).Count, Loads.Rows(today).Count);
        foreach (var (storedRow, row) in Loads.Rows(stored).Zip(Loads.Rows(today)))
        {
            foreach (var (column, cell) in storedRow)
                AssertCellKept(column, cell, row[column]);
        }
    }

    [Theory]
    [InlineData("0.1.0/first.record.json")]
    [InlineData("0.1.0/case.record.json")]
    [InlineData("0.1.0/own-pack.record.json")]
    [InlineData("0.2.0/ranges.record.json")]
    [InlineData("0.2.0/fitted.record.json")]
    [InlineData("0.2.0/pinned.record.json")]
    [InlineData("0.2.0/sieve.record.json")]
    public void A_released_record_still_verifies(string record)
    {
        var output = ToolRun.Of("verify", Repository.TestFile("Releases/" + record)).Expect(0).Output;

        Assert.Contains("VERIFIED", output);
        Assert.DoesNotContain("NOT APPROVED", output);
    }

    [Theory]
    [InlineData("0.1.0", "works-tray")]
    [InlineData("0.2.0", "works-sieve")]
    public void A_user_s_pack_on_the_shared_rules_still_passes_its_tests(string release, string packId)
    {
        var rulesDirectory = Path.Combine(GetReleaseDirectory(release), "own-rules");

        ToolRun.Of("check", rulesDirectory).Expect(0);
        Assert.Contains(packId, ToolRun.Of("test", rulesDirectory).Expect(0).Output);
    }

    private static string GetReleaseDirectory(string release) => Repository.TestFile("Releases/" + release);

    private static void AssertKept(JsonNode stored, JsonNode? today)
    {
        var path = stored.GetPath();
        Assert.True(today is not null, $"{path} is gone");
        if (stored is JsonObject members)
        {
            // The fingerprint follows every edit of the shipped rules, and wording is for people.
            foreach (var (name, member) in members)
            {
                if (name is "fingerprint" or "message" or "remedy")
                    Assert.NotEmpty((string)today[name]!);
                else if (name == "approval" && (string?)member!["by"] == "the TrayRules project")
                    Assert.Equal(TrayEngine.Version, (string)today[name]!["revision"]!);
                else
                    AssertKept(member!, today[name]);
            }
        }
        else if (stored is JsonArray items)
        {
            // New warnings may follow the old ones. Any other list keeps its length.
            if (stored.GetPropertyName() != "warnings")
                Assert.Equal(items.Count, today.AsArray().Count);
            foreach (var (index, item) in items.Index())
                AssertKept(item!, today.AsArray().ElementAtOrDefault(index));
        }
        else if (stored.GetValueKind() == JsonValueKind.Number)
        {
            Engines.AssertClose((double)stored, (double)today, 1e-12, path);
        }
        else
        {
            Assert.Equal(stored.ToJsonString(), today.ToJsonString());
        }
    }

    private static void AssertCellKept(string column, string stored, string today)
    {
        if (column == "rules")
            Assert.Equal(stored.Split("sha256:")[0], today.Split("sha256:")[0]);
        else if (column == "warnings")
            Assert.Subset(today.Split(' ').Append("").ToHashSet(), stored.Split(' ').ToHashSet());
        else if (double.TryParse(stored, CultureInfo.InvariantCulture, out var number))
            Engines.AssertClose(number, double.Parse(today, CultureInfo.InvariantCulture), 1e-12, column);
        else
            Assert.Equal(stored, today);
    }

    // In the fixtures' own folder, because results name files as they were typed.
    private static ToolRun Run(string command, string workingDirectory)
    {
        var start = new ProcessStartInfo("dotnet", [Repository.Tool, .. command.Split(' ')])
        {
            WorkingDirectory = workingDirectory,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, errors.GetAwaiter().GetResult());
    }
}
