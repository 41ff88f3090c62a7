using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>An input, constant, formula, table, check, scenario or search. They share one set of names.</summary>
public abstract class Item
{
    private protected Item(Heading heading)
    {
        Heading = heading;
    }

    /// <summary>What it says about itself.</summary>
    public Heading Heading { get; }

    /// <summary>Its name.</summary>
    public string Name => Heading.Name;

    /// <summary>Its title.</summary>
    public LocalizedText Title => Heading.Title;

    /// <summary>Where it is defined.</summary>
    public SourceLocation Location => Heading.Location;

    /// <summary>The expressions that its value comes from.</summary>
    internal virtual IEnumerable<Expression> Expressions => [];
}

/// <summary>An item with one value, which a scenario or a search may bind anew.</summary>
public abstract class Quantity : Item
{
    private protected Quantity(Heading heading)
        : base(heading) { }
}

/// <summary>A coefficient.</summary>
public sealed class Constant : Quantity
{
    internal Constant(Heading heading, Value value)
        : base(heading)
    {
        Value = value;
    }

    /// <summary>Its value.</summary>
    public Value Value { get; }
}

/// <summary>A value that a case gives.</summary>
public sealed class Input : Quantity
{
    internal Input(Heading heading)
        : base(heading) { }

    /// <summary>Gives the value when the case does not.</summary>
    public Expression? Substitute { get; internal init; }

    /// <summary>What a new case starts with, where the default only keeps the numbers of older cases.</summary>
    public string? Recommended { get; internal init; }

    /// <summary>The substitute is a fallback, which a given value must agree with, and not a mere default.</summary>
    public bool MustAgree { get; internal init; }

    /// <summary>If the case does not give this input, steps leave it out of the results.</summary>
    public bool IsOptional { get; internal init; }

    /// <summary>It must be a whole number.</summary>
    public bool IsWhole { get; internal init; }

    internal override IEnumerable<Expression> Expressions => Substitute is null ? [] : [Substitute];

    /// <summary>Within 1 %.</summary>
    internal static bool Agree(double given, double derived) =>
        Numbers.AtMost(Math.Abs(derived - given), 0.01 * Math.Abs(derived));

    /// <summary>
    /// Stands for a name that a case gives and its pack lacks, so that a form can show it like any other.
    /// </summary>
    public static Input Unknown(string name) =>
        new(new Heading(name, SourceText.Outside(name), LocalizedText.Same(name)));
}

/// <summary>A condition that a section must meet.</summary>
public sealed class Check : Item
{
    internal Check(Heading heading, Expression requirement, IReadOnlyList<Remark> advice)
        : base(heading)
    {
        Requirement = requirement;
        Advice = advice;
    }

    /// <summary>The condition.</summary>
    public Expression Requirement { get; }

    /// <summary>What to change if it fails.</summary>
    public IReadOnlyList<Remark> Advice { get; }

    internal override IEnumerable<Expression> Expressions => [Requirement];
}
