using TrayRules.Cases;
using TrayRules.Loading;

namespace TrayRules.Web;

/// <summary>Loaded methods, kept until a rule file changes.</summary>
/// <param name="engine">Loads them.</param>
/// <param name="start">
/// The case from the command line. Only it can name tables and overlays on disk, and they apply only to its method.
/// </param>
internal sealed class RuleStore(TrayEngine engine, CaseFile? start)
{
    private const int MostKept = 32;

    private readonly Dictionary<LoadedMethodKey, Method> loaded = [];

    public CaseFile? Start => start;

    public TrayEngine Engine => engine;

    /// <summary>Changes when any rule file does.</summary>
    public string Revision() => engine.RulesStamp(start?.AttachedFiles ?? []);

    /// <summary>A case that names the tables and overlays which go with a method.</summary>
    public CaseFile FilesOf(string? id)
    {
        if (start is not null && string.Equals(start.Method, id, StringComparison.OrdinalIgnoreCase))
            return start;
        return new CaseFile { Method = id };
    }

    /// <summary>A request takes the <see cref="Revision"/> once, and uses it for all that it loads.</summary>
    public Method Load(string revision, WantedMethod wanted)
    {
        var key = new LoadedMethodKey(revision, wanted.Id ?? "", wanted.StampOfFiles(), wanted.Overlay?.Text);
        lock (loaded)
        {
            if (loaded.TryGetValue(key, out var known))
                return known;
        }

        var method = LoadAnew(revision, wanted);
        lock (loaded)
        {
            if (loaded.Count >= MostKept)
                loaded.Clear();
            loaded[key] = method;
        }
        return method;
    }

    private Method LoadAnew(string revision, WantedMethod wanted)
    {
        if (wanted.Overlay is { } overlay)
            return engine.AddOverlay(Load(revision, wanted with { Overlay = null }), overlay);

        var file = wanted.Files.AddTo(FilesOf(wanted.Id));
        if (wanted.Files.Tables.Count > 0)
            file = file with { Map = wanted.Map };
        return engine.LoadMethodFor(file);
    }

    private sealed record LoadedMethodKey(string Revision, string Id, string Files, string? OverlayText);
}
