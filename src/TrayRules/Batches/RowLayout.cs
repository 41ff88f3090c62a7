using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;

namespace TrayRules.Batches;

/// <summary>What all rows of a table of results have in common.</summary>
public sealed class RowLayout
{
    internal RowLayout(RowCalculator calculator, Sweep sweep)
    {
        var results = calculator.Layout;
        Method = calculator.Method;
        Workflow = calculator.Workflow.Name;
        Source = calculator.Source;
        SourceWarnings = calculator.SourceWarnings;
        Accuracy = new(calculator.Method, calculator.Case);
        Checks = results.Checks;

        // A swept value gets a column of its own unless the workflow reports it.
        var axes = Enumerable.Range(0, sweep.Axes.Count);
        SweptColumns = [.. axes.Where(axis => !results.Values.Contains(sweep.Axes[axis].Item.Name))];
        var swept = SweptColumns.Select(axis => sweep.Axes[axis].Item.Heading);
        var reported = results.Values.Select(name => Method.Pack[name].Heading with { Name = name });
        Values = [.. swept, .. reported];
    }

    /// <summary>The rules.</summary>
    public Method Method { get; }

    /// <summary>The name of the workflow.</summary>
    public string Workflow { get; }

    /// <summary>The account of the file that the sections come from, if they come from one.</summary>
    public SourceAccount? Source { get; }

    /// <summary>Doubts about what was read from the user's files. They hold for every row.</summary>
    public IReadOnlyList<Diagnostic> SourceWarnings { get; }

    /// <summary>How accurate the method has proved.</summary>
    public Accuracy Accuracy { get; }

    /// <summary>The columns of values, with their names and units.</summary>
    public IReadOnlyList<Heading> Values { get; }

    /// <summary>The names of the checks.</summary>
    public IReadOnlyList<string> Checks { get; }

    /// <summary>For each of the first columns, the axis of the sweep that it shows.</summary>
    internal int[] SweptColumns { get; }
}
