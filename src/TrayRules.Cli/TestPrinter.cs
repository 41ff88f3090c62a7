using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Studies.Testing;

namespace TrayRules.Cli;

/// <summary>Prints the test of one pack: the cause of a failure first, and then a few of its consequences.</summary>
internal sealed class TestPrinter(Invocation call)
{
    private const int MostMismatches = 3;

    public void Print(TestedPack pack)
    {
        var test = pack.Test!;
        if (pack.Acceptance is { } acceptance)
            PrintAcceptance(acceptance);
        call.Report(test.Causes);
        ReportConsequences(test);
        call.Report([.. test.Evidence.SelectMany(outcome => outcome.Errors.Concat(outcome.Mismatches)).Distinct()]);
        foreach (var example in test.Examples)
            PrintOutcome(example, ToolTexts.TestedExample);
        foreach (var invariant in test.Invariants)
            PrintOutcome(invariant, ToolTexts.TestedInvariant);
        foreach (var evidence in test.Evidence)
            PrintOutcome(evidence, MeasurementToolTexts.TestedEvidence);

        // What a failing example would have reached is not known.
        if (test.Causes.Count == 0)
            call.Report(test.Gaps);
        call.Terminal.Print(Totals(pack.Id, test));
        if (pack.Mutation is { } mutation)
            PrintMutation(pack.Id, mutation);
    }

    private void PrintAcceptance(Acceptance acceptance)
    {
        call.Report(acceptance.Warnings);
        foreach (var value in acceptance.Values)
            call.Terminal.Print($"{value.File}:{value.Line}: {value.Name}: {value.Old} → {value.New}\n");
        call.Terminal.Print(call.Say(ToolTexts.Accepted, acceptance.Values.Count));
    }

    private void ReportConsequences(PackTest test)
    {
        List<TestOutcome> outcomes = [.. test.Examples, .. test.Invariants];
        var errors = outcomes.SelectMany(outcome => outcome.Errors).DistinctBy(error => error.ToString()).ToList();
        var mismatches = outcomes.SelectMany(outcome => outcome.Mismatches).ToList();

        // With no known cause, each error may be a fault of its own.
        var shownErrors = test.Causes.Count == 0 ? errors : errors.Take(MostMismatches);
        List<Diagnostic> shown = [.. shownErrors, .. mismatches.Take(MostMismatches)];
        call.Report(shown);
        var leftOutCount = errors.Count + mismatches.Count - shown.Count;
        if (leftOutCount > 0)
            call.Terminal.Print(call.Say(ToolTexts.MoreMismatches, leftOutCount));
    }

    private void PrintOutcome(TestOutcome outcome, LocalizedText subjectText)
    {
        var subject = subjectText.Format(call.Language, outcome.Name, outcome.Count);
        call.Terminal.Print(call.Say(outcome.Holds ? ToolTexts.TestPassed : ToolTexts.TestFailed, subject));
    }

    private void PrintMutation(string id, MutationTest mutation)
    {
        call.Report(mutation.Warnings);
        var heldCount = mutation.Count - mutation.Unheld.Count;
        call.Terminal.Print(
            call.Say(ToolTexts.MutationTotals, id, heldCount, mutation.Count, mutation.Unasserted.Count)
        );
    }

    private string Totals(string id, PackTest test)
    {
        if (test.Examples.Count == 0)
            return call.Say(ToolTexts.NoExamples, id);

        var passedExamples = test.Examples.Count(example => example.Holds);
        var passedInvariants = test.Invariants.Count(invariant => invariant.Holds);
        return call.Say(
            ToolTexts.TestTotals,
            id,
            passedExamples,
            test.Examples.Count,
            passedInvariants,
            test.Invariants.Count,
            test.Gaps.Count
        );
    }
}
