using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Results;

/// <summary>The results for one section.</summary>
public sealed class SectionResult
{
    private Dictionary<string, ResultValue>? values;
    private Dictionary<string, CheckResult>? checks;

    internal SectionResult(string name) => Name = name;

    /// <summary>The section's name.</summary>
    public string Name { get; }

    /// <summary>Its place among the sections of its run, from 0.</summary>
    public int Index { get; internal set; }

    /// <summary>The outcome.</summary>
    public Verdict Verdict
    {
        get
        {
            if (Diagnostics.Any(diagnostic => diagnostic.IsError))
                return Verdict.Error;
            return AllChecks.All(check => check.Status == CheckStatus.Pass) ? Verdict.Pass : Verdict.Fail;
        }
    }

    /// <summary>Its verdict is "pass" only because nothing was checked.</summary>
    public bool IsUnchecked => AllChecks.Count == 0 && Verdict == Verdict.Pass;

    /// <summary>What the workflow computed, in its order. A value that could not be computed is absent.</summary>
    public IReadOnlyDictionary<string, ResultValue> Values => values ??= KnownValues.ToDictionary(value => value.Name);

    /// <summary>The same as a list, which also has the values that the method says are absent.</summary>
    public IReadOnlyList<ResultValue> AllValues { get; internal init; } = [];

    /// <summary>The checks, in the workflow's order.</summary>
    public IReadOnlyDictionary<string, CheckResult> Checks => checks ??= AllChecks.ToDictionary(check => check.Name);

    /// <summary>The same as a list.</summary>
    public IReadOnlyList<CheckResult> AllChecks { get; internal init; } = [];

    /// <summary>The check that fails by most or, if all pass, is nearest its limit.</summary>
    public CheckResult? Limiting => CheckResult.Limiting(AllChecks);

    /// <summary>The scenarios whose results carry a prefix.</summary>
    public IReadOnlyList<ResultGroup> Groups { get; internal init; } = [];

    /// <summary>Tables of candidates, such as alternative trays.</summary>
    public IReadOnlyList<ResultList> Lists { get; internal init; } = [];

    /// <summary>The method's warnings and notes on this section.</summary>
    public IReadOnlyList<ResultRemark> Remarks { get; internal set; } = [];

    /// <summary>Errors and warnings about its inputs, and errors in the rules that it ran.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; internal init; } = [];

    /// <summary>The text of every warning, among its diagnostics and among its remarks.</summary>
    public IEnumerable<LocalizedText> Warnings
    {
        get
        {
            var onInputs = Diagnostics.Where(diagnostic => !diagnostic.IsError);
            var fromMethod = Remarks.Where(remark => remark.Kind == RemarkKind.Warning);
            return [.. onInputs.Select(warning => warning.Message), .. fromMethod.Select(warning => warning.Text)];
        }
    }

    /// <summary>Null if the run was not asked for it, the pack names no loads, or no check depends on them.</summary>
    public LoadRange? LoadRange { get; internal set; }

    /// <summary>It has no <see cref="LoadRange"/> because the method is too slow.</summary>
    public bool IsLoadRangeLeftOut { get; internal set; }

    /// <summary>The steps of the calculation; empty if the run kept no trace.</summary>
    public IReadOnlyList<TraceNode> Trace { get; internal init; } = [];

    internal IEnumerable<ResultValue> KnownValues => AllValues.Where(value => value.Value.IsKnown);

    /// <summary>A bad input stopped it before it had any result.</summary>
    internal bool IsEmpty => AllValues.Count == 0 && AllChecks.Count == 0 && Verdict == Verdict.Error;

    internal IReadOnlyDictionary<string, TraceNode?>? ResultNodes { get; init; }

    /// <summary>
    /// The node of <see cref="Trace"/> in which a value or a check came about; null if the run kept none.
    /// </summary>
    public TraceNode? NodeOf(string name) => ResultNodes?.GetValueOrDefault(name);
}

/// <summary>Results whose names start with the same prefix, such as "central.".</summary>
public sealed record ResultGroup(string Prefix, LocalizedText Title);
