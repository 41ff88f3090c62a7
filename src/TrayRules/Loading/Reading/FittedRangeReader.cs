using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Loading.Documents;
using TrayRules.Rules;

namespace TrayRules.Loading.Reading;

/// <summary>
/// Turns an overlay's "fitted_range" into warnings. They go on the constants and rows that the overlay changes, so
/// they are given wherever one of those is used.
/// </summary>
internal sealed class FittedRangeReader(PartReader parts, IReadOnlyList<string> inputs, Overlay overlay)
{
    private NodeReader Nodes => parts.Nodes;

    public List<Remark> Read() => [.. Nodes.Entries(overlay.FittedRange).Select(ReadWarning).OfType<Remark>()];

    private Remark? ReadWarning(YamlEntry entry)
    {
        var place = entry.Key.Location;
        if (!inputs.Contains(entry.Name))
        {
            Nodes.Report(RuleMessages.UnknownName, place, entry.Name, Spelling.Hint(entry.Name, inputs));
            return null;
        }

        // A range may be rounded outward, past a bound of its input.
        var heading = parts.Quantities[entry.Name] with { Bounds = null };
        var range = heading.Choices is null ? ReadNumbers(entry.Value, heading) : ReadWords(entry.Value, heading);
        if (range is null)
            return null;

        var file = Path.GetFileName(overlay.Source.Path);
        var quoted = "{" + entry.Name + "}";
        var text = PackReadingTexts.OutsideFittedRange.With(heading.Title, entry.Name, quoted, file, range.Covered);
        return new(RemarkKind.Warning, place, text)
        {
            When = parts.Expression(YamlScalar.Plain(place, range.IsOutside)),
            Quoted = [new NameTerm(place, entry.Name)],
            FittedInput = entry.Name,
        };
    }

    private CoveredRange? ReadNumbers(YamlNode node, Heading heading)
    {
        if (node is not YamlList { Items: [var first, var last] })
        {
            Nodes.Expected(node, PackReadingTexts.LeastAndGreatest);
            return null;
        }
        if (parts.Literal(first, heading) is not { } least || parts.Literal(last, heading) is not { } greatest)
            return null;

        static string Exact(Value value) => NumberText.Format(value.Number, NumberText.AllDigits);
        var isOutside = $"{heading.Name} < {Exact(least)} or {heading.Name} > {Exact(greatest)}";
        if (least.SameAs(greatest))
            return new(isOutside, PackReadingTexts.OnlyAt.With(heading.Show(least)));
        return new(isOutside, PackReadingTexts.FromTo.With(least.Number, heading.Show(greatest)));
    }

    private CoveredRange? ReadWords(YamlNode node, Heading heading)
    {
        var values = NodeReader.Items(node).Select(item => parts.Literal(item, heading)).OfType<Value>().ToList();
        if (values.Count == 0)
            return null;
        var isOutside = string.Join(" and ", values.Select(value => $"{heading.Name} != '{value.Text}'"));
        var titles = LocalizedText.Join(", ", values.Select(value => heading.Show(value)));
        return new(isOutside, PackReadingTexts.OnlyAt.With(titles));
    }

    /// <param name="IsOutside">The condition of the warning.</param>
    /// <param name="Covered">The range in words.</param>
    private sealed record CoveredRange(string IsOutside, LocalizedText Covered);
}
