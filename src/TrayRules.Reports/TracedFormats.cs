using TrayRules.Cases;
using TrayRules.Results;

namespace TrayRules.Reports;

/// <summary>When a workbook shows each section's trace without being asked to.</summary>
internal static class TracedFormats
{
    /// <summary>With more sections than this, only their table is given.</summary>
    private const int MostSections = 60;

    public static RunOptions WithTrace(CaseFile file, RunOptions asked)
    {
        var isTraceAsked = asked.Trace != TraceDetail.None;
        if (isTraceAsked || file.Sections.Count > MostSections || file.IsSweep)
            return asked;
        return asked with { Trace = TraceDetail.Steps };
    }
}
