namespace TrayRules.Cli;

/// <summary>The ids of the packs that "check" and "test" work on, and the engine that finds them.</summary>
internal sealed record PackSelection(TrayEngine Engine, IReadOnlyList<string> Ids)
{
    /// <summary>
    /// The place is a folder or a method's id. Without it, the packs are those of --rules, or else all that are found.
    /// </summary>
    public static PackSelection Of(Invocation call, string? place)
    {
        var selection = Find(call, place);
        if (selection.Ids.Count == 0)
            throw call.Usage(ToolTexts.NoPackFound);
        return selection;
    }

    /// <summary>Only the pack with this id. If there is none, all the packs.</summary>
    public PackSelection NarrowedTo(string? wantedId)
    {
        var match = Ids.FirstOrDefault(id => id.Equals(wantedId, StringComparison.OrdinalIgnoreCase));
        return match is null ? this : new PackSelection(Engine, [match]);
    }

    private static PackSelection Find(Invocation call, string? place)
    {
        if (place is null)
        {
            var ids = call.RuleFolders.Length == 0 ? call.Engine.ListMethods() : MethodsOnlyIn(call.RuleFolders);
            return new PackSelection(call.Engine, ids);
        }

        var isId = !Directory.Exists(place) && call.Engine.ListMethods().Contains(place);
        if (isId)
            return new PackSelection(call.Engine, [place]);
        return new PackSelection(call.EngineWith(place), MethodsOnlyIn([place]));
    }

    private static IReadOnlyList<string> MethodsOnlyIn(string[] folders)
    {
        var options = new EngineOptions
        {
            RuleFolders = folders,
            SearchesPathVariable = false,
            SearchesCurrentFolder = false,
            SearchesShippedPacks = false,
        };
        return new TrayEngine(options).ListMethods();
    }
}
