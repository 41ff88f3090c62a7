using TrayRules.Expressions;

namespace TrayRules.Evaluation;

/// <summary>One expression evaluated in one scope, with all that it read.</summary>
internal sealed class Calculation : IOperands
{
    private readonly Calculator calculator;
    private readonly Scope scope;

    public Calculation(Calculator calculator, Expression expression, Scope scope, string owner)
    {
        this.calculator = calculator;
        this.scope = scope;
        Expression = expression;
        Owner = owner;

        var evaluator = new Evaluator(expression, this);
        Judgement = evaluator.Judge(expression.Root);
        HasTie = evaluator.HasTie;
    }

    public Expression Expression { get; }

    public string Owner { get; }

    public Judgement Judgement { get; }

    public bool HasTie { get; }

    public Value Value => Judgement.Outcome;

    public List<Reading> Readings { get; } = [];

    public Dictionary<CallTerm, Value>? Calls { get; private set; }

    /// <summary>What each of its totals ran over.</summary>
    public Dictionary<CallTerm, List<Reading>>? Parts { get; private set; }

    public List<Reading> ReadingsWithParts =>
        Parts is null ? Readings : [.. Readings, .. Parts.Values.SelectMany(parts => parts)];

    public Value Read(string name)
    {
        foreach (var earlier in Readings)
        {
            if (earlier.Name == name)
                return earlier.Value;
        }
        var reading = calculator.Read(name, scope);
        Readings.Add(reading);
        return reading.Value;
    }

    public Value ReadInUnit(string name, string unit)
    {
        var value = Read(name);
        var ownUnit = calculator.Pack[name].Heading.Unit;
        var (scale, shift) = ownUnit.To(calculator.Pack.FindUnit(unit)!);
        return value.IsKnown ? Value.Of((value.Number * scale) + shift) : value;
    }

    public Value[] ReadParts(CallTerm total)
    {
        Parts ??= [];
        if (total.Over is not { } over)
            Parts[total] = TotalParts.OfSections(calculator, total);
        else if (Read(over.Name) is { IsError: true } error)
            return [error];
        else
            Parts[total] = TotalParts.OfSearch(calculator, total, Readings.Find(read => read.Name == over.Name)!);
        return [.. Parts[total].Select(part => part.Value)];
    }

    public bool IsGiven(string name) => calculator.Given.Values.ContainsKey(calculator.Pack[name].Item);

    public Value Remember(CallTerm call, Value value)
    {
        Calls ??= [];
        Calls[call] = value;
        return value;
    }
}
