using System.Runtime.CompilerServices;
using TrayRules.Cli.Commands;
using TrayRules.Reports;
using TrayRules.Tables;
using TrayRules.Web;

namespace TrayRules.Tests.Support;

internal static class Repository
{
    public static readonly string Root = FindRoot();

    public static readonly System.Reflection.Assembly[] Assemblies =
    [
        typeof(TrayEngine).Assembly,
        typeof(TableFormats).Assembly,
        typeof(ResultFormats).Assembly,
        typeof(Workbench).Assembly,
        typeof(ToolCommand).Assembly,
    ];

    /// <summary>The program as built in the tests' own configuration.</summary>
    public static string Tool =>
        At(
            Path.Combine(
                "src/TrayRules.Cli",
                Path.GetRelativePath(TestFile(""), AppContext.BaseDirectory),
                "trayrules.dll"
            )
        );

    public static string At(string path) => Path.Combine(Root, path);

    public static string TestFile(string path) => At("tests/TrayRules.Tests/" + path);

    public static TheoryData<string> Names(string folder, string pattern) =>
        [.. Directory.GetFiles(folder, pattern).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    [ModuleInitializer]
    public static void Prepare()
    {
        // Tests see the checkout's own rules, whatever the machine has set.
        Environment.SetEnvironmentVariable("TRAYRULES_PATH", null);
        Environment.CurrentDirectory = Root;
        DiffEngine.DiffRunner.Disabled = true;
        DerivePathInfo(
            (source, _, type, method) =>
                new(Path.Combine(Path.GetDirectoryName(source)!, "Snapshots"), type.Name, method.Name)
        );
        VerifierSettings.ScrubLinesWithReplace(line =>
            System.Text.RegularExpressions.Regex.Replace(line, "sha256:[0-9a-f]+", "sha256:...")
        );

        // The shipped packs are approved anew after each edit.
        VerifierSettings.ScrubLinesWithReplace(line =>
            System.Text.RegularExpressions.Regex.Replace(line, @"\b20\d\d-\d\d-\d\d\b", "DATE")
        );
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "TrayRules.sln")))
            folder = folder.Parent!;
        return folder.FullName;
    }
}
