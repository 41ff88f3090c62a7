using System.Text.RegularExpressions;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Studies.Testing;
using TrayRules.Units;

namespace TrayRules.Studies.Fitting;

/// <summary>A coefficient to fit, with the value to start from and the limits to stay within.</summary>
internal sealed record VariedCoefficient(Coefficient Coefficient, double Start, double Least, double Greatest)
{
    public string Name => Coefficient.Name;
}

/// <summary>Reads the names in <see cref="FitOptions.Vary"/>.</summary>
internal sealed partial class VariedReader(Pack pack, SourceLocation? place)
{
    private const int MostCoefficients = 100;
    private const int MostHints = 8;

    /// <summary>A value must not equal a strict bound, so it stays this share of its size away.</summary>
    private const double BoundGap = 1e-9;

    /// <exception cref="TrayRulesException">A text names no coefficient, or its values are wrong.</exception>
    public List<VariedCoefficient> Read(IReadOnlyList<string> texts)
    {
        // A later text beats an earlier one, so one cell of a column can have a start of its own.
        OrderedDictionary<string, VariedCoefficient> varied = [];
        foreach (var coefficient in texts.SelectMany(Read))
            varied[coefficient.Name] = coefficient;

        if (varied.Count is 0 or > MostCoefficients)
            throw FitMessages.CannotVary.Stop(place, string.Join(", ", texts), FitTexts.HowMany.With(MostCoefficients));
        return [.. varied.Values];
    }

    private IEnumerable<VariedCoefficient> Read(string text)
    {
        var parts = Form().Match(text.Trim());
        if (!parts.Success)
            throw Refusal(text, FitTexts.HowToName);

        var name = parts.Groups["item"].Value;
        var coefficients = pack.Find(name) switch
        {
            Table table => CellsOf(table, parts.Groups["keys"], parts.Groups["column"], text),
            Constant constant when !parts.Groups["keys"].Success && !parts.Groups["column"].Success => Coefficient
                .Of(constant)
                .ToList(),
            null => throw Refusal(text, FitTexts.NoSuchName.With(Spelling.Hint(name, Tunable(pack.Items)))),
            var other => throw Refusal(text, NotACoefficient(other)),
        };
        if (coefficients.Count == 0)
            throw Refusal(text, FitTexts.NotANumber);
        return coefficients.Select(coefficient => WithValues(coefficient, parts.Groups["values"], text));
    }

    private static IEnumerable<string> Tunable(IEnumerable<Item> items) =>
        items.Where(item => Coefficient.Of(item).Any()).Select(item => item.Name);

    private LocalizedText NotACoefficient(Item item)
    {
        var sources = Tunable(pack.DependenciesOf(item)).Take(MostHints).ToList();
        if (item is Constant)
            return FitTexts.HowToName;
        return sources.Count == 0 ? FitTexts.HasNoConstant : FitTexts.ReadsConstants.With(string.Join(", ", sources));
    }

    private List<Coefficient> CellsOf(Table table, Group keys, Group column, string text)
    {
        var cells = Coefficient.Of(table).ToList();
        var columns = cells.Select(cell => cell.Column!).Distinct().ToList();
        if (cells.Count == 0)
            return [];

        // A table with one column of numbers need not name it.
        var wanted = !column.Success && columns is [var only] ? only : column.Value;
        if (!columns.Contains(wanted))
            throw Refusal(text, FitTexts.NameAColumn.With(string.Join(", ", columns), cells[0].Name));

        var inColumn = cells.FindAll(cell => cell.Column == wanted);
        if (!keys.Success)
            return inColumn;
        var typedKeys = ReadKeys(table, keys.Value);
        var found = inColumn.FindAll(cell => typedKeys is not null && HasKeys(cell, typedKeys));
        if (found.Count > 0)
            return found;
        var keyNames = string.Join(", ", table.Keys.Select(key => key.Quantity.Name));
        throw Refusal(text, FitTexts.NoSuchRow.With(keyNames, inColumn[0].Name));
    }

    private static bool HasKeys(Coefficient cell, List<Value> typed) =>
        typed.Index().All(key => key.Item.SameAs(cell.Keys[key.Index]) || IsSameWord(key.Item, cell.Keys[key.Index]));

    private static bool IsSameWord(Value typed, Value known) =>
        typed.Kind == ValueKind.Text && typed.Text.Equals(known.Text, StringComparison.OrdinalIgnoreCase);

    /// <summary>Null if the text is not a value for each key. Each may be written as "key=value".</summary>
    private List<Value>? ReadKeys(Table table, string text)
    {
        var typed = text.Split(',', StringSplitOptions.TrimEntries);
        if (typed.Length != table.Keys.Count)
            return null;

        List<Value> keys = [];
        foreach (var (index, column) in table.Columns.Take(typed.Length).Index())
        {
            var named = Array.Find(typed, key => key.Split('=')[0].Trim() == column.Name && key.Contains('='));
            var value = named?.Split('=', 2)[1].Trim() ?? typed[index];
            var heading = pack[column.Name].Heading;
            if (
                new ValueReader(pack.Units, NumberHabits.Unknown).Read(value, heading, column.Name, place, [])
                is not { } key
            )
                return null;
            keys.Add(key);
        }
        return keys;
    }

    private VariedCoefficient WithValues(Coefficient coefficient, Group values, string text)
    {
        var varied = WithinPackBounds(coefficient);
        if (!values.Success)
            return varied;

        var numbers = Array.ConvertAll(values.Value.Split(':'), typed => ReadNumber(typed, coefficient));
        if (numbers is [{ } start])
        {
            if (start < varied.Least || start > varied.Greatest)
                throw Refusal(text, FitTexts.OutsideBounds);
            return varied with { Start = start };
        }
        if (numbers.Length != 2)
            throw Refusal(text, FitTexts.HowToName);

        var least = Math.Max(varied.Least, numbers[0] ?? varied.Least);
        var greatest = Math.Min(varied.Greatest, numbers[1] ?? varied.Greatest);
        if (least >= greatest)
            throw Refusal(text, FitTexts.OutsideBounds);
        return new(coefficient, Math.Clamp(varied.Start, least, greatest), least, greatest);
    }

    /// <summary>Null for an empty text.</summary>
    private double? ReadNumber(string typed, Coefficient coefficient)
    {
        if (typed.Trim().Length == 0)
            return null;
        List<Diagnostic> faults = [];
        var reader = new QuantityReader(pack.Units, NumberHabits.Unknown);
        return reader.Read(typed, coefficient.Heading.Unit, coefficient.Name, place, faults)
            ?? throw new TrayRulesException(faults);
    }

    private static VariedCoefficient WithinPackBounds(Coefficient coefficient)
    {
        var least = double.NegativeInfinity;
        var greatest = double.PositiveInfinity;
        foreach (var bound in coefficient.Heading.Bounds?.Bounds ?? [])
        {
            // The bounds of constants and cells are always plain numbers.
            var limit = ((LiteralTerm)bound.Limit.Root).Value.Number;
            var isStrict = bound.Operator is Operator.Greater or Operator.Less;
            var gap = isStrict ? BoundGap * Math.Max(Math.Abs(limit), Math.Abs(coefficient.Number)) : 0;
            if (bound.Operator is Operator.Greater or Operator.GreaterOrEqual)
                least = Math.Max(least, limit + gap);
            else
                greatest = Math.Min(greatest, limit - gap);
        }
        return new(coefficient, coefficient.Number, least, greatest);
    }

    private TrayRulesException Refusal(string text, LocalizedText remedy) =>
        FitMessages.CannotVary.Stop(place, Message.Quote(text), remedy);

    [GeneratedRegex(@"^(?<item>\w+)\s*(?:\[(?<keys>[^\]]*)\])?(?:\.(?<column>\w+))?\s*(?:=(?<values>.+))?$")]
    private static partial Regex Form();
}
