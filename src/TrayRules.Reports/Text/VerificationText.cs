using TrayRules.Diagnostics;
using TrayRules.Studies.Records;

namespace TrayRules.Reports.Text;

/// <summary>Writes what "verify" found: whether a record is consistent, and what the installed pack gives.</summary>
internal sealed class VerificationText(Verification verification, Language language)
{
    private const int MostShown = 20;
    private const int LongestCell = 24;
    private const string Ellipsis = "...";

    private readonly TextPage page = new();

    public string Render()
    {
        WriteOpening();
        page.Gap();
        WriteConsistency();
        page.Gap();
        WriteInstalledPack();
        return page.ToString();
    }

    private static string CellOf(string? value)
    {
        if (value is null)
            return ReportWords.NoValue;
        if (value.Length <= LongestCell)
            return value;
        return value[..(LongestCell - Ellipsis.Length)] + Ellipsis;
    }

    private void WriteOpening()
    {
        var record = verification.Record;
        var title = record.Case.Title ?? ConsoleTexts.NoTitle.In(language);
        Write(ConsoleTexts.RecordTitle, title, record.Case.Method, record.Case.Workflow, record.Created, record.Engine);

        if (verification.Own.Method is not { } method)
            return;
        foreach (var departure in Summary.DeparturesOf(method, language))
            page.Paragraph(departure);
    }

    private void WriteConsistency()
    {
        Write(verification.IsConsistent ? ConsoleTexts.RecordIsConsistent : ConsoleTexts.RecordIsInconsistent);
        foreach (var warning in verification.Record.SourceWarnings)
            Write(ConsoleTexts.RunWarned, warning);
        if (verification.AlteredParts.Count > 0)
            Write(ConsoleTexts.AlteredParts, string.Join(", ", verification.AlteredParts));
        WriteReplay(verification.Own, ConsoleTexts.Replayed);
    }

    private void WriteInstalledPack()
    {
        var sentence = InstalledPackStatuses.Of(verification) switch
        {
            InstalledPackStatus.SameRules => ConsoleTexts.InstalledHasSameRules,
            InstalledPackStatus.SameResult => ConsoleTexts.InstalledGivesSameResult,
            InstalledPackStatus.OtherResult => ConsoleTexts.InstalledGivesOtherResult,
            _ => ConsoleTexts.InstalledCannotRun,
        };
        Write(sentence, verification.Installed.Method?.Location);
        WriteReplay(verification.Installed, ConsoleTexts.Today);
    }

    private void WriteReplay(Replay replay, LocalizedText columnTitle)
    {
        foreach (var fault in replay.Faults.Take(MostShown))
            page.Paragraph($"{fault.Location} {fault.Message.In(language)}", TextPage.Indent);
        if (replay.Mismatches.Count == 0)
            return;

        string[] header = ["", ConsoleTexts.Recorded.In(language), columnTitle.In(language)];
        List<string[]> rows = [header];
        foreach (var mismatch in replay.Mismatches.Take(MostShown))
            rows.Add([mismatch.Name, CellOf(mismatch.Recorded), CellOf(mismatch.Calculated)]);
        page.Table(rows, TextPage.Indent, isLeft: _ => true);

        if (replay.Mismatches.Count > MostShown)
            Write(ConsoleTexts.MoreMismatches, replay.Mismatches.Count - MostShown);
    }

    private void Write(LocalizedText template, params object?[] arguments) =>
        page.Paragraph(template.Format(language, arguments));
}
