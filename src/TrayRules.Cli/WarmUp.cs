using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Loading.Sources;
using TrayRules.Reports;
using TrayRules.Results;
using TrayRules.Sheets.Sections;
using TrayRules.Tables;
using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;

namespace TrayRules.Cli;

/// <summary>
/// The first call of any code is slow. So those calls are made on another core, on a toy pack, while the command line
/// is being parsed and the real pack is being read.
/// </summary>
internal static class WarmUp
{
    private static readonly Dictionary<string, string> ToyRules = new()
    {
        ["units.yaml"] = "units: {m: {is: base}}",
        ["toy/table.csv"] = "key,cell\n1,2\n2,3\n",
        ["toy/method.yaml"] = """
            format: 1
            id: toy
            title: Toy
            inputs: {key: {unit: m, above: 0}, other: {unit: m, default: 1}, load: {default: 1}}
            formulas:
              share:
                cases: [{when: key > 1 and not other < 0, value: "max(sqrt(key^2), table.cell) / -2"}, {otherwise: 1}]
              whole: {value: "sum(sections, share)", note: A toy.}
            checks: {holds: 0 <= other * share^2 <= 4}
            tables: {table: {match: {key: exact}, columns: {cell: {unit: m}}, file: table.csv}}
            window: {vapor: other, liquid: load, least_load: 0.9}
            column: {tray: [key], totals: totals}
            workflows:
              rating: {steps: [{compute: [key, share], check: holds}]}
              totals: {internal: true, steps: [{compute: whole}]}
            """,
    };

    public static void Start(string[] args)
    {
        // With no other core, it would only add to the work.
        if (Environment.ProcessorCount == 1)
            return;
        var thread = new Thread(() => Run(args)) { IsBackground = true };
        thread.Start();
    }

    // Each step is a method of its own, because a method loads all the libraries that it names before it begins.
    public static void Run(string[] args)
    {
        StartYamlParser();
        StartApprovals();
        UseToyPack(args);
    }

    // Each of these compiles a regular expression. That takes longest of all, and reading the case waits for it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void StartYamlParser()
    {
        _ = new TagDirective("!", "!");
        _ = new AnchorName("anchor");
    }

    // An approval is JSON with a digest. The first hash loads the system's cryptography library.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void StartApprovals()
    {
        _ = Convert.ToHexStringLower(SHA256.HashData([]));
        JsonDocument.Parse("""{"lines": [""]}""").Dispose();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void UseToyPack(string[] args)
    {
        var options = new EngineOptions
        {
            RuleSources = [new MemorySource("", ToyRules)],
            SearchesPathVariable = false,
            SearchesCurrentFolder = false,
            SearchesShippedPacks = false,
            Formats = new TableFormats(),
        };
        var engine = new TrayEngine(options);
        var method = engine.LoadMethod("toy");
        if (args.Contains("--sections"))
        {
            var sheet = new SectionSource("") { Content = [.. "name,key,other\nA,1,2\nB,2,3\n"u8] };
            engine.ReadSections(method, new CaseFile(), sheet);
        }
        var writesReport = args.Any(argument => argument.EndsWith("html", StringComparison.OrdinalIgnoreCase));
        if (args is ["run", ..])
            RunToyCase(engine, method, ResultFormats.Find(writesReport ? "html" : "text")!);
    }

    private static void RunToyCase(TrayEngine engine, Method method, IResultRenderer renderer)
    {
        var file = new CaseFile { Sections = [new("A", [new("key", 1)]), new("B", [new("key", 2)])] };
        var result = engine.Run(method, file, renderer.OptionsFor(file, new RunOptions()));
        renderer.Write(result, Stream.Null, Language.English);
    }
}
