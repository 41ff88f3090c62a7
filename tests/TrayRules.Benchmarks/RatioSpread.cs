namespace TrayRules.Benchmarks;

/// <summary>Words the ratios of many timed pairs.</summary>
internal static class RatioSpread
{
    /// <param name="ratios">One for each pair.</param>
    /// <param name="baseline">What the times were divided by.</param>
    public static string Describe(IEnumerable<double> ratios, string baseline)
    {
        var ascending = ratios.Order().ToList();
        var tenth = ascending.Count / 10;
        var median = ascending[ascending.Count / 2];
        var low = ascending[tenth];
        var high = ascending[^(1 + tenth)];
        return $"median {median:F2} times {baseline}, eight in ten from {low:F2} to {high:F2}";
    }
}
