namespace TrayRules.Cli;

/// <summary>A short run keeps most of what it allocates, so early collections would only copy it about.</summary>
internal static class GarbageCollection
{
    private const int Allowance = 32 << 20;
    private const int OfWhichForLargeObjects = 4 << 20;

    /// <summary>The runtime crashes if a limit on its memory leaves no room for the allowance.</summary>
    private const int LeastMemory = 16 * Allowance;

    /// <summary>Collections start by themselves once the allowance is used up.</summary>
    public static void Postpone()
    {
        if (Environment.Is64BitProcess && GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >= LeastMemory)
            GC.TryStartNoGCRegion(Allowance, OfWhichForLargeObjects);
    }
}
