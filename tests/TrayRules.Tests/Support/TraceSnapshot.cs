using System.Text.RegularExpressions;

namespace TrayRules.Tests.Support;

/// <summary>
/// Takes the line numbers out of a trace, so that a comment added to a pack does not change its snapshot.
/// </summary>
internal static partial class TraceSnapshot
{
    public static string Of(string trace)
    {
        // A longer number could move a line break, so the paragraphs that cite rows are joined first.
        var joined = CitedRows().Replace(trace, paragraph => Regex.Replace(paragraph.Value, @"\n +", " "));
        return LineNumber().Replace(joined, "");
    }

    [GeneratedRegex(
        @"^( +)(?:row |between the rows |строка |между строками ).*(?:\n\1  \S.*)+",
        RegexOptions.Multiline
    )]
    private static partial Regex CitedRows();

    [GeneratedRegex(@"(?<=\.yaml|\.csv):\d+")]
    private static partial Regex LineNumber();
}
