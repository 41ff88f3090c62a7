using TrayRules.Diagnostics;

namespace TrayRules.Reports.Text;

/// <summary>
/// Writes diagnostics as compilers do: the place, the cause, the line with the fault underlined, and the remedy.
/// </summary>
internal static class DiagnosticText
{
    private const string MissingInput = "missing-input";
    private const int MostShown = 50;
    private const int ExcerptWidth = 100;

    /// <summary>A long line is shown from at most this many characters before the fault.</summary>
    private const int MostBeforeFault = ExcerptWidth * 2 / 3;

    public static string Render(IEnumerable<Diagnostic> diagnostics, Language language)
    {
        var page = new TextPage();
        var groups = diagnostics.Distinct().GroupBy(IdentityOf).ToList();
        foreach (var group in groups.Take(MostShown))
            WriteFault(page, [.. group], language);
        if (groups.Count > MostShown)
            page.Line(ConsoleTexts.MoreDiagnostics.Format(language, groups.Count - MostShown));
        return page.ToString();
    }

    private static FaultIdentity IdentityOf(Diagnostic fault)
    {
        // An input that every section lacks is one fault, and not one for each section.
        var location = fault.Code == MissingInput ? null : fault.Location;
        return new FaultIdentity(fault.Code, fault.Message, location);
    }

    private static void WriteFault(TextPage page, List<Diagnostic> occurrences, Language language)
    {
        var fault = occurrences[0];
        var place = fault.Location is null ? "" : $"{fault.Location}: ";
        var severity = fault.IsError ? ConsoleTexts.Error : ConsoleTexts.Warning;
        page.Line($"{place}{severity.In(language)} [{fault.Code}]: {fault.Message.In(language)}");
        if (fault.Location is { Line: > 0 } location)
            WriteExcerpt(page, location);

        if (occurrences.Count > 1)
        {
            var otherLines = occurrences.Skip(1).Take(MostShown).Select(other => other.Location?.Line);
            page.Paragraph(ConsoleTexts.AlsoAtLines.Format(language, string.Join(", ", otherLines)), TextPage.Indent);
        }
        page.Paragraph(fault.Remedy.In(language), TextPage.Indent);
    }

    private static void WriteExcerpt(TextPage page, SourceLocation location)
    {
        var line = location.Source.Line(location.Line);
        var faultStart = location.Column - 1;
        var skipped = Math.Clamp(faultStart - MostBeforeFault, 0, line.Length);
        var excerpt = line.Substring(skipped, Math.Min(ExcerptWidth, line.Length - skipped));
        if (string.IsNullOrWhiteSpace(excerpt))
            return;

        var lineNumber = $"{location.Line}";
        page.Line($"{lineNumber} | {excerpt}", TextPage.Indent);

        var underlineStart = faultStart - skipped;
        var visibleLength = Math.Min(location.Length, excerpt.Length - underlineStart);
        var underline = new string(' ', underlineStart) + new string('^', Math.Max(1, visibleLength));
        var margin = new string(' ', lineNumber.Length);
        page.Line($"{margin} | {underline}", TextPage.Indent);
    }

    /// <summary>Diagnostics that agree in all of these are written as one.</summary>
    private sealed record FaultIdentity(string Code, LocalizedText Message, SourceLocation? Location);
}
