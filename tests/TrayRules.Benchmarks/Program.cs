using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using TrayRules.Benchmarks;

Dictionary<string, Action> byName = new()
{
    ["files"] = FileBenchmark.Run,
    ["fit"] = FitBenchmark.Run,
    ["refusals"] = RefusalBenchmark.Run,
    ["searches"] = SearchBenchmark.Run,
    ["spread"] = SpreadBenchmark.Run,
};
if (args is [var name] && byName.TryGetValue(name, out var run))
{
    run();
    return;
}

if (args is ["start", var otherCheckout])
{
    StartBenchmark.Run(otherCheckout);
    return;
}

if (args is ["memory", var workflow, var sections, .. var outputs])
{
    MemoryBenchmark.Run(workflow, int.Parse(sections, null), outputs);
    return;
}

// In this process, because a generated project could not see the engine's internals.
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(15).WithIterationCount(15);
BenchmarkSwitcher
    .FromAssembly(typeof(FileBenchmark).Assembly)
    .Run(args, DefaultConfig.Instance.AddJob(job).WithArtifactsPath("artifacts/benchmarks"));
