using TrayRules.Diagnostics;

namespace TrayRules.Units;

/// <summary>A unit of measurement.</summary>
public sealed class Unit
{
    /// <summary>The unit of a plain number.</summary>
    public static readonly Unit None = new(LocalizedText.Empty, 1, 0, Dimension.None);

    internal Unit(LocalizedText name, double factor, double offset, Dimension dimension)
    {
        Name = name;
        Factor = factor;
        Offset = offset;
        Dimension = dimension;
    }

    /// <summary>In English as it was written; in Russian as units.yaml spells its parts.</summary>
    public LocalizedText Name { get; }

    /// <summary>Its size in base units.</summary>
    public double Factor { get; }

    internal double Offset { get; }

    internal Dimension Dimension { get; }

    /// <summary>It measures a difference, so a unit with another zero point cannot be converted to it.</summary>
    internal bool IsDifference { get; private init; }

    /// <summary>The same unit spelt for print: m³/(m·h).</summary>
    public Unit Typeset
    {
        get
        {
            var english = string.Concat(Name.English.Select(TypesetLetter));
            return new(Name with { English = english }, Factor, Offset, Dimension);
        }
    }

    internal Unit ToDifference() => new(Name, Factor, Offset, Dimension) { IsDifference = true };

    /// <summary>Whether both units measure the same kind of quantity.</summary>
    public bool Matches(Unit other) => Dimension.Matches(other.Dimension);

    /// <summary>The multiplier and the addend that take a value from this unit to another.</summary>
    public UnitConversion To(Unit target)
    {
        var scale = Factor / target.Factor;
        var shift = (Offset - target.Offset) / target.Factor;
        return new(NumberText.Clean(scale), NumberText.Clean(shift));
    }

    /// <summary>Converts a typed value, rounding away the conversion's own noise.</summary>
    public double Convert(double value, Unit target)
    {
        if (Factor == target.Factor && Offset == target.Offset)
            return value;
        var inBaseUnits = (value * Factor) + Offset;
        return NumberText.Clean((inBaseUnits - target.Offset) / target.Factor);
    }

    /// <summary>A number followed by this unit.</summary>
    public LocalizedText Show(double value, int digits = NumberText.TraceDigits) =>
        LocalizedText.From(language => $"{NumberText.Format(value, digits, language)} {Name.In(language)}".TrimEnd());

    private char TypesetLetter(char letter, int index) =>
        letter switch
        {
            '*' => '·',
            '2' when IsPowerAt(index) => '²',
            '3' when IsPowerAt(index) => '³',
            _ => letter,
        };

    // A digit is a power if it ends a word. The 2 of H2O is not one.
    private bool IsPowerAt(int index)
    {
        var before = Name.English.ElementAtOrDefault(index - 1);
        var after = Name.English.ElementAtOrDefault(index + 1);
        return char.IsLetter(before) && !char.IsLetter(after);
    }
}

/// <summary>A value in one unit, times the scale plus the shift, is the value in another.</summary>
public readonly record struct UnitConversion(double Scale, double Shift);
