using TrayRules.Diagnostics;

namespace TrayRules.Results;

/// <summary>The candidates that a search kept, as a table.</summary>
public sealed class ResultList
{
    internal ResultList(string name, LocalizedText title, IReadOnlyList<ResultRow> rows)
    {
        Name = name;
        Title = title;
        Rows = rows;
    }

    /// <summary>The search's name.</summary>
    public string Name { get; }

    /// <summary>The search's title.</summary>
    public LocalizedText Title { get; }

    /// <summary>The candidates, best first.</summary>
    public IReadOnlyList<ResultRow> Rows { get; }
}

/// <summary>One candidate of a search.</summary>
public sealed class ResultRow
{
    internal ResultRow(IReadOnlyList<ResultValue> cells, CheckResult? limiting)
    {
        Cells = cells;
        Limiting = limiting;
    }

    /// <summary>The values that the search shows, without those that the candidate lacks.</summary>
    public IReadOnlyList<ResultValue> Values => [.. Cells.Where(cell => cell.Value.IsKnown)];

    /// <summary>The check nearest its limit, if the search has checks.</summary>
    public CheckResult? Limiting { get; }

    /// <summary>A value for each column of its list, absent ones included.</summary>
    public IReadOnlyList<ResultValue> Cells { get; }

    /// <summary>What a case must give to rate this candidate.</summary>
    public IReadOnlyList<ResultValue> Inputs { get; internal init; } = [];
}
