using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Results;

/// <summary>Copies results into the units that people want to read. A trace keeps the units of its formulas.</summary>
internal static class ShownUnits
{
    public static Heading In(this Heading heading, UnitSet? units) =>
        units is null ? heading : heading with { Unit = units.For(heading.Unit) };

    public static ResultValue In(this ResultValue value, UnitSet? units)
    {
        var shown = value.Heading.In(units);
        if (shown.Unit == value.Heading.Unit)
            return value;
        var converted = value.Number is { } number
            ? Value.Of(value.Heading.Unit.Convert(number, shown.Unit))
            : value.Value;
        return new(value.Name, shown, converted) { IsChosen = value.IsChosen };
    }

    /// <summary>A value of an item with its unit, as <see cref="Heading.Show"/> gives it.</summary>
    public static LocalizedText Show(this Heading heading, Value value, int digits, UnitSet? units)
    {
        var shown = new ResultValue(heading.Name, heading, value).In(units);
        return shown.Heading.Show(shown.Value, digits);
    }

    public static SectionResult In(this SectionResult section, UnitSet units) =>
        new(section.Name)
        {
            Index = section.Index,
            AllValues = section.AllValues.In(units),
            AllChecks = section.AllChecks,
            Groups = section.Groups,
            Lists = [.. section.Lists.Select(list => new ResultList(list.Name, list.Title, list.Rows.In(units)))],
            Remarks = section.Remarks,
            Diagnostics = section.Diagnostics,
            LoadRange = section.LoadRange,
            IsLoadRangeLeftOut = section.IsLoadRangeLeftOut,
            Trace = section.Trace,
            ResultNodes = section.ResultNodes,
        };

    public static CommonResult In(this CommonResult common, UnitSet units) =>
        new(common.Title, common.Quantity.In(units), common.Condition?.In(units))
        {
            Value = common.Value?.In(units),
            Sections = common.Sections.In(units),
            Conflict =
            [
                .. common.Conflict.Select(section => KeyValuePair.Create(section.Key, section.Value.In(units))),
            ],
        };

    public static ColumnResult In(this ColumnResult column, UnitSet units) =>
        column with
        {
            Ranges = [.. column.Ranges.Select(range => range.In(units))],
            Totals = column.Totals.In(units),
            Common = column.Common?.In(units),
            CommonValue = column.CommonValue?.In(units),
            Built = column.Built?.InShownUnits(),
        };

    public static Figure In(this Figure figure, UnitSet units)
    {
        Point Moved(Point point) => new(Convert(point.X, figure.X, units), Convert(point.Y, figure.Y, units));
        Curve MovedCurve(Curve curve) =>
            curve with
            {
                Strokes = [.. curve.Strokes.Select(stroke => stroke.Select(Moved).ToList())],
            };

        return figure with
        {
            X = figure.X.In(units),
            Y = figure.Y.In(units),
            Curves = [.. figure.Curves.Select(MovedCurve)],
            Region = figure.Region is null ? null : MovedCurve(figure.Region),
            Points =
            [
                .. figure.Points.Select(point =>
                    point with
                    {
                        At = Moved(point.At),
                        Exits = [.. point.Exits.Select(Moved)],
                    }
                ),
            ],
        };
    }

    private static ColumnRange In(this ColumnRange range, UnitSet units) =>
        range with
        {
            Sections = [.. range.Sections.Select(section => section.In(units))],
            Tray = range.Tray.In(units),
            Alone = range.Alone?.In(units),
            Totals = range.Totals.In(units),
        };

    private static IReadOnlyList<ResultValue> In(this IReadOnlyList<ResultValue> values, UnitSet units) =>
        [.. values.Select(value => value.In(units))];

    // The inputs of a row go back into a case, so they keep their declared units.
    private static IReadOnlyList<ResultRow> In(this IReadOnlyList<ResultRow> rows, UnitSet units) =>
        [.. rows.Select(row => new ResultRow(row.Cells.In(units), row.Limiting) { Inputs = row.Inputs })];

    private static FigureAxis In(this FigureAxis axis, UnitSet units)
    {
        if (axis.Quantity?.In(units) is not { } shown)
            return axis;
        return new(shown.Typeset.AxisTitle, Convert(axis.From, axis, units), Convert(axis.To, axis, units), axis.IsLog);
    }

    private static double Convert(double number, FigureAxis axis, UnitSet units)
    {
        if (axis.Quantity is not { Unit: var unit })
            return number;
        var (scale, shift) = unit.To(units.For(unit));
        return (number * scale) + shift;
    }
}
