namespace TrayRules.Tests.Support;

/// <summary>Traits for <c>dotnet test --filter</c>. CONTRIBUTING.md gives the filter for a quick run.</summary>
internal static class TestCategory
{
    public const string Key = "Category";

    /// <summary>Drives Chromium.</summary>
    public const string Browser = "Browser";

    /// <summary>Checks a property on many seeded or enumerated inputs.</summary>
    public const string Property = "Property";

    /// <summary>Takes several seconds: it starts processes, runs every example, or reaches a size limit.</summary>
    public const string Slow = "Slow";
}
