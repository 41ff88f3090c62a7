using System.IO.Compression;
using System.Text.RegularExpressions;

namespace TrayRules.Cli;

/// <summary>Recognizes the files that this release and earlier ones write, by their content.</summary>
internal static class OutputSignatures
{
    /// <summary>The kind of file that <c>run --record</c> writes. A report's kind is the name of its format.</summary>
    public const string Record = "record";

    /// <summary>The kind of file that <c>fit --write</c> writes.</summary>
    public const string FittedOverlay = "fitted overlay";

    private const int MaxCharacterCount = 4 * 1024 * 1024;

    /// <summary>Whether <paramref name="content"/> is an output of the given <paramref name="kind"/>.</summary>
    public static bool IsMatch(string kind, Stream content)
    {
        var prefix = kind == "xlsx" ? ReadWorkbookStrings(content) : ReadPrefix(content);
        return Regex.IsMatch(prefix, GetPattern(kind), RegexOptions.Multiline);
    }

    private static string GetPattern(string kind) =>
        kind switch
        {
            "text" =>
                @"^(Rules|Правила): (.*\n){0,2}.*sha256:|\A[^#{](.*\n){0,4}.*(\(sha256:|:\d\dZ,?\s+(by\s+)?TrayRules\s)",
            "json" => """\A\{\s*"format": \d+,\s*("verified"|"packs"|(?s:.*?)"fingerprint": "sha256:)""",
            "csv" => @"\Aname[,;]verdict[,;].*[,;]warnings[,;]error[,;]rules\r?$",
            "html" => @"\A<!DOCTYPE html>.*?<style>/\* Results and traces",
            "svg" => @"\A<svg (?s:.*?)sha256:[0-9a-f]{12}",
            "xlsx" => ">sha256:[0-9a-f]{64}; TrayRules ",
            Record => """\A\{\s*"kind": "trayrules-record",""",
            FittedOverlay => """\A(#.*\n)?overlay: .*\nreason:\r?\n  en: "Fitted to """,
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "The output kind has no signature."),
        };

    private static string ReadPrefix(Stream content)
    {
        using var reader = new StreamReader(content, leaveOpen: true);
        var buffer = new char[MaxCharacterCount];
        return new(buffer, 0, reader.ReadBlock(buffer));
    }

    private static string ReadWorkbookStrings(Stream content)
    {
        try
        {
            // Excel writes docProps/core.xml when it saves, so a report with a user's edits does not match.
            using var package = new ZipArchive(content, ZipArchiveMode.Read, leaveOpen: true);
            if (package.GetEntry("docProps/core.xml") is not null)
                return "";
            using var strings = package.GetEntry("xl/sharedStrings.xml")?.Open() ?? Stream.Null;
            return ReadPrefix(strings);
        }
        catch (InvalidDataException)
        {
            return "";
        }
    }
}
