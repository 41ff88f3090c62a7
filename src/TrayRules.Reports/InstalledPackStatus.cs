using TrayRules.Studies.Records;

namespace TrayRules.Reports;

/// <summary>What the installed pack gives for the case in a record.</summary>
internal enum InstalledPackStatus
{
    /// <summary>No installed pack can run the case.</summary>
    Unavailable,

    /// <summary>It has the same rules as the record, and gives the same results.</summary>
    SameRules,

    /// <summary>It has other rules, but gives the same results.</summary>
    SameResult,

    /// <summary>It gives other results.</summary>
    OtherResult,
}

internal static class InstalledPackStatuses
{
    public static InstalledPackStatus Of(Verification verification)
    {
        var installed = verification.Installed;
        if (installed.Method is null)
            return InstalledPackStatus.Unavailable;
        if (installed.Mismatches.Count > 0)
            return InstalledPackStatus.OtherResult;

        var hasSameRules = installed.Method.Fingerprint == verification.Own.Method?.Fingerprint;
        return hasSameRules ? InstalledPackStatus.SameRules : InstalledPackStatus.SameResult;
    }
}
