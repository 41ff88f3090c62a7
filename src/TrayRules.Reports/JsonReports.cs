using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Reports.Json;
using TrayRules.Studies.Comparing;
using TrayRules.Studies.Explaining;
using TrayRules.Studies.Records;

namespace TrayRules.Reports;

/// <summary>The studies as JSON, as the command line prints it.</summary>
public static class JsonReports
{
    /// <summary>How one value came about.</summary>
    public static void Write(Explanation explanation, Stream output, Language language) =>
        JsonOutput.WriteDocument(output, json => new ExplanationJson(json, language).WriteMembers(explanation));

    /// <summary>What a change of the rules does to some cases.</summary>
    public static void Write(IEnumerable<CaseDifference> differences, Stream output, Language language) =>
        JsonOutput.WriteDocument(output, json => new DifferenceJson(json, language).WriteMembers(differences));

    /// <summary>Several methods side by side.</summary>
    public static void Write(MethodComparison comparison, Stream output, Language language) =>
        JsonOutput.WriteDocument(output, json => new ComparisonJson(json, language).WriteMembers(comparison));

    /// <summary>What verifying a record found.</summary>
    public static void Write(Verification verification, Stream output, Language language) =>
        JsonOutput.WriteDocument(output, json => new VerificationJson(json, language).WriteMembers(verification));

    /// <summary>What testing some packs found.</summary>
    public static void Write(IEnumerable<TestedPack> packs, Stream output, Language language) =>
        JsonOutput.WriteDocument(output, json => new PackTestJson(json, language).WriteMembers(packs));
}
