using System.Globalization;
using TrayRules.Diagnostics;

namespace TrayRules.Units;

/// <summary>Turns a typed value such as "18 720 м³/ч" into a number in the unit that the formulas use.</summary>
internal sealed class QuantityReader(UnitTable units, NumberHabits habits)
{
    /// <summary>The text is part of a pack, not of a case or a sheet.</summary>
    public bool IsInRules { get; init; }

    /// <summary>
    /// The converted number; null after an error. A bare number is in <paramref name="bare"/>, or else in the target
    /// unit.
    /// </summary>
    public double? Read(
        string text,
        Unit target,
        object name,
        SourceLocation? location,
        List<Diagnostic> diagnostics,
        Unit? bare = null
    )
    {
        if (TypedNumber.Parse(text, habits) is not { } number)
            return NotANumber();

        var unit = bare ?? target;
        if (number.Unit.Length > 0)
            unit = ReadUnit(number.Unit, target, name, location, diagnostics);
        if (unit is null)
            return null;

        if (number.IsAmbiguous)
            diagnostics.Add(AmbiguityWarning(text, number.Value, name, location));
        var value = unit.Convert(number.Value, target);
        return double.IsFinite(value) ? value : NotANumber();

        double? NotANumber()
        {
            diagnostics.Add(InputMessages.NotANumber.At(location, name, Message.Quote(text)));
            return null;
        }
    }

    /// <summary>A unit that converts to the target; null after an error.</summary>
    public Unit? ReadUnit(string text, Unit target, object name, SourceLocation? location, List<Diagnostic> diagnostics)
    {
        // A value in the declared unit's own spelling needs no converting, whatever that spelling means.
        if (text == target.Name.English)
            return target;
        var unit = IsInRules
            ? units.ParseInRules(text, name, location, diagnostics)
            : Parse(text, name, location, diagnostics);
        if (unit is not null && unit.Matches(target) && target.IsDifference && unit.Offset != target.Offset)
        {
            diagnostics.Add(InputMessages.OffsetUnit.At(location, name, text, target.Name));
            return null;
        }
        if (unit is null || unit.Matches(target))
            return unit;
        var wanted = target == Unit.None ? UnitTexts.PlainNumber : target.Name;
        diagnostics.Add(InputMessages.WrongDimension.At(location, name, text, wanted));
        return null;
    }

    // The warning shows the reading that was taken, the other one, and a way to write the first beyond doubt.
    private static Diagnostic AmbiguityWarning(string text, double value, object name, SourceLocation? location)
    {
        var asDecimal = NumberText.Format(value, NumberText.AllDigits);
        var asThousands = NumberText.Format(value * 1000, NumberText.TraceDigits);
        var unambiguous = value.ToString("F4", CultureInfo.InvariantCulture);
        return InputMessages.AmbiguousNumber.At(location, name, text.Trim(), asDecimal, asThousands, unambiguous);
    }

    private Unit? Parse(string text, object name, SourceLocation? location, List<Diagnostic> diagnostics)
    {
        var unit = units.Parse(text);
        if (unit is null)
            diagnostics.Add(units.Unknown(text, name, location));
        return unit;
    }
}
