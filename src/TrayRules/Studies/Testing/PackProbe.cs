using TrayRules.Cases;
using TrayRules.Evaluation;
using TrayRules.Files;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Running;

namespace TrayRules.Studies.Testing;

/// <summary>One section of an example, or one invariant, that can be tried again under slightly other rules.</summary>
internal sealed class PackProbe
{
    private readonly Pack pack;
    private readonly Func<Pack, Coverage?, TestOutcome> test;

    private PackProbe(Pack pack, Func<Pack, Coverage?, TestOutcome> test)
    {
        this.pack = pack;
        this.test = test;
        Outcome = test(pack, Coverage);
    }

    /// <summary>What it reads under the rules as they are.</summary>
    public Coverage Coverage { get; } = new();

    /// <summary>How it comes out under them.</summary>
    public TestOutcome Outcome { get; }

    /// <param name="method">The rules under test.</param>
    /// <param name="test">Their test, which has read the examples.</param>
    public static List<PackProbe> AllOf(Method method, PackTest test)
    {
        var results = test.Examples.Select(example => example.Result).OfType<RunResult>();
        var ofSections = results.SelectMany(result => OfSections(result.Method, result.Case));
        var ofInvariants = method.Pack.Invariants.Select(invariant => OfInvariant(method.Pack, invariant));
        return [.. ofSections, .. ofInvariants];
    }

    public TestOutcome TestWith(Func<Pack, Pack> change) => test(change(pack), null);

    private static IEnumerable<PackProbe> OfSections(Method method, CaseFile example)
    {
        var lean = WithoutExtras(method.Pack);
        foreach (var section in example.SectionsToRun.Where(section => section.Expected is not null))
        {
            var file = example with { Sections = [section], Expected = null };

            var blocks = NodeReader.Items(section.Expected).OfType<YamlMap>();
            var expectsRemarks = blocks.Any(block => (block["warnings"] ?? block["notes"]) is not null);
            var rules = expectsRemarks ? method.Pack : lean;
            yield return new(rules, (pack, coverage) => TestCase(method.With(pack), file, coverage));
        }
        if (example is { Sections.Count: > 0, Expected: not null })
            yield return new(method.Pack, (pack, coverage) => TestCase(method.With(pack), example, coverage));
    }

    // The look at lower loads and the lists of alternatives take most of a run's time, and give no value or check.
    private static Pack WithoutExtras(Pack pack)
    {
        var lean = pack.WithoutWindow();
        foreach (var workflow in pack.PublicWorkflows)
            lean = lean.With(
                new Workflow(workflow.Heading, WithoutLists(workflow.Steps)) { Ignores = workflow.Ignores }
            );
        return lean;
    }

    private static List<Step> WithoutLists(IEnumerable<Step> steps) =>
        [.. steps.Select(step => step with { List = [], Steps = WithoutLists(step.Steps) })];

    private static TestOutcome TestCase(Method method, CaseFile file, Coverage? coverage) =>
        new ExampleTester(method).Test("", () => new CaseRun(method, file) { Coverage = coverage }.Execute());

    private static PackProbe OfInvariant(Pack pack, Search invariant) =>
        new(pack, (changed, coverage) => InvariantTester.Test(changed, invariant, coverage));
}
