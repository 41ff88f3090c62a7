namespace TrayRules.Sheets.Layouts;

/// <summary>Which of a row's sections a column belongs to. A part that is null holds for all.</summary>
internal readonly record struct LoadKey(string? Caption, string? Load)
{
    public static LoadKey AllSections => default;

    public string? Name
    {
        get
        {
            if (Caption is not null && Load is not null)
                return $"{Caption}, {Load}";
            return Caption ?? Load;
        }
    }

    /// <summary>How many of its parts are set.</summary>
    public int Detail => Convert.ToInt32(Caption is not null) + Convert.ToInt32(Load is not null);

    /// <summary>Whether a column with this key serves the section.</summary>
    public bool Covers(LoadKey section) =>
        (Caption is null || Caption == section.Caption) && (Load is null || Load == section.Load);

    public bool IsWiderThan(LoadKey other) => other != this && Covers(other);
}
