using System.Text.Json.Nodes;

namespace TrayRules.Web.Bundles;

/// <summary>What a bundle holds beyond its case. Users keep bundles, so the names of members must not change.</summary>
/// <param name="Format">The version of this form.</param>
internal sealed record BundleManifest(int Format)
{
    public const int CurrentFormat = 1;
    public const string FileName = "workbench.json";
    public const string CaseName = "case.yaml";

    public StoredSections? Sections { get; init; }

    /// <summary>The account of the file that the sections were copied from, as /api/import gave it.</summary>
    public string? Imported { get; init; }

    /// <summary>The name of the overlay that was written from <see cref="Edits"/>.</summary>
    public string? EditsFile { get; init; }

    public PageEdits? Edits { get; init; }

    public ComparisonChoice? Comparison { get; init; }
}

/// <summary>The file of sections, and how it is read.</summary>
internal sealed record StoredSections(string Name, string? Sheet = null, string? Stages = null, bool Copied = false);

/// <summary>The edits of coefficients and formulas, in the form in which the page keeps them (state.js).</summary>
internal sealed record PageEdits(
    string Reason,
    Dictionary<string, string> Constants,
    Dictionary<string, string> Cells,
    Dictionary<string, JsonObject>? Formulas = null,
    Dictionary<string, string[]>? FittedRange = null,
    List<string>? FittedWith = null
);

/// <summary>The methods that a case is compared with.</summary>
/// <param name="Methods">Their ids.</param>
/// <param name="Inputs">Values for them alone, under names of the form "method:input".</param>
internal sealed record ComparisonChoice(List<string> Methods, Dictionary<string, string> Inputs);
