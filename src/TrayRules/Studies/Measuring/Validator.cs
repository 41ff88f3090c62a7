using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Studies.Measuring;

/// <summary>Calculates each measured point, and accounts for every one that cannot be compared.</summary>
internal sealed class Validator
{
    private readonly PointSet points;
    private readonly PointRunner runner;
    private readonly CancellationToken cancellation;
    private readonly List<int> cells;
    private readonly List<List<MeasuredPoint>> compared;
    private readonly List<LeftOutPoint> leftOut = [];
    private readonly PointWarnings outsideRanges;

    /// <param name="points">The measurements.</param>
    /// <param name="runner">It runs the <see cref="FocusedWorkflow"/> of their quantities.</param>
    /// <param name="cancellation">Stops it before the next point.</param>
    public Validator(PointSet points, PointRunner runner, CancellationToken cancellation)
    {
        this.points = points;
        this.runner = runner;
        this.cancellation = cancellation;
        cells = points.Quantities.ConvertAll(name => runner.Layout.Values.IndexOf(name));
        compared = points.Quantities.ConvertAll(_ => new List<MeasuredPoint>());
        outsideRanges = new(points, runner);
    }

    public static Validation Validate(PointSet points, CancellationToken cancellation)
    {
        var runner = new PointRunner(points, FocusOn(points, points.Quantities));
        var validation = new Validator(points, runner, cancellation).InFull();
        return validation with { Warnings = [.. validation.Warnings, .. SuspectPoints.In(validation)] };
    }

    public static Workflow FocusOn(PointSet points, IReadOnlyList<string> quantities) =>
        new FocusedWorkflow(points.Pack, quantities).Of(points.Workflow);

    /// <summary>All that some measured results can depend on.</summary>
    public static HashSet<Item> SourcesOf(PointSet points, IReadOnlyList<string> quantities)
    {
        var pack = points.Pack;
        var names = Dependencies.NamesIn(pack, FocusOn(points, quantities).Steps, "", step => step.Compute);
        return pack.Dependencies.Of(names.Select(name => pack[name]));
    }

    /// <summary>The errors alone.</summary>
    public Validation Errors()
    {
        for (var point = 0; point < points.Count; point++)
        {
            cancellation.ThrowIfCancellationRequested();
            Calculate(point);
        }

        MeasuredQuantity QuantityOf(string name, int index) => new(name, points.Pack[name].Heading, compared[index]);
        return new(points.Method, points.Case.Source!)
        {
            Quantities = [.. points.Quantities.Select(QuantityOf)],
            LeftOut = leftOut,
            OutsideRanges = outsideRanges.Worded(),
        };
    }

    /// <summary>The errors, with the inputs and all that the method says of the points.</summary>
    public Validation InFull()
    {
        var errors = Errors();
        var calculated = compared.SelectMany(list => list).Select(point => point.Index).Distinct().Order().ToList();
        var others = new OtherFindings(points, calculated, cancellation);
        var rangeKeys = errors.OutsideRanges.Select(warning => warning.Key).ToHashSet();
        var sources = SourcesOf(points, points.Quantities);
        return errors with
        {
            CommonValues = CommonValues(),
            OtherFindings = [.. others.Failures, .. others.Warnings.Where(other => !rangeKeys.Contains(other.Key))],
            UncheckedCount = others.UncheckedCount,
            Inputs = PointInputs.Of(points),
            Warnings = [.. points.Method.Warnings.Union(points.Warnings)],
            Notices = calculated.Count == 0 ? [] : NoticesAt(calculated[0]),
            Coefficients = [.. points.Pack.Items.Where(item => item is Constant or Table && sources.Contains(item))],
        };
    }

    private void Calculate(int point)
    {
        var quantities = Enumerable.Range(0, cells.Count);
        var measured = quantities.Where(quantity => !double.IsNaN(points.Measured(point, quantity))).ToList();
        if (points.RowOf(point) is not null && measured.Count == 0)
        {
            LeaveOut(point, quantity: null, MeasuringMessages.NotMeasured, isNotCalculated: false);
            return;
        }

        if (points.RowOf(point) is not null && points.EmptyCells.MissingFlowAt(point) is { } header)
        {
            LeaveOut(
                point,
                quantity: null,
                MeasuringMessages.NoFlow,
                isNotCalculated: true,
                LocalizedText.Same(header)
            );
            return;
        }

        // Only the interpreter can say why a result is missing.
        bool HasResult(int quantity) => !double.IsNaN(runner.NumberAt(cells[quantity]));
        SectionResult? result = null;
        if (!runner.TryCompiled(point) || !measured.TrueForAll(HasResult))
            result = runner.Interpret(point).Result;
        if (result is { Verdict: Verdict.Error })
        {
            var errors = result.Diagnostics.Where(diagnostic => diagnostic.IsError);
            leftOut.Add(new(points.NameOf(point), Quantity: null, [.. errors], IsNotCalculated: true));
            return;
        }

        List<string> warnings = [.. result is null ? runner.WarningKeysAt(point) : PointRunner.WarningKeysOf(result)];
        outsideRanges.Add(point, warnings);
        foreach (var quantity in measured)
        {
            if (HasResult(quantity))
                Compare(point, quantity, warnings);
            else
                LeaveOutAbsent(point, points.Quantities[quantity], result!);
        }
    }

    private void Compare(int point, int quantity, List<string> warnings)
    {
        var calculated = runner.NumberAt(cells[quantity]);
        var pair = new MeasuredPoint(point, points.NameOf(point), points.Measured(point, quantity), calculated);
        compared[quantity].Add(pair with { Warnings = warnings });
        if (pair.Error is null)
            LeaveOut(point, points.Quantities[quantity], MeasuringMessages.Zero, isNotCalculated: false);
    }

    private void LeaveOutAbsent(int point, string quantity, SectionResult result)
    {
        var value = result.AllValues.FirstOrDefault(value => value.Name == quantity)?.Value;
        var why = value is null ? MeasuringTexts.StepNotTaken : value.Reason ?? MeasuringTexts.NotANumber;
        var cause = LocalizedText.From(language => why.In(language).TrimEnd('.'));
        LeaveOut(point, quantity, MeasuringMessages.Absent, isNotCalculated: true, cause);
    }

    private void LeaveOut(int point, string? quantity, Message why, bool isNotCalculated, LocalizedText? cause = null)
    {
        var reason = why.At(points.SectionOf(point).Location, quantity, cause);
        leftOut.Add(new(points.NameOf(point), quantity, [reason], isNotCalculated));
    }

    // A column of the file beats the case's value, unless it has empty cells or the value comes from --set.
    private List<InputValue> CommonValues()
    {
        var file = points.Case;
        var fullColumns = file.Source!.Read.Where(entry => entry.EmptyCells == 0).Select(entry => entry.Input);
        var replaced = fullColumns.Concat(file.Overrides.Select(value => value.Name)).ToHashSet();
        var values = file.Inputs.Where(value => !replaced.Contains(value.Name)).Concat(file.Overrides);
        return [.. values.Where(value => value.Text.Length > 0)];
    }

    private List<LocalizedText> NoticesAt(int point)
    {
        var remarks = runner.Interpret(point).RemarksAboutMethod;
        return [.. remarks.Where(remark => remark.Kind == RemarkKind.Notice).Select(notice => notice.Text).Distinct()];
    }
}
