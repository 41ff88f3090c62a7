using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>The order in which a standard calculates and checks.</summary>
public sealed class Workflow
{
    internal Workflow(Heading heading, IReadOnlyList<Step> steps)
    {
        Heading = heading;
        Steps = steps;
    }

    /// <summary>What it says about itself.</summary>
    public Heading Heading { get; }

    /// <summary>Its name.</summary>
    public string Name => Heading.Name;

    /// <summary>Its steps.</summary>
    public IReadOnlyList<Step> Steps { get; }

    /// <summary>Only other workflows and searches run it.</summary>
    public bool IsInternal { get; internal init; }

    /// <summary>The key values, for the default output.</summary>
    public IReadOnlyList<NameTerm> Summary { get; internal init; } = [];

    /// <summary>Inputs that it works out itself, so a case's values for them are set aside.</summary>
    public IReadOnlyList<NameTerm> Ignores { get; internal init; } = [];

    internal CommonSearch? AcrossSections { get; init; }

    /// <summary>After the sections' own designs, it gives each range of a column one tray.</summary>
    public bool DesignsRanges => RangeTrays is not null;

    internal RangeDesign? RangeTrays { get; init; }

    internal Workflow WithStep(Step last) => new(Heading, [.. Steps, last]) { Ignores = Ignores };
}

/// <summary>One step of a workflow.</summary>
public sealed record Step
{
    internal Step(SourceLocation location)
    {
        Location = location;
    }

    internal SourceLocation Location { get; init; }

    /// <summary>Its title.</summary>
    public LocalizedText? Title { get; internal init; }

    /// <summary>Its clause.</summary>
    public LocalizedText? Reference { get; internal init; }

    /// <summary>Its condition; null if it always runs.</summary>
    public Expression? When { get; internal init; }

    /// <summary>The scenario or search under whose bindings the step runs.</summary>
    public NameTerm? Scope { get; internal init; }

    /// <summary>Its results are the section's own; otherwise their names take the scope's as a prefix.</summary>
    internal bool Adopts { get; init; }

    /// <summary>The values that it reports.</summary>
    public IReadOnlyList<NameTerm> Compute { get; internal init; } = [];

    /// <summary>The searches whose candidates it lists.</summary>
    public IReadOnlyList<NameTerm> List { get; internal init; } = [];

    /// <summary>The checks that it makes.</summary>
    public IReadOnlyList<NameTerm> Check { get; internal init; } = [];

    /// <summary>The workflow that it runs.</summary>
    public NameTerm? Run { get; internal init; }

    /// <summary>The steps inside it.</summary>
    public IReadOnlyList<Step> Steps { get; internal init; } = [];

    /// <summary>What the pack says on it.</summary>
    public IReadOnlyList<Remark> Remarks { get; internal init; } = [];
}

/// <summary>Looks for the first value of one name at which a search succeeds in every section.</summary>
/// <param name="Heading">Its title.</param>
/// <param name="Common">The name and its values.</param>
/// <param name="Find">The search that must succeed.</param>
/// <param name="Each">A name to repeat it all for, in the sections that do not give that name.</param>
internal sealed record CommonSearch(Heading Heading, Variation Common, NameTerm Find, Variation? Each);
