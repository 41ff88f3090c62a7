using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Json;
using TrayRules.Loading;
using TrayRules.Loading.Documents;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Studies.Comparing;

namespace TrayRules.Reports.Text;

/// <summary>
/// Writes what "diff" found: the changes to the rules, numbered; then the verdicts and designs that change; and then
/// the values that only move.
/// </summary>
internal sealed class DifferenceText(IReadOnlyList<CaseDifference> cases, Language language)
{
    private const int MostCauses = 8;

    /// <summary>A smaller relative change is shown with more decimals, so that it does not look like none.</summary>
    private const double SmallChange = 1e-3;

    // The columns of a table of moves. It has no header.
    private const int NameColumn = 0;
    private const int AfterColumn = 3;
    private const int CausesColumn = 5;
    private static readonly string[] EmptyHeader = ["", "", "", "", "", ""];

    private readonly TextPage page = new();
    private readonly List<RuleChange> changes = [.. cases.SelectMany(one => one.Changes).DistinctBy(IdentityOf)];

    public string Render()
    {
        WriteRulesAndSources();
        WriteChanges();
        WriteMoves(ConsoleTexts.ChangedDecisions, move => move.IsDecision);
        WriteMoves(ConsoleTexts.MovedValues, move => !move.IsDecision);
        WriteCounts();
        WriteWarnings();
        return page.ToString();
    }

    private static RuleChangeIdentity IdentityOf(RuleChange change) => new(change.Name, change.Old, change.New);

    private static ComparedFingerprints RulesOf(CaseDifference difference) =>
        new(difference.Before.Method.Fingerprint, difference.After.Method.Fingerprint);

    private static SourcesOfRun SourcesOf(RunResult run) => new(run.Case.Source?.File, run.Method.Fingerprint);

    // A check that was added and passes changes nothing that matters.
    private static bool Matters(Move move) => move is not { Kind: MoveKind.Check, Before: null, After.Text: "pass" };

    private static string Describe(Method method)
    {
        var files = method.Overlays.Select(overlay => overlay.Source.Path).Prepend(method.Location);
        return $"{string.Join(" + ", files)} ({ReportWords.ShortFingerprint(method.Fingerprint)})";
    }

    /// <summary>Cases that have the same rules, or the same files, share these lines.</summary>
    private void WriteRulesAndSources()
    {
        foreach (var difference in cases.DistinctBy(RulesOf))
        {
            var before = difference.Before.Method;
            var after = difference.After.Method;
            page.Paragraph($"{after.Id}: {Describe(before)} → {Describe(after)}");
        }

        var runs = cases.Select(difference => difference.After);
        foreach (var run in runs.DistinctBy(SourcesOf))
            SharedText.WriteAccounts(page, run.Case.Source, run.Method, language);
    }

    private void WriteChanges()
    {
        WriteTitle(changes.Count == 0 ? ConsoleTexts.RulesAreTheSame : ConsoleTexts.RuleChanges);
        foreach (var (index, change) in changes.Index())
        {
            var line = $"[{index + 1}] {change.Name.In(language)}: {change.Description.In(language)}";
            if (change.Reason is not null)
                line += $" ({change.Reason.In(language)})";
            page.Paragraph(line, TextPage.Indent);
        }
    }

    private void WriteTitle(LocalizedText title)
    {
        page.Gap();
        page.Paragraph(title.In(language));
    }

    private void WriteMoves(LocalizedText title, Func<Move, bool> belongsHere)
    {
        var moves = cases.SelectMany(difference => difference.Moves);
        if (!moves.Where(belongsHere).Any(Matters))
            return;

        WriteTitle(title);
        foreach (var difference in cases)
        {
            foreach (var section in difference.Moves.Where(belongsHere).GroupBy(move => move.Section))
                WriteSection(difference.Name, section.Key, [.. section.Where(Matters)]);
        }
    }

    private void WriteSection(string caseName, string? sectionName, List<Move> moves)
    {
        if (moves.Count == 0)
            return;

        page.Line($"{caseName}: {sectionName ?? ConsoleTexts.AllSections.In(language)}", TextPage.Indent);
        List<string[]> rows = [EmptyHeader, .. MoveOrder.ByImportance(moves).Select(RowOf)];
        page.Table(rows, 2 * TextPage.Indent, isLeft: column => column is NameColumn or AfterColumn or CausesColumn);
    }

    private string[] RowOf(Move move) =>
        [NameOf(move), Show(move, move.Before), "→", Show(move, move.After), RelativeChangeOf(move), CausesOf(move)];

    private string NameOf(Move move) =>
        move.Kind == MoveKind.Utilization ? ConsoleTexts.UtilizationOf.Format(language, move.Name) : move.Name;

    private string Show(Move move, Value? value)
    {
        if (value is null)
            return ReportWords.NoValue;

        return move.Kind switch
        {
            MoveKind.Utilization => $"{NumberText.Format(value.Number * 100, NumberText.SummaryDigits, language)} %",
            MoveKind.Verdict => VerdictWord(value.Text).In(language),
            MoveKind.Check => ReportWords.Of(Enum.Parse<CheckStatus>(value.Text, ignoreCase: true)).In(language),
            _ => move.Heading!.Show(value, NumberText.SummaryDigits + 1).In(language),
        };
    }

    private LocalizedText VerdictWord(string key)
    {
        if (key == JsonOutput.KeyOf(Verdict.Pass) && NoCaseMakesChecks())
            return ReportWords.NoChecks;
        return ReportWords.Of(Enum.Parse<Verdict>(key, ignoreCase: true));
    }

    private bool NoCaseMakesChecks()
    {
        var sections = cases.SelectMany(difference => difference.Before.Sections.Concat(difference.After.Sections));
        return sections.All(section => section.AllChecks.Count == 0);
    }

    private string RelativeChangeOf(Move move)
    {
        if (move.Kind == MoveKind.Utilization || move.Share is not { } share)
            return "";

        var decimals = Math.Abs(share) < SmallChange ? 4 : 1;
        return $"{ReportWords.Signed(share * 100, decimals, language)} %";
    }

    /// <summary>The numbers of the changes that caused a move. A single cause is named as well.</summary>
    private string CausesOf(Move move)
    {
        var numbers = string.Join(" ", move.Causes.Take(MostCauses).Select(cause => $"[{NumberOf(cause)}]"));
        return move.Causes.Count == 1 ? $"{numbers} {move.Causes[0].Item}" : numbers;
    }

    private int NumberOf(RuleChange cause) => changes.FindIndex(change => IdentityOf(change) == IdentityOf(cause)) + 1;

    private void WriteCounts()
    {
        var sections = cases.Sum(difference => difference.After.Sections.Count);
        var verdicts = CountSectionsWith(move => move.Kind == MoveKind.Verdict);
        var designs = CountSectionsWith(move => move.Kind == MoveKind.Design);
        var values = CountSectionsWith(move => !move.IsDecision);
        WriteTitle(ConsoleTexts.DifferenceCounts.With(sections, cases.Count, verdicts, designs, values));
    }

    private int CountSectionsWith(Func<Move, bool> isCounted)
    {
        var count = 0;
        foreach (var difference in cases)
        {
            var sectionNames = difference.Moves.Where(isCounted).Select(move => move.Section).OfType<string>();
            count += sectionNames.Distinct().Count();
        }
        return count;
    }

    private void WriteWarnings()
    {
        var warnings = cases.SelectMany(difference => difference.SourceWarnings);
        foreach (var line in warnings.Select(warning => SourceLines.Warning(warning, language)).Distinct())
            page.Paragraph(line);

        var remarks = cases.SelectMany(difference => difference.After.Remarks);
        var notices = remarks.Where(remark => remark.Kind == RemarkKind.Notice);
        foreach (var notice in notices.DistinctBy(notice => notice.Text))
            page.Paragraph(ReportWords.WithLabel(notice, language));
    }

    /// <summary>Changes that agree in all of these are listed once, whichever cases they come from.</summary>
    private sealed record RuleChangeIdentity(LocalizedText Name, string? Old, string? New);

    private sealed record ComparedFingerprints(string Before, string After);

    private sealed record SourcesOfRun(string? SectionsFile, string RulesFingerprint);
}
