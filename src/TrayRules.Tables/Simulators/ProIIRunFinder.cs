using System.Text.RegularExpressions;
using TrayRules.Diagnostics;

namespace TrayRules.Tables.Simulators;

/// <summary>One column in one run of PRO/II.</summary>
internal sealed class ProIIRun(string columnName, ProIITable table, int firstTray)
{
    public string ColumnName => columnName;

    public ProIITable Table => table;

    public int FirstTray => firstTray;

    public List<TextLine> Rows { get; } = [];

    /// <summary>Null if the file does not say.</summary>
    public bool? HasCondenser { get; set; }

    public bool IsUnconverged { get; set; }
}

/// <summary>Goes down PRO/II's output once and gathers the runs. Page headers may interrupt a table anywhere.</summary>
internal sealed partial class ProIIRunFinder
{
    private const string NotConvergedMark = "SOLUTION NOT REACHED";

    private readonly List<ProIIRun> runs = [];
    private string columnName = "";

    /// <summary>Null outside the tables of the loading report.</summary>
    private ProIITable? table;

    /// <summary>No row of loads has been read since the last header of a table.</summary>
    private bool isNewTable;
    private bool isUnconverged;
    private bool isUnconvergedSinceLastRow;

    public static List<ProIIRun> Find(SourceText source)
    {
        var finder = new ProIIRunFinder();
        var lines = TextLine.Of(source);
        for (var index = 0; index < lines.Count; index++)
            finder.TakeLine(lines, index);
        return finder.runs;
    }

    /// <summary>The name in a title such as "UNIT 1, 'T1'"; null for any other line.</summary>
    private static string? ColumnNameIn(TextLine line)
    {
        if (!line.Has("UNIT"))
            return null;
        var title = UnitTitle().Match(line.Text);
        return title.Success ? title.Groups["name"].Value : null;
    }

    private void TakeLine(List<TextLine> lines, int index)
    {
        var line = lines[index];
        if (line.Has(NotConvergedMark))
        {
            isUnconverged = true;
            isUnconvergedSinceLastRow = true;
        }

        if (ColumnNameIn(line) is { } name)
        {
            // Every page repeats the title, so only another name ends the table.
            if (name != columnName)
                table = null;
            columnName = name;
        }
        else if (ProIITable.IsRule(line))
        {
            table = ProIITable.Over(lines, index);
            isNewTable = true;
        }
        else if (table?.TrayOf(line) is { } tray)
        {
            TakeRow(line, tray, table);
        }
    }

    private void TakeRow(TextLine row, int tray, ProIITable rowTable)
    {
        var run = runs.FindLast(known => known.ColumnName == columnName);
        if (!rowTable.GivesLoads)
        {
            if (tray == 1 && run is not null)
                run.HasCondenser = ProIITable.IsCondenser(row);
            return;
        }

        // A table that starts again from the top is a later run. One that goes on is the next page.
        var isLaterRun = run is not null && isNewTable && tray <= run.FirstTray;

        // The failure of an earlier run says nothing about a later one.
        if (isLaterRun)
            isUnconverged = isUnconvergedSinceLastRow;
        if (run is null || isLaterRun)
        {
            run = new ProIIRun(columnName, rowTable, tray);
            runs.Add(run);
        }

        run.Rows.Add(row);
        run.IsUnconverged |= isUnconverged;
        isNewTable = false;
        isUnconvergedSinceLastRow = false;
    }

    [GeneratedRegex(@"\bUNIT\s+\d+,\s*'(?<name>[^']*)'")]
    private static partial Regex UnitTitle();
}
