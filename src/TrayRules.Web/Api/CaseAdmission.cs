using TrayRules.Cases;
using TrayRules.Diagnostics;

namespace TrayRules.Web.Api;

/// <summary>Refuses the cases that the workbench does not take.</summary>
internal static class CaseAdmission
{
    public static Diagnostic TooManySections => ApiTexts.TooManySections.At(null, RequestLimits.Sections);

    /// <summary>Refuses a case that names a file, or is too large for a page.</summary>
    public static void EnsureAllowed(CaseFile file)
    {
        if (file.AttachedFiles.Count > 0)
            throw ApiTexts.CaseNamesFiles.Stop(file.TablesLocation);
        if (file.Sections.Count > RequestLimits.Sections)
            throw new TrayRulesException(TooManySections);
    }

    /// <summary>Also refuses a case of which a part would be lost on the way to the form.</summary>
    public static void EnsureFitsForm(CaseFile file, bool allowsRanges = false)
    {
        EnsureAllowed(file);
        if (file.MethodRevision is { } revision)
            throw ApiTexts.CaseNamesRevision.Stop(null, revision);
        if (allowsRanges)
            file.EnsureReadable();
        else
            file.EnsureWhole();
    }

    /// <summary>
    /// Beside a linked file, a section that is no range would be passed over. Without one, a range would.
    /// </summary>
    public static void EnsureRangesFit(CaseFile file, bool hasLinkedFile)
    {
        if (!hasLinkedFile && file.Sections.Any(section => section.StageRange is not null))
            throw FileApiTexts.RangesWithoutFile.Stop(null);
        if (hasLinkedFile && file.Sections.FirstOrDefault(section => section.StageRange is null) is { } stray)
            throw FileApiTexts.RangeWithoutStages.Stop(null, stray.Name);
    }
}
