namespace TrayRules.Tests.Cli;

/// <summary>Which existing files --out, --record and --write replace.</summary>
[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class OutputReplacementTests : IDisposable
{
    private const string Fit = "fit rating.yaml --sections plant-test.csv --vary dry_resistance";

    private readonly Scratch scratch = new();

    public OutputReplacementTests()
    {
        foreach (var path in Directory.GetFiles(Repository.TestFile("Releases/0.2.0")))
            File.Copy(path, scratch[Path.GetFileName(path)]);
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("run rating.yaml", "txt json csv html svg xlsx")]
    [InlineData("run rating.yaml --csv excel --sweep tray_spacing=500:600:2", "csv")]
    [InlineData("explain rating.yaml weir_load", "txt json")]
    [InlineData("diff sieve.yaml", "txt json")]
    [InlineData("compare sieve.yaml --method sieve-fair --method valve-glitsch", "txt json")]
    [InlineData("verify sieve.record.json", "txt json")]
    [InlineData("show valve-glitsch", "txt html")]
    [InlineData("test valve-glitsch", "json")]
    [InlineData("validate rating.yaml --sections plant-test.csv", "txt json html svg")]
    [InlineData(Fit, "txt json html svg")]
    public void Out_replaces_an_empty_file_and_its_own_output_but_not_a_users_file(string command, string extensions)
    {
        foreach (var extension in extensions.Split(' '))
        {
            var path = scratch.Write($"output.{extension}", "");
            foreach (var language in new[] { "en", "ru", "en" })
            {
                Assert.DoesNotContain("--force", RunCommand(command, "--lang", language, "--out", path).Errors);
                Assert.NotEqual(0, new FileInfo(path).Length);
            }

            File.WriteAllText(path, "Measured on site");
            Assert.Contains("--force", RunCommand(command, "--out", path).Expect(2).Errors);
            Assert.Equal("Measured on site", File.ReadAllText(path));
        }
    }

    [Theory]
    [InlineData(Fit + " --write", "pinned.yaml")]
    [InlineData("run sieve.yaml --out", "stages.csv")]
    [InlineData("run sieve.yaml --out", "sieve.record.json")]
    [InlineData("run sieve.yaml --format text --out", "fitted.yaml")]
    [InlineData("run sieve.yaml --format xlsx --out", "case.zip")]
    [InlineData("run sieve.yaml --record", "sieve.result.json")]
    public void A_file_of_another_kind_is_replaced_only_with_force(string command, string fileName)
    {
        var original = File.ReadAllBytes(scratch[fileName]);

        Assert.Contains("--force", RunCommand(command, scratch[fileName]).Expect(2).Errors);
        Assert.Equal(original, File.ReadAllBytes(scratch[fileName]));

        RunCommand(command, scratch[fileName], "--force");
        Assert.NotEqual(original, File.ReadAllBytes(scratch[fileName]));
    }

    [Theory]
    [InlineData("run rating.yaml --out", "sieve.result.json")]
    [InlineData("run rating.yaml --record", "sieve.record.json")]
    public void An_output_of_an_earlier_release_is_replaced(string command, string fileName)
    {
        var original = File.ReadAllBytes(scratch[fileName]);

        RunCommand(command, scratch[fileName]);

        Assert.NotEqual(original, File.ReadAllBytes(scratch[fileName]));
    }

    [Fact]
    public void Write_replaces_an_earlier_fitted_overlay()
    {
        var path = scratch["refitted.yaml"];
        RunCommand(Fit, "--write", path).Expect(0);
        RunCommand(Fit, "--write", path, "--lang", "ru").Expect(0);

        Assert.Contains("# Диапазон измерений", File.ReadAllText(path));
    }

    [Fact]
    public void Force_does_not_replace_an_input_of_the_command()
    {
        var original = File.ReadAllText(scratch["rating.yaml"]);

        RunCommand(Fit, "--write", scratch["rating.yaml"], "--force").Expect(2);

        Assert.Equal(original, File.ReadAllText(scratch["rating.yaml"]));
    }

    private ToolRun RunCommand(string command, params string[] options)
    {
        var arguments = command.Split(' ').Select(word => File.Exists(scratch[word]) ? scratch[word] : word);
        return ToolRun.Of([.. arguments, .. options]);
    }
}
