using Microsoft.Extensions.DependencyInjection;
using TrayRules.Batches;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Reports;
using TrayRules.Results;
using TrayRules.Sheets.Profiles;
using TrayRules.Sheets.Sections;
using TrayRules.Tables;
using TrayRules.Tables.Simulators;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Api;

public class LibraryTests
{
    [Fact]
    public void A_host_adds_functions_and_rule_sources()
    {
        var engine = Engines.With(services =>
            services
                .AddSingleton(new RuleFunction("hypot", 2, sides => double.Hypot(sides[0], sides[1])))
                .AddSingleton<IRuleSource>(
                    new Engines.OneFileSource(
                        Engines.Header
                            + "inputs: {x: }\nformulas:\n  y: Hypot(x, 4)\nworkflows: {run: {steps: [{compute: y}]}}"
                    )
                )
        );

        var result = engine.Run(new CaseFile { Method = "sample", Inputs = [new("x", 3)] }, TraceDetail.Steps);

        Assert.Equal(5, result.Sections[0].Number("y"));
        Assert.Equal("hypot(3, 4)", result.Sections[0].Trace[^1].Formula!.Substitution);
        Assert.Contains(RtmPack.Id, engine.ListMethods());
    }

    [Fact]
    public void Renderers_come_from_the_container()
    {
        var renderers = new ServiceCollection()
            .AddTrayRulesReports()
            .BuildServiceProvider()
            .GetServices<IResultRenderer>();
        using var output = new MemoryStream();

        renderers
            .Single(renderer => renderer.Format == "json")
            .Write(
                Engines.Shipped.Run(CaseFile.Load(RtmPack.Stabilizer), TraceDetail.None),
                output,
                TrayRules.Diagnostics.Language.English
            );

        Assert.Equal(
            ToolRun.Of("run", RtmPack.Stabilizer, "--format", "json").Output,
            System.Text.Encoding.UTF8.GetString(output.ToArray())
        );
    }

    [Fact]
    public void A_program_written_for_the_first_release_still_gets_its_diagrams()
    {
        var renderers = new ServiceCollection()
            .AddTrayRulesReports()
            .BuildServiceProvider()
            .GetServices<IResultRenderer>();
        var result = Engines.Shipped.Run(RtmPack.Method, CaseFile.Load(RtmPack.Stabilizer), TraceDetail.None);
        using var output = new MemoryStream();

        renderers.Single(renderer => renderer.Format == "svg").Write(result, output, Language.English);

        Assert.Equal(ToolRun.Of("run", RtmPack.Stabilizer, "--format", "svg").Output, output.Text());
    }

    [Fact]
    public void A_host_can_turn_off_the_search_of_the_current_folder()
    {
        var options = new EngineOptions { SearchesCurrentFolder = false };
        var fromContainer = Engines.With(services => services.AddSingleton(options));

        Assert.Equal($"rules/{RtmPack.Id}", new TrayEngine().LoadMethod(RtmPack.Id).Location);
        Assert.Contains("/bin/", new TrayEngine(options).LoadMethod(RtmPack.Id).Location.Replace('\\', '/'));
        Assert.Contains("/bin/", fromContainer.LoadMethod(RtmPack.Id).Location.Replace('\\', '/'));
    }

    [Fact]
    public void A_case_s_overlay_is_applied_once_to_a_method_that_was_loaded_for_it()
    {
        var file = CaseFile.Load(RtmPack.Stabilizer) with { Overlays = [Audit.OverlayTests.Margins] };
        var method = Engines.Shipped.LoadMethodFor(file);

        Assert.Same(method, Engines.Shipped.Run(method, file, default).Method);
        Assert.Single(Engines.Shipped.Run(RtmPack.Method, file, new RunOptions()).Method.Overlays);
    }

    [Fact]
    public void A_run_tells_its_progress_and_stops_when_it_is_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var heard = new Listener(_ => cancellation.Cancel());

        Assert.Throws<OperationCanceledException>(() =>
            Engines.Shipped.Run(
                RtmPack.Method,
                CaseFile.Load(RtmPack.Stabilizer),
                new RunOptions(),
                heard,
                cancellation.Token
            )
        );

        Assert.Equal([new RunProgress(1, 0.5)], heard.Reports);
    }

    [Fact]
    public void A_study_of_several_runs_tells_its_progress_over_all_of_them()
    {
        var file = CaseFile.Load(RtmPack.Stabilizer);
        var edited = Engines.Shipped.AddOverlay(
            RtmPack.Method,
            SourceText.Of($"overlay: {RtmPack.Id}\nreason: Test\nconstants: {{dry_resistance: 5}}", "edit.yaml")
        );
        var heard = new Listener(_ => { });

        var difference = Engines.Shipped.Diff(RtmPack.Method, edited, file, heard);

        Assert.Equal([new(1, 0.25), new(2, 0.5), new(3, 0.75), new RunProgress(4, 1)], heard.Reports);
        Assert.Equal("dry_resistance", Assert.Single(difference.Changes).Item);
    }

    [Fact]
    public void A_batch_gives_its_rows_in_order_to_a_host_s_sink_and_stops_when_it_is_cancelled()
    {
        var file = CaseFile.Load(RtmPack.Stabilizer);
        var sweep = Sweep.Parse(RtmPack.Method, file, [new("liquid_flow", "1:2000:2000")]);
        var batch = Engines.Shipped.OpenBatch(
            RtmPack.Method,
            file with
            {
                Sections = [file.Sections[0]],
            },
            sweep: sweep
        );
        var whole = new ColumnSink("liquid_flow");
        var stopped = new ColumnSink("liquid_flow");
        using var cancellation = new CancellationTokenSource();

        var summary = batch.Run(whole);
        Assert.Throws<OperationCanceledException>(() =>
            batch.Run(stopped, new Listener(_ => cancellation.Cancel()), cancellation.Token)
        );

        Assert.Equal(2000, summary.Rows);
        Assert.Equal(Enumerable.Range(1, 100).Select(flow => (double)flow), whole.Numbers.Take(100));
        Assert.Equal(2000, whole.Numbers.Count);
        Assert.InRange(stopped.Numbers.Count, 1, 1000);
    }

    [Fact]
    public void A_host_adds_a_reader_for_its_own_simulator()
    {
        var engine = Engines.With(services =>
            services.AddTrayRulesTables().AddSingleton<ISimulatorReader>(new ToyReader())
        );
        var file = CaseFile.Load(RtmPack.Stabilizer) with { Sections = [] };
        var source = new SectionSource("column.toy") { Content = [.. "TOYSIM\n1 0 40\n2 65250 34816"u8] };

        var read = engine.ReadSections(RtmPack.Method, file, source);
        var section = Assert.Single(engine.Run(RtmPack.Method, read, TraceDetail.None).Sections);

        Assert.Equal("2", section.Name);
        Assert.Equal(68, section.Number("liquid_flow"), 9);
        Assert.Equal("ToySim", read.Source!.Simulator);
        Assert.Contains(read.Source.LeftOut, entry => entry.Reason == "not-a-tray");
    }

    [Fact]
    public void Without_the_Tables_package_a_workbook_is_refused_with_the_remedy()
    {
        var source = new SectionSource("loads.xlsx") { Content = [(byte)'P', (byte)'K', 3, 4] };

        var refusal = Assert.Throws<TrayRulesException>(() =>
            new TrayEngine().ReadSections(RtmPack.Method, new(), source)
        );

        Assert.Contains("TrayRules.Tables", refusal.Message);
    }

    [Fact]
    public void One_method_serves_many_threads()
    {
        var method = Engines.Shipped.LoadMethod(RtmPack.Id);
        var file = CaseFile.Load(RtmPack.ExampleFolder + "03-crude-two-pass.yaml");

        var heights = ParallelEnumerable
            .Range(0, 64)
            .Select(_ =>
                Engines.Shipped.Run(method, file, TraceDetail.Steps).Sections[0].Number("central.froth_height")
            )
            .ToList();

        Assert.Equal(558.7, Assert.Single(heights.Distinct()), 1);
    }

    private sealed class Listener(Action<RunProgress> then) : IProgress<RunProgress>
    {
        public List<RunProgress> Reports { get; } = [];

        public void Report(RunProgress value)
        {
            Reports.Add(value);
            then(value);
        }
    }

    private sealed class ColumnSink(string name) : IRowSink
    {
        private int column;

        public List<double> Numbers { get; } = [];

        public void Start(RowLayout layout) =>
            column = layout.Values.Select(heading => heading.Name).ToList().IndexOf(name);

        public IRowBuffer CreateBuffer() => new NumberBuffer(this);

        private sealed class NumberBuffer(ColumnSink sink) : IRowBuffer
        {
            private readonly List<double> held = [];

            public void Add(in BatchRow row) => held.Add(row.NumberAt(sink.column));

            public void Flush()
            {
                sink.Numbers.AddRange(held);
                held.Clear();
            }
        }
    }

    /// <summary>Lines of a stage's number and its two mass flows.</summary>
    private sealed class ToyReader : ISimulatorReader
    {
        public string Simulator => "ToySim";

        public IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file) =>
            file.TextWith("TOYSIM") is { } source ? [new("", () => Read(source))] : [];

        private static Profile Read(SourceText source)
        {
            ProfileColumn[] columns =
            [
                new(StageValue.VaporMassFlow, "V", "kg/h"),
                new(StageValue.LiquidMassFlow, "L", "kg/h"),
                new(StageValue.VaporDensity, "DV", "kg/m3"),
                new(StageValue.LiquidDensity, "DL", "kg/m3"),
            ];
            var profile = new ProfileBuilder(source, columns);
            foreach (var (index, line) in source.Text.Split('\n').Index().Skip(1))
            {
                string[] cells = [.. line.Split(' '), "22.5", "512"];
                profile.Add(new Stage(cells[0], index + 1, columns.Zip(cells.Skip(1)).ToDictionary()));
            }
            return profile.Build();
        }
    }
}
