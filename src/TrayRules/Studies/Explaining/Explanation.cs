using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Studies.Explaining;

/// <summary>How one value or check came about.</summary>
/// <param name="Method">The rules.</param>
/// <param name="Case">The case.</param>
/// <param name="Name">The name of the value or the check.</param>
/// <param name="Sections">The explanation for each section that was asked for.</param>
public sealed record Explanation(Method Method, CaseFile Case, string Name, IReadOnlyList<SectionExplanation> Sections)
{
    /// <summary>Its sections are designed one by one, and the column may give them other trays.</summary>
    public bool IsOfOwnDesigns { get; internal init; }

    /// <summary>Doubts about what was read from the user's files.</summary>
    public IReadOnlyList<Diagnostic> SourceWarnings => CaseSources.Warnings(Case, Method);

    /// <summary>Those, the warnings about the rules, and all the sections' errors and warnings.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics =>
        [.. Method.Warnings, .. SourceWarnings, .. Sections.SelectMany(one => one.Section.Diagnostics)];
}

/// <summary>How it came about in one section.</summary>
/// <param name="Section">The section's results.</param>
/// <param name="Node">Its node in the trace; null if the section has errors, or never comes to it.</param>
/// <param name="Sensitivities">What it is most sensitive to, from the most.</param>
public sealed record SectionExplanation(
    SectionResult Section,
    TraceNode? Node,
    IReadOnlyList<Sensitivity> Sensitivities
);

/// <summary>How a result answers to one input or coefficient.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Heading">Its heading.</param>
/// <param name="IsInput">It is an input, and not a coefficient.</param>
/// <param name="Elasticity">
/// The result's change in per cent for one per cent of it; null if the result is no number.
/// </param>
/// <param name="Steps">The steps of the method that lie near its present value.</param>
public sealed record Sensitivity(
    string Name,
    Heading Heading,
    bool IsInput,
    double? Elasticity,
    IReadOnlyList<NearStep> Steps
);

/// <summary>At this relative change of an input, a node takes another branch, row or candidate.</summary>
public sealed record NearStep(double Change, TraceNode Node);
