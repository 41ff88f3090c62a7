using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Loading;
using TrayRules.Loading.Approvals;
using TrayRules.Loading.Documents;
using TrayRules.Loading.Sources;
using TrayRules.Results;
using TrayRules.Running;
using TrayRules.Studies.Approving;
using TrayRules.Studies.Checking;
using TrayRules.Studies.Measuring;
using TrayRules.Studies.Testing;

namespace TrayRules;

// What a pack's author does: checking, testing and approving.
public sealed partial class TrayEngine
{
    /// <summary>
    /// The cases in a pack's examples folder. One that is not YAML is left out; <see cref="Test"/> reports it.
    /// </summary>
    public static IReadOnlyList<CaseFile> ExamplesOf(PackFolder pack)
    {
        List<CaseFile> examples = [];
        foreach (var name in pack.YamlFiles("examples"))
        {
            try
            {
                examples.Add(CaseReader.Read(pack.Read("examples/" + name)));
            }
            catch (TrayRulesException)
            {
                // The other examples can still be used.
            }
        }
        return examples;
    }

    /// <summary>Warnings for a pack's author: slips of unit, unused items, missing sources and translations.</summary>
    public IReadOnlyList<Diagnostic> Check(Method method) => [.. method.Warnings, .. Linter.Examine(method)];

    /// <summary>
    /// Runs a pack's examples, invariants and evidence. If the method's last overlay has examples of its own, they are
    /// run in place of the pack's examples and evidence.
    /// </summary>
    public PackTest Test(
        Method method,
        IProgress<RunProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var files = ExampleFiles.Of(method);
        var coverage = new Coverage();
        var ofAll = new StudyProgress(progress, files.Count);
        var examples = files.ConvertAll(example => TestExample(method, example, coverage, ofAll, cancellation));
        var pack = method.Pack;
        var invariants = pack.Invariants.Select(invariant => InvariantTester.Test(pack, invariant)).ToList();
        var test = new PackTest(examples, invariants, examples.Count == 0 ? [] : [.. coverage.Gaps(pack)]);

        // An overlay with examples of its own is tested by them alone. The stated accuracy is the pack's.
        if (ExampleFiles.OfOverlay(method).Count == 0)
            test = test with { Evidence = [.. ExamineEvidence(method, cancellation).Select(OutcomeOf)] };
        if (examples.Concat(invariants).All(outcome => outcome.Holds))
            return test;
        return test with { Causes = new FailureCauses(method, test).Find(RulesOfExamples(method)) };
    }

    /// <summary>Finds the coefficients and results that a pack's tests do not hold.</summary>
    /// <param name="method">The rules.</param>
    /// <param name="test">What <see cref="Test"/> gave for them. An example that fails holds nothing.</param>
    /// <param name="cancellation">Stops it before the next coefficient.</param>
    public MutationTest Mutate(Method method, PackTest test, CancellationToken cancellation = default) =>
        new Mutator(method, test, cancellation).Run();

    /// <summary>Rewrites the examples that fail, so that they expect what the method calculates now.</summary>
    /// <exception cref="TrayRulesException">The pack is a shipped one, or a file cannot be written.</exception>
    public Acceptance Accept(Method method, DateOnly date) =>
        new ExampleAcceptor(method, example => TestExample(method, example), date).Accept();

    /// <summary>Stores the pack's rules as they are now in its approved.json.</summary>
    /// <exception cref="TrayRulesException">
    /// The pack is a shipped one, its tests fail, the label has been used, a text is empty, or the file cannot be
    /// written.
    /// </exception>
    public void Approve(Method method, string revision, string by, string reason, DateOnly date) =>
        Approve(method, revision, by, reason, date, force: false);

    /// <summary>The same. With <paramref name="force"/>, failing tests are recorded and not refused.</summary>
    public void Approve(Method method, string revision, string by, string reason, DateOnly date, bool force)
    {
        var approval = Approver.CreateApproval(method, revision, by, reason, date);
        var hasFailingTests = Test(method).Verdict != Verdict.Pass;
        if (hasFailingTests && !force)
            throw ApprovalMessages.Refused.Stop(null, method.Id, ApprovalTexts.TestsFail);
        Approver.WriteApproval(method, approval with { IsForced = hasFailingTests });
    }

    /// <summary>A method's approved revision, with the same tables and overlays; null if it has none.</summary>
    /// <exception cref="TrayRulesException">Those tables or overlays do not fit the approved rules.</exception>
    public Method? ApprovedVersionOf(Method method) =>
        method.Approval is { } approval ? Loader.LoadApproved(approval.File, method.Id, method.Attachments) : null;

    private static TestOutcome OutcomeOf(EvidenceResult result)
    {
        var name = $"{result.Evidence.Heading.Name}: {result.Subject}";
        if (result.Validation is not { } validation)
            return new(name, Count: 0, Mismatches: [], Errors: result.Faults);
        return new(name, validation.Quantities[0].Statistics.Count, Mismatches: result.Faults, Errors: []);
    }

    private TestOutcome TestExample(
        Method method,
        SourceText example,
        Coverage? coverage = null,
        StudyProgress? progress = null,
        CancellationToken cancellation = default
    )
    {
        RunResult Run()
        {
            var file = CaseReader.Read(example);
            var run = new CaseRun(Attach(method, file), file)
            {
                Coverage = coverage,
                Progress = progress,
                Cancellation = cancellation,
            };
            return run.Execute();
        }

        return new ExampleTester(method).Test(example.Path, Run);
    }

    /// <summary>The rules that a method's examples were written for; null if they are not known.</summary>
    private Method? RulesOfExamples(Method method)
    {
        var attachments = ExampleFiles.OfOverlay(method).Count > 0 ? method.Attachments : Attachments.None;
        try
        {
            return method.Approval is { } approval
                ? Loader.LoadApproved(approval.File, method.Id, attachments)
                : Loader.Load(method.Folder, Library, attachments);
        }
        catch (TrayRulesException)
        {
            // An overlay may need an item that was added after the approval.
            return null;
        }
    }
}
