using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Loading.Sources;

/// <summary>The search path: finds packs, shared rules and unit tables in the first source that has them.</summary>
internal sealed class RuleLibrary(IReadOnlyList<IRuleSource> sources)
{
    public const string MethodFile = "method.yaml";
    public const string UnitsFile = "units.yaml";
    public const string SharedFolder = "shared";
    public const string LocalFolder = "rules";

    private const int MostEditsBetweenNearIds = 3;

    public static string ShippedFolder => Path.Combine(AppContext.BaseDirectory, "rules");

    public IReadOnlyList<IRuleSource> Sources => sources;

    public static bool IsShared(SourceLocation place) =>
        place.Source.Name.StartsWith(SharedFolder + "/", StringComparison.OrdinalIgnoreCase);

    public static string DisplayPath(IRuleSource source, string path) =>
        UserPaths.InOneStyle(source.Name is "." or "" ? path : $"{source.Name}/{path}");

    /// <summary>The place for a message about a whole file.</summary>
    public static SourceLocation PlaceOf(IRuleSource source, string path) =>
        SourceText.Outside(DisplayPath(source, path));

    /// <summary>The warning about a file that looks like rules but is not read.</summary>
    public static Diagnostic UnreadWarning(IRuleSource source, string path) =>
        LibraryMessages.UnreadRules.At(PlaceOf(source, path), DisplayPath(source, path));

    public static bool IsShipped(IRuleSource source) => source is FolderSource { IsShipped: true };

    public static SourceText Read(IRuleSource source, string path) =>
        TextFile.Read(() => source.Open(path), DisplayPath(source, path), path);

    public static List<PackFolder> PacksIn(IRuleSource source) => new PackFinder(source).Packs;

    public List<PackFolder> Packs() =>
        [.. sources.SelectMany(PacksIn).DistinctBy(pack => pack.Id).OrderBy(pack => pack.Id, StringComparer.Ordinal)];

    /// <summary>A later source is tried only if an earlier one surely has no such pack.</summary>
    public PackFolder Find(string id, SourceLocation? location)
    {
        List<Diagnostic> warnings = [];
        foreach (var (index, source) in sources.Index())
        {
            var finder = new PackFinder(source);
            var found = finder.Packs.FindAll(pack => pack.HasId(id));
            if (found.Count > 1)
                throw RuleMessages.DuplicateMethod.Stop(location, id, found[0].DisplayPath, found[1].DisplayPath);
            if (found is [var only])
            {
                warnings.AddRange(StrayRuleMessages(source, finder, id));
                warnings.AddRange(HiddenPackWarnings(only, sources.Skip(index + 1)));
                return only with { Warnings = [.. warnings.DistinctBy(warning => warning.Location?.File)] };
            }

            List<Diagnostic> doubts = [.. finder.UnknownIds, .. StrayRuleMessages(source, finder, id)];
            TrayRulesException.ThrowIfErrors(doubts);
            warnings.AddRange(doubts);
            warnings.AddRange(OtherIdWarnings(id, finder.Packs));
        }
        var hint = Spelling.Hint(id, Packs().Select(pack => pack.Id));
        throw InputMessages.UnknownMethod.Stop(location, Message.Quote(id), hint);
    }

    /// <summary>Whether one id may be a misspelling of the other.</summary>
    public static bool AreIdsNear(string first, string second) =>
        Spelling.Nearest(first, [second], mostEdits: MostEditsBetweenNearIds) is not null;

    private static IEnumerable<Diagnostic> StrayRuleMessages(IRuleSource source, PackFinder finder, string id) =>
        IsShipped(source) ? [] : new StrayRules(source, finder.Packs, id).Messages();

    // A pack with another id is another method, unless its id, its folder or the way it was given says otherwise.
    private static IEnumerable<Diagnostic> OtherIdWarnings(string id, List<PackFolder> passedOver)
    {
        foreach (var pack in passedOver)
        {
            var wasGivenAlone = pack.Source is FolderSource { IsOnePack: true };
            var isFolderNamedSo = pack.Folder.Equals(id, StringComparison.OrdinalIgnoreCase);
            if (!wasGivenAlone && !isFolderNamedSo && !AreIdsNear(id, pack.Id))
                continue;
            var path = pack.DisplayPath;
            yield return LibraryMessages.OtherId.At(SourceText.Outside(path), path, pack.Id, id);
        }
    }

    // A user's copy is meant to hide the shipped pack, so that gives no warning.
    private static IEnumerable<Diagnostic> HiddenPackWarnings(PackFolder used, IEnumerable<IRuleSource> laterSources)
    {
        var laterPacks = laterSources.Where(source => !IsShipped(source)).SelectMany(PacksIn);
        var hiddenPaths = laterPacks.Where(other => IsOtherCopy(other, used)).Select(other => other.DisplayPath);
        foreach (var path in hiddenPaths.Distinct())
            yield return LibraryMessages.HiddenPack.At(SourceText.Outside(path), used.Id, used.DisplayPath, path);
    }

    private static bool IsOtherCopy(PackFolder other, PackFolder used) =>
        other.HasId(used.Id) && !RealPath.AreSame(other.DisplayPath, used.DisplayPath) && !IsShippedInCheckout(other);

    // In a checkout of this project, ./rules holds the shipped packs themselves.
    private static bool IsShippedInCheckout(PackFolder pack)
    {
        if (pack.Source is not FolderSource folder || !RealPath.AreSame(folder.Root, LocalFolder))
            return false;
        var shipped = pack with { Source = new FolderSource(ShippedFolder) };
        var files = SortedFiles(pack);
        if (!files.SequenceEqual(SortedFiles(shipped)))
            return false;
        return files.TrueForAll(file => BytesOf(pack, file).AsSpan().SequenceEqual(BytesOf(shipped, file)));
    }

    private static List<string> SortedFiles(PackFolder pack) =>
        [.. pack.Source.ListFiles(pack.Folder).Order(StringComparer.Ordinal)];

    private static byte[] BytesOf(PackFolder pack, string file) =>
        TextFile.ReadBytes(() => pack.Source.Open($"{pack.Folder}/{file}"), pack.DisplayPath, Limits.FileBytes);
}
