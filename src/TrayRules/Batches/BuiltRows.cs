using TrayRules.Compiled;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Batches;

/// <summary>One row of a table of results.</summary>
/// <param name="Section">The section on the tray of its range, with the checks of the whole column.</param>
/// <param name="HasNoTray">No tray passes in all sections of its range.</param>
internal sealed record BuiltRow(SectionResult Section, bool HasNoTray)
{
    /// <summary>The key by which the warnings of a row with <see cref="HasNoTray"/> explain its verdict.</summary>
    public const string NoTrayKey = "no-common-tray";

    public Verdict Verdict => Verdicts.Worst([Section.Verdict, HasNoTray ? Verdict.Fail : Verdict.Pass]);
}

/// <summary>Converts a finished run to rows that describe the column as it is built.</summary>
internal static class BuiltRows
{
    public static List<BuiltRow> CreateRows(RunResult result)
    {
        var rows = result.Sections.Select(section => new BuiltRow(section, HasNoTray: false)).ToList();
        if (result.Column is not { } column)
            return rows;

        var ratingNames = GetRatingNames(result);
        foreach (var range in column.Ranges)
        {
            foreach (var built in range.Sections)
            {
                var section = MergeResults(result.Sections[built.Index], built, column.Totals, ratingNames);
                rows[built.Index] = new(section, range.HasNoTray);
            }
        }
        return rows;
    }

    /// <summary>The names of the values and checks that a design gives again for the tray of a range.</summary>
    private static HashSet<string> GetRatingNames(RunResult result)
    {
        if (result.Definition.RangeTrays is not { } trays)
            return [];
        var pack = result.Method.Pack;
        var layout = new ResultLayout(pack, pack.FindWorkflow(trays.Rate.Name)!, pack.Inputs.ToHashSet<Item>());
        return [.. layout.Values, .. layout.Checks];
    }

    // Results that only the design workflow gives, such as its estimates, are taken from the standalone section.
    private static SectionResult MergeResults(
        SectionResult standalone,
        SectionResult built,
        SectionResult totals,
        HashSet<string> ratingNames
    )
    {
        var designValues = standalone.AllValues.Where(value => !ratingNames.Contains(value.Name));
        var designChecks = standalone.AllChecks.Where(check => !ratingNames.Contains(check.Name));
        return new(built.Name)
        {
            Index = built.Index,
            AllValues = [.. built.AllValues.UnionBy(designValues, value => value.Name)],
            AllChecks = [.. built.AllChecks.UnionBy(designChecks.Concat(totals.AllChecks), check => check.Name)],
            // A row shows no totals, so their remarks matter only beside their checks.
            Remarks = totals.AllChecks.Count == 0 ? built.Remarks : [.. built.Remarks, .. totals.Remarks],
            Diagnostics = [.. built.Diagnostics, .. totals.Diagnostics],
        };
    }
}
