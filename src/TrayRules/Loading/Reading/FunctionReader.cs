using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Rules;

namespace TrayRules.Loading.Reading;

/// <summary>Reads a pack's own functions. A function is a formula that also reads its arguments.</summary>
internal sealed class FunctionReader(PartReader parts)
{
    private readonly Dictionary<string, YamlMap> maps = [];
    private readonly List<FunctionArgument> arguments = [];

    private NodeReader Nodes => parts.Nodes;

    /// <summary>Makes a function known to the parser. This must come before any expression is read.</summary>
    public void Declare(YamlEntry entry)
    {
        var map = maps[entry.Name] = Nodes.Map(entry.Value, Shapes.Function);
        var names = Nodes.Entries(Nodes.Required(map, "arguments", Shapes.Function)).ConvertAll(named => named.Name);
        if (parts.Functions.IsFixed(entry.Name))
        {
            Nodes.Report(RuleMessages.WrongKind, entry.Key.Location, entry.Name, PackReadingTexts.NotBuiltIn);
            return;
        }
        var definition = new FunctionDefinition(entry.Name, names.Count, names.Count, FunctionForm.OfPack);
        parts.Vocabulary.Functions[entry.Name] = definition with { Arguments = names };
    }

    public Formula Read(YamlEntry entry)
    {
        var map = maps[entry.Name];
        var headings = (map["arguments"] as YamlMap)?.Entries.Select(named => ReadArgument(entry.Name, named)).ToList();
        arguments.AddRange(headings?.Select(heading => new FunctionArgument(heading)) ?? []);

        parts.Vocabulary.Defining = parts.Vocabulary.Functions.GetValueOrDefault(entry.Name);
        var body = new QuantityItemReader(parts).ReadFormula(parts.Heading(entry.Key, map), map);
        parts.Vocabulary.Defining = null;
        return new(body.Heading, body.Branches, body.Equation)
        {
            IsEmpirical = body.IsEmpirical,
            Arguments = headings ?? [],
        };
    }

    /// <summary>The arguments, and a scenario for each call. This must come after every expression is read.</summary>
    public List<Item> UnlistedItems(List<Formula> functions)
    {
        List<Item> items = [.. arguments];
        foreach (var (name, call) in parts.Vocabulary.Calls)
        {
            var function = functions.Find(known => known.Name == call.Term.FunctionName)!;
            var heading = new Heading(name, call.Term.Location, function.Title);
            items.Add(new Search(heading) { With = [.. function.Arguments.Zip(call.Arguments, Assign)] });
        }
        return items;
    }

    private static Assignment Assign(Heading argument, Expression value) =>
        new(new NameTerm(value.Location, argument.Name), value);

    // "offset: m" is short for "offset: {unit: m}".
    private Heading ReadArgument(string function, YamlEntry entry)
    {
        if (!Tokenizer.IsName(entry.Name))
            Nodes.Report(RuleMessages.WrongKind, entry.Key.Location, entry.Name, PackReadingTexts.ArgumentName);
        var heading = parts.Heading(entry.Key, parts.Map(entry.Value, Shapes.Argument, shorthand: "unit"));
        return heading with { Name = PackVocabulary.ArgumentName(function, entry.Name) };
    }
}
