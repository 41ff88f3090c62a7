namespace TrayRules.Diagnostics;

/// <summary>Lists points or sections in a message.</summary>
internal static class NameList
{
    private const int MostNames = 8;

    /// <summary>The first few, and then how many there are in all.</summary>
    public static string Of(List<string> names)
    {
        var shown = string.Join(", ", names.Take(MostNames));
        return names.Count <= MostNames ? shown : $"{shown}, … ({names.Count})";
    }
}
