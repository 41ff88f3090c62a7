using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Studies.Records;

namespace TrayRules.Reports.Json;

/// <summary>Writes what "verify" found.</summary>
internal sealed class VerificationJson(Utf8JsonWriter json, Language language)
{
    private const int FormatVersion = 1;

    public void WriteMembers(Verification verification)
    {
        json.WriteNumber("format", FormatVersion);
        json.WriteBoolean("verified", verification.IsConsistent);
        json.WriteStrings("altered", verification.AlteredParts);
        WriteReplay(verification.Own);
        json.WriteObject("installed", () =>
        {
            json.WriteString("status", KeyOf(InstalledPackStatuses.Of(verification)));
            WriteReplay(verification.Installed);
        });
    }

    private static string KeyOf(InstalledPackStatus status) =>
        status switch
        {
            InstalledPackStatus.SameRules => "same-rules",
            InstalledPackStatus.SameResult => "same-result",
            InstalledPackStatus.OtherResult => "other-result",
            _ => "unavailable",
        };

    private void WriteReplay(Replay replay)
    {
        json.WriteOptional("fingerprint", replay.Method?.Fingerprint);
        json.WriteObjects("mismatches", replay.Mismatches, WriteMismatch);
        json.WriteAny("errors", replay.Faults, fault => json.WriteMembers(fault, language));
    }

    private void WriteMismatch(Mismatch mismatch)
    {
        json.WriteString("name", mismatch.Name);
        json.WriteString("recorded", mismatch.Recorded);
        json.WriteString("calculated", mismatch.Calculated);
    }
}
