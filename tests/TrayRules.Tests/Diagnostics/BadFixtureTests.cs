using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;
using TrayRules.Diagnostics;
using TrayRules.Loading.Sources;

namespace TrayRules.Tests.Diagnostics;

/// <summary>
/// Fixtures/ has one file per diagnostic, named by its code. Its first line is the command; each "=== name" starts a
/// file. "@" is the scratch folder, "$shipped" the shipped rules, and "{{N text}}" repeats text N times with #
/// counting up. rules/sample/method.yaml gets a header and, if it has none, a workflow.
/// </summary>
[Trait(TestCategory.Key, TestCategory.Slow)]
public partial class BadFixtureTests
{
    private static readonly string Folder = Repository.TestFile("Diagnostics/Fixtures");

    private static readonly string[] FailuresOfTest =
    [
        "unexpected-result",
        "broken-invariant",
        "first-difference",
        "failure-from-edit",
        "accuracy-not-as-stated",
    ];

    public static TheoryData<string> Files => Repository.Names(Folder, "*.txt");

    [Fact]
    public void Every_diagnostic_has_a_fixture()
    {
        var fields = Repository
            .Assemblies.SelectMany(assembly => assembly.GetTypes())
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static));
        var codes = fields
            .Where(field => field.FieldType == typeof(Message))
            .Select(field => ((Message)field.GetValue(null)!).Code);

        Assert.Equal(
            codes.Distinct().Order(StringComparer.Ordinal),
            Directory.GetFiles(Folder).Select(Path.GetFileNameWithoutExtension).Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void The_fixture_gives_its_diagnostic_in_both_languages(string file)
    {
        var (english, russian) = (Run(file, "en"), Run(file, "ru"));
        var code = Path.GetFileNameWithoutExtension(file);

        Assert.Contains($"[{code}]", english.Errors);
        Assert.Contains($"[{code}]", russian.Errors);
        Assert.NotEqual(english.Errors, russian.Errors);
        if (english.Errors.Contains($"error [{code}]"))
            english.Expect(FailuresOfTest.Contains(code) ? 1 : 2);
    }

    [Fact]
    public Task Messages() =>
        Verify(string.Concat(Files.Cast<string>().Select(file => $"=== {file}\n{Run(file, "en").Errors}\n")));

    private static ToolRun Run(string file, string language)
    {
        using var scratch = new Scratch();
        var parts = ("\n" + File.ReadAllText(Path.Combine(Folder, file))).Split("\n=== ");
        foreach (var part in parts.Skip(1))
        {
            var (name, text) = (
                part[..part.IndexOf('\n')],
                Repeat().Replace(part[(part.IndexOf('\n') + 1)..], Expand).TrimEnd('\n') + "\n"
            );
            if (name == "rules/sample/method.yaml" && !text.StartsWith("format", StringComparison.Ordinal))
                text =
                    Engines.Header
                    + text
                    + (text.Contains("workflows:") ? "" : "workflows: {run: {steps: [{compute: y}]}}\n");
            scratch.Write(name, Encoding.UTF8.GetBytes(text.Replace("\\0", "\0")));
        }
        var run = ToolRun.Of([
            .. parts[0]
                .Trim()
                .Split(' ')
                .Select(argument =>
                    argument.Replace("@", scratch.Folder).Replace("$shipped", RuleLibrary.ShippedFolder)
                ),
            "--lang",
            language,
        ]);
        return run with { Errors = scratch.Scrub(run.Errors) };
    }

    private static string Expand(Match repeat) =>
        string.Concat(
            Enumerable
                .Range(1, int.Parse(repeat.Groups[1].Value, null))
                .Select(count =>
                    repeat.Groups[2].Value.Replace("#+", $"{count + 1}").Replace("#", $"{count}").Replace("\\n", "\n")
                )
        );

    [GeneratedRegex(@"\{\{(\d+) (.*?)\}\}")]
    private static partial Regex Repeat();
}
