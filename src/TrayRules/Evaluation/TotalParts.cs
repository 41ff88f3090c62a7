using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Evaluation;

/// <summary>What each section gives for a name: a value for each of its loads.</summary>
internal delegate IEnumerable<IReadOnlyList<Value>> SectionValues(string name);

/// <summary>Reads the values that a total such as sum() runs over.</summary>
internal static class TotalParts
{
    /// <summary>One reading for each candidate that the search has kept, or for each row of its table.</summary>
    public static List<Reading> OfSearch(Calculator calculator, CallTerm total, Reading search)
    {
        if (!search.Value.IsKnown)
            return [];

        List<Reading> parts = [];
        foreach (var candidate in search.Source!.Kept)
        {
            var name = total.Result!.Name;
            var part = calculator.Read(total.PartName, search.Scope.Bind(candidate.Bindings));
            ItemEvaluation[] through = [.. search.Through, search.Source, .. part.Through];
            parts.Add(part with { Name = name, Path = calculator.Pack[name], Through = through });
        }
        return parts;
    }

    /// <summary>One reading for each section of the column.</summary>
    public static List<Reading> OfSections(Calculator calculator, CallTerm total)
    {
        var name = total.PartName;
        Reading ReadingOf(Value value) => new(name, calculator.Pack[name], value, [], Source: null, calculator.Root);

        if (calculator.Sections is not { } sections)
        {
            var text = TermPrinter.Names.Print(total);
            return
            [
                ReadingOf(Value.Error(RuleMessages.WrongKind.At(total.Location, text, EvaluationTexts.OnlyInTotals))),
            ];
        }
        return [.. sections(name).Select(loads => ReadingOf(GoverningLoad(loads, total)))];
    }

    // A section with several loads is one piece of the column, so it counts once.
    private static Value GoverningLoad(IReadOnlyList<Value> loads, CallTerm total)
    {
        if (Value.WorstUnknown([.. loads]) is { } unknown)
            return unknown;
        var ascending = loads.OrderBy(load => load.Number);
        return total.FunctionName == FunctionCatalog.Least ? ascending.First() : ascending.Last();
    }
}
