using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Reports.Templates;

namespace TrayRules.Web.Api;

/// <summary>The page's case as a file, which gives the same numbers on the command line.</summary>
internal sealed class SavedCase(ApiRequest request)
{
    /// <param name="attached">Has the paths of the tables and overlays to name.</param>
    public string Text(CaseFile attached)
    {
        var tables = attached.Tables.Select(table => $"{YamlText.Scalar(table.Key)}: {YamlText.Scalar(table.Value)}");
        var overlays = request.Overlay is { } edits ? [.. attached.Overlays, edits.Path] : attached.Overlays;
        var comments = CommentLines().Select(line => $"# {PlainText.Line(line)}\n");
        return string.Concat(comments)
            + request.CaseText
            + YamlBlock("tables", [.. tables])
            + YamlBlock("overlays", [.. overlays.Select(path => "- " + YamlText.Scalar(path))]);
    }

    private static string YamlBlock(string key, List<string> lines)
    {
        if (lines.Count == 0)
            return "";
        var indentedLines = lines.Select(line => $"  {line}\n");
        return $"{key}:\n{string.Concat(indentedLines)}";
    }

    private List<string> CommentLines()
    {
        // A case whose sections were copied no longer reads the file. So it says what was read, and what was not.
        if (request.Case.Source is { } source)
            return [.. TextReports.AccountLines(source, request.Language, indent: "")];
        if (request.LinkedFile is not { } file)
            return [];

        List<string> lines = [FileApiTexts.SectionsAreIn.In(request.Language), $"  --sections: {file.Name}"];
        if (file.Sheet is not null)
            lines.Add($"  --sheet: {file.Sheet}");
        if (file.Stages is not null)
            lines.Add($"  --stages: {file.Stages}");
        return lines;
    }
}
