using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading;
using TrayRules.Loading.Sources;

namespace TrayRules.Studies.Testing;

/// <summary>
/// Finds a method's examples. Those of the overlay plant.yaml are in the folder plant.examples beside it.
/// </summary>
internal static class ExampleFiles
{
    /// <summary>The last overlay's own examples if it has any, and otherwise the pack's.</summary>
    public static List<SourceText> Of(Method method)
    {
        var own = OfOverlay(method);
        return own.Count > 0 ? [.. own.Select(path => TextFile.Read(path))] : [.. method.Folder.Examples()];
    }

    /// <summary>Where the last overlay keeps its examples; null if there is no overlay.</summary>
    public static string? OverlayFolder(Method method) =>
        method.Overlays is [.., var last] ? Path.ChangeExtension(last.Source.Path, ".examples") : null;

    public static List<string> OfOverlay(Method method)
    {
        if (OverlayFolder(method) is not { } folder || !Directory.Exists(folder))
            return [];
        var paths = TextFile.Guard(
            folder,
            () => Array.FindAll(Directory.GetFiles(folder), path => !UserPaths.IsOfficeLock(path)),
            isFolder: true
        );
        return [.. paths.Where(path => RuleFileNames.IsYaml(Path.GetFileName(path))).Order(StringComparer.Ordinal)];
    }
}
