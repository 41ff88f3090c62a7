using System.Text;
using Microsoft.Extensions.DependencyInjection;
using TrayRules.Cases;
using TrayRules.Loading;
using TrayRules.Results;

namespace TrayRules.Tests.Support;

internal static class Engines
{
    public const string Header = "format: 1\nid: sample\n";

    public static readonly TrayEngine Shipped = With(_ => { });

    public static TrayEngine With(Action<IServiceCollection> register)
    {
        var services = new ServiceCollection().AddTrayRules();
        register(services);
        return services.BuildServiceProvider().GetRequiredService<TrayEngine>();
    }

    /// <summary>Loads a one-file pack, given without its header.</summary>
    public static Method Load(string rules) =>
        With(services => services.AddSingleton<IRuleSource>(new OneFileSource(Header + rules))).LoadMethod("sample");

    public static RunResult Run(this Method method, string yaml, TraceDetail trace = TraceDetail.None) =>
        Shipped.Run(method, CaseFile.Parse(yaml, "case.yaml"), trace);

    public static double Number(this SectionResult section, string name) => section.Values[name].Number!.Value;

    public static void AssertClose(double expected, double actual, double tolerance, string what = "") =>
        Assert.True(
            Math.Abs(actual - expected) <= tolerance * Math.Abs(expected),
            $"{what}: {actual}, expected {expected}"
        );

    public sealed class OneFileSource(string text) : IRuleSource
    {
        public string Name => "memory";

        public IEnumerable<string> ListFolders() => ["sample"];

        public IEnumerable<string> ListFiles(string folder) => folder == "sample" ? ["method.yaml"] : [];

        public Stream Open(string path) => new MemoryStream(Encoding.UTF8.GetBytes(text));
    }
}
