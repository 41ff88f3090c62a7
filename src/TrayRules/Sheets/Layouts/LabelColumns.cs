namespace TrayRules.Sheets.Layouts;

/// <summary>The neighbouring columns that hold a turned sheet's labels, symbols and units.</summary>
internal sealed record LabelColumns(int First, int Last)
{
    public IEnumerable<int> Indexes => Enumerable.Range(First, Last - First + 1);
}
