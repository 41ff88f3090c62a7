using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports;

/// <summary>One column of a table in which sections stand side by side.</summary>
/// <param name="Section">The section.</param>
/// <param name="Group">A scenario within it, such as its central downcomer; null for the section itself.</param>
internal sealed record ResultColumn(SectionResult Section, ResultGroup? Group)
{
    public IEnumerable<ResultValue> Values => Section.AllValues.Where(value => Owns(value.Name));

    public IEnumerable<CheckResult> Checks => Section.AllChecks.Where(check => Owns(check.Name));

    private string Prefix => Group?.Prefix ?? "";

    /// <summary>Each section's own column, followed by those of its scenarios.</summary>
    public static List<ResultColumn> Of(IEnumerable<SectionResult> sections)
    {
        List<ResultColumn> columns = [];
        foreach (var section in sections)
        {
            columns.Add(new ResultColumn(section, null));
            foreach (var group in section.Groups)
                columns.Add(new ResultColumn(section, group));
        }
        return columns;
    }

    /// <summary>The columns in as few blocks as possible, all of about the same size.</summary>
    public static IEnumerable<List<ResultColumn>> InBlocks(IEnumerable<SectionResult> sections, int mostInBlock)
    {
        var columns = Of(sections);
        var blockCount = DivideRoundingUp(columns.Count, mostInBlock);
        var blockSize = DivideRoundingUp(columns.Count, blockCount);
        return columns.Chunk(blockSize).Select(block => block.ToList());
    }

    /// <summary>Where a check was made, for a message.</summary>
    public static string Place(SectionResult section, CheckResult check, Language language)
    {
        var owner = Of([section]).First(column => column.Owns(check.Name));
        return owner.Title(language);
    }

    /// <summary>The heading of a value that some column has, with the unit in which it is shown.</summary>
    public static Heading HeadingOf(string name, List<ResultColumn> columns) =>
        columns.Select(column => column.Value(name)).First(value => value is not null)!.Heading;

    public string Title(Language language) =>
        Group is null ? Section.Name : $"{Section.Name} / {Group.Title.In(language)}";

    /// <summary>A name without the prefix of this column's scenario.</summary>
    public string OwnName(string name) => name[Prefix.Length..];

    public ResultValue? Value(string ownName) => Values.FirstOrDefault(value => value.Name == Prefix + ownName);

    public CheckResult? Check(string ownName) => Checks.FirstOrDefault(check => check.Name == Prefix + ownName);

    private static int DivideRoundingUp(int dividend, int divisor) => (dividend + divisor - 1) / divisor;

    /// <summary>A name belongs to the innermost scenario that it is in, or to the section if it is in none.</summary>
    private bool Owns(string name)
    {
        var enclosing = Section.Groups.Where(group => name.StartsWith(group.Prefix, StringComparison.Ordinal));
        var innermost = enclosing.MaxBy(group => group.Prefix.Length);
        return innermost == Group;
    }
}
