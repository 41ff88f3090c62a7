using TrayRules.Diagnostics;
using TrayRules.Loading;

namespace TrayRules.Studies.Records;

/// <summary>Something that a record states and a run gives otherwise; null where one of them lacks it.</summary>
public sealed record Mismatch(string Name, string? Recorded, string? Calculated);

/// <summary>A record held against one run of its case.</summary>
/// <param name="Method">The rules of that run; null if it could not be made.</param>
/// <param name="Mismatches">What it gives otherwise.</param>
/// <param name="Faults">The faults that stopped it.</param>
public sealed record Replay(Method? Method, IReadOnlyList<Mismatch> Mismatches, IReadOnlyList<Diagnostic> Faults);

/// <summary>What verifying a record found.</summary>
/// <param name="Record">The record.</param>
/// <param name="AlteredParts">The members that are not as they were written.</param>
/// <param name="Own">The replay on the rules inside the record.</param>
/// <param name="Installed">The replay on the rules that are installed now.</param>
public sealed record Verification(AuditRecord Record, IReadOnlyList<string> AlteredParts, Replay Own, Replay Installed)
{
    /// <summary>The record is unaltered, and its own rules and inputs give its results.</summary>
    public bool IsConsistent => AlteredParts.Count + Own.Mismatches.Count + Own.Faults.Count == 0;
}
