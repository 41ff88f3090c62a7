using System.Diagnostics;
using System.Text.RegularExpressions;

namespace TrayRules.Tests.Docs;

/// <summary>
/// Follows a page as a reader would, in an empty folder, with the real program. A block fenced as "yaml NAME" is saved
/// under that name; an "sh" block is run, and must exit with 0 or as its "# exit N" says; a "text" block's lines must
/// be in the last output.
/// </summary>
public partial class WalkThroughTests
{
    [Theory]
    [InlineData("change-a-coefficient.md")]
    [InlineData("add-a-standard.md")]
    [InlineData("audit-a-calculation.md")]
    [InlineData("measurements.md")]
    [InlineData("columns.md")]
    [InlineData("sheets-and-batches.md")]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void The_page_s_commands_do_what_it_says(string page)
    {
        using var scratch = new Scratch();
        var (output, shown) = ("", 0);
        foreach (Match block in Block().Matches(File.ReadAllText(Repository.At("docs/" + page))))
        {
            var (kind, name, text) = (block.Groups[1].Value, block.Groups[2].Value, block.Groups[3].Value);
            if (name.Length > 0)
                scratch.Write(name, text);
            foreach (var line in text.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            {
                if (kind == "sh")
                    output = Run(line, scratch.Folder);
                if (kind == "text" && line.Trim() != "..." && ++shown > 0)
                    Assert.Contains(line.Squeezed(), output.Squeezed());
            }
        }
        Assert.NotEqual(0, shown);
    }

    private static string Run(string line, string folder)
    {
        var parts = line.Split("# exit ");
        Assert.StartsWith("trayrules ", line);
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", $"\"{Repository.Tool}\" {parts[0]["trayrules ".Length..]}")
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = System.Text.Encoding.UTF8,
            }
        )!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd() + errors.GetAwaiter().GetResult();
        process.WaitForExit();
        Assert.True($"{process.ExitCode}" == (parts.ElementAtOrDefault(1) ?? "0"), $"{line}\n{output}");
        return output;
    }

    [GeneratedRegex(@"^```(\w+) ?(\S*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
