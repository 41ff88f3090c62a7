using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Evaluation;

/// <summary>A step as it ran.</summary>
internal sealed class StepRun(Step step, Scope scope, string prefix)
{
    public Step Step => step;

    public Scope Scope { get; set; } = scope;

    /// <summary>What the names of its results start with, such as "central.".</summary>
    public string Prefix => step is { Scope: not null, Adopts: false } ? $"{prefix}{step.Scope.Name}." : prefix;

    /// <summary>
    /// The scope of the section itself at this step. It has what steps have adopted, but not the scenarios in the
    /// prefix.
    /// </summary>
    public Scope SectionScope { get; set; } = scope;

    public Calculation? Condition { get; set; }

    /// <summary>The scenario or the search whose scope it enters.</summary>
    public Reading? Entry { get; set; }

    /// <summary>
    /// Why its condition or its scope is not known. Its checks are then skipped or in error, never dropped.
    /// </summary>
    public Value? Blocked { get; set; }

    public bool IsPassedOver => Condition?.Value == Value.False;

    /// <summary>It is neither passed over nor blocked.</summary>
    public bool IsCarriedOut => !IsPassedOver && Blocked is null;

    public List<Reading> Values { get; } = [];

    public List<Reading> Lists { get; } = [];

    public List<Reading> Checks { get; } = [];

    public IEnumerable<Reading> Reported => Values.Concat(Lists).Concat(Checks);

    public List<StepRun> Children { get; } = [];

    public IEnumerable<StepRun> Flatten() => Children.SelectMany(child => child.Flatten()).Prepend(this);

    /// <summary>The errors in what it reports, and the one that blocked it.</summary>
    public IEnumerable<Diagnostic> Errors =>
        Reported.SelectMany(reading => reading.Value.Errors).Concat(Blocked?.Errors ?? []);
}
