using TrayRules.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TrayRules.Files;

/// <summary>Builds nodes from YamlDotNet's events, within the limits on depth and aliases.</summary>
internal sealed class YamlParser
{
    private readonly SourceText source;
    private readonly Parser parser;
    private readonly Dictionary<string, AnchoredNode> anchors = [];
    private int nodeCount;
    private int aliasCount;

    /// <summary>The greatest depth reached so far inside the node that is being read.</summary>
    private int deepest;

    private YamlParser(SourceText source)
    {
        this.source = source;
        // Text pasted from a web page or a word processor has no-break spaces, which YAML does not take for spaces.
        parser = new Parser(new StringReader(source.Text.Replace('\u00A0', ' ')));
    }

    public static YamlNode Parse(SourceText source)
    {
        var reader = new YamlParser(source);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException failure)
        {
            throw FileMessages.Syntax.Stop(source.At(PlaceOf(failure, source.Text), 1), failure.Message);
        }
        catch (Exception failure) when (failure is InvalidOperationException or ArgumentException or FormatException)
        {
            // YamlDotNet's scanner fails this way, with no position, on some unclosed brackets and bad escapes.
            var lastRead = (int)(reader.parser.Current?.End.Index ?? 0);
            throw FileMessages.Syntax.Stop(source.At(lastRead, 1), FileTexts.UnclosedBracket);
        }
    }

    // YamlDotNet blames the start of the mapping for a fault inside it.
    private static int PlaceOf(YamlException failure, string text)
    {
        var start = (int)failure.Start.Index;
        if (failure.Message.Contains(" tab ", StringComparison.Ordinal))
        {
            var tab = text.IndexOf('\t', Math.Min(start, text.Length));
            if (tab >= 0)
                return tab;
        }
        var isAboutMapping = failure.Message.Contains("mapping", StringComparison.Ordinal);
        return isAboutMapping ? (int)failure.End.Index : start;
    }

    private YamlNode ReadDocument()
    {
        YamlNode document = YamlScalar.Plain(source.At(0), "");
        while (parser.MoveNext())
        {
            if (parser.Current is not DocumentStart)
                continue;
            var next = ReadNode(Next(), depth: 1);
            if (next.IsNull)
                continue;
            if (!document.IsNull)
                throw FileMessages.Syntax.Stop(next.Location, FileTexts.SecondDocument);
            document = next;
        }
        return document;
    }

    private ParsingEvent Next() => parser.MoveNext() ? parser.Current! : throw new InvalidOperationException();

    private YamlNode ReadNode(ParsingEvent start, int depth)
    {
        var location = source.At((int)start.Start.Index, (int)(start.End.Index - start.Start.Index));
        if (start is AnchorAlias alias)
            return FollowAlias(alias, location, depth);

        var nodeCountBefore = nodeCount;
        var deepestBefore = deepest;
        deepest = 0;
        CountNodes(1, depth, location);
        YamlNode node = start switch
        {
            Scalar scalar => new YamlScalar(location, scalar.Value, scalar.Style == ScalarStyle.Plain),
            SequenceStart => ReadList(location, depth),
            _ => ReadMap(location, depth),
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor.Value] = new(node, nodeCount - nodeCountBefore, deepest - depth);
        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    // An alias counts as much as the nodes that it stands for, so a small file cannot grow without limit.
    private YamlNode FollowAlias(AnchorAlias alias, SourceLocation location, int depth)
    {
        if (!anchors.TryGetValue(alias.Value.Value, out var target))
            throw FileMessages.Syntax.Stop(location, FileTexts.AliasWithoutAnchor);
        aliasCount++;
        CountNodes(target.NodeCount, depth + target.Height, location);
        return target.Node;
    }

    private void CountNodes(int added, int depth, SourceLocation location)
    {
        nodeCount += added;
        deepest = Math.Max(deepest, depth);
        if (depth > Limits.Nesting)
            throw FileMessages.TooDeep.Stop(location, Limits.Nesting);
        if (nodeCount > Limits.YamlNodes || aliasCount > Limits.Aliases)
            throw FileMessages.TooManyNodes.Stop(location, Limits.Aliases, Limits.YamlNodes);
    }

    private YamlList ReadList(SourceLocation location, int depth)
    {
        List<YamlNode> items = [];
        for (var next = Next(); next is not SequenceEnd; next = Next())
            items.Add(ReadNode(next, depth + 1));
        return new(location, items);
    }

    private YamlMap ReadMap(SourceLocation location, int depth)
    {
        List<YamlEntry> entries = [];
        List<YamlEntry> inherited = [];
        for (var next = Next(); next is not MappingEnd; next = Next())
        {
            var keyNode = ReadNode(next, depth + 1);
            if (keyNode is not YamlScalar key)
                throw FileMessages.Syntax.Stop(keyNode.Location, FileTexts.KeyIsNotText);
            var value = ReadNode(Next(), depth + 1);
            if (EntriesToMerge(key, value) is { } merged)
                inherited.AddRange(merged);
            else
                entries.Add(new(key, value));
        }
        if (inherited.Count > 0)
            AddMissing(entries, inherited);
        return new(location, entries);
    }

    // YAML's merge key, "<<", brings the entries of one mapping or of a list of them. Null for any other entry.
    private static IEnumerable<YamlEntry>? EntriesToMerge(YamlScalar key, YamlNode value)
    {
        if (key is not { Text: "<<", IsPlain: true })
            return null;
        var bases = value is YamlList list ? list.Items : [value];
        if (!bases.All(item => item is YamlMap))
            return null;
        return bases.Cast<YamlMap>().SelectMany(map => map.Entries);
    }

    private static void AddMissing(List<YamlEntry> entries, List<YamlEntry> inherited)
    {
        var taken = entries.Select(entry => entry.Name).ToHashSet();
        foreach (var entry in inherited)
        {
            if (taken.Add(entry.Name))
                entries.Add(entry);
        }
    }

    private sealed record AnchoredNode(YamlNode Node, int NodeCount, int Height);
}
