using TrayRules.Diagnostics;
using TrayRules.Studies.Measuring;

namespace TrayRules.Studies.Fitting;

/// <summary>Fits coefficients to measured points, from the errors before to the errors after.</summary>
internal sealed class Fitter
{
    /// <summary>A fitted value keeps at least this many digits, and more if fewer would spoil the fit.</summary>
    private const int LeastDigits = 8;

    private readonly PointSet points;
    private readonly IReadOnlyList<VariedCoefficient> varied;
    private readonly FitOptions options;
    private readonly CancellationToken cancellation;
    private readonly PointRunner runner;
    private readonly FitModel model;

    public Fitter(
        PointSet points,
        IReadOnlyList<VariedCoefficient> varied,
        FitOptions options,
        CancellationToken cancellation
    )
    {
        this.points = points;
        this.varied = varied;
        this.options = options;
        this.cancellation = cancellation;

        var changing = points.Pack.ItemsNamed(varied.Select(coefficient => coefficient.Coefficient.Item));
        runner = new(points, Validator.FocusOn(points, points.Quantities), changing);
        model = new(points, runner, varied, options.UsesAbsoluteErrors, cancellation);
    }

    public Fit Fit()
    {
        var before = new Validator(points, runner, cancellation).InFull();
        double[] startValues = [.. varied.Select(coefficient => coefficient.Start)];
        var startsFromOld = varied.All(coefficient => coefficient.Start == coefficient.Coefficient.Number);
        var atStart = (startsFromOld ? before : ErrorsWith(startValues)).EnsureHasPoints();

        var quantities = QuantitiesToFit(atStart);
        var observations = ObservationsOf(quantities);
        var problem = model.ProblemOf(observations);
        var start = problem.At(startValues) ?? throw FitMessages.CannotStart.Stop(options.Place);
        var judge = new FitJudge(problem, new Solver(problem).Solve(start));

        var fit = new Fit(judge.Outcome, options, before)
        {
            Count = observations.Length,
            Coefficients = [.. varied.Select(coefficient => new FittedCoefficient(coefficient.Coefficient))],
            Findings = judge.Findings,
        };
        return judge.Outcome == FitOutcome.Converged ? WithValues(fit, problem, observations, judge) : fit;
    }

    private Fit WithValues(Fit fit, LeastSquares problem, Observation[] observations, FitJudge judge)
    {
        var values = Rounded(problem, judge.Values);
        FittedCoefficient WithValue(FittedCoefficient coefficient, int index) =>
            coefficient with
            {
                Value = judge.Idle.Contains(index) ? null : values[index],
                StandardError = judge.StandardErrorOf(index),
                Margin = judge.MarginOf(index),
            };

        var crossValidation = new CrossValidation(model, observations, judge);
        var leftOutErrors = crossValidation.Run();
        var errors = ErrorsWith(values);
        var after = fit.Before with
        {
            Quantities = errors.Quantities,
            LeftOut = errors.LeftOut,
            OutsideRanges = errors.OutsideRanges,
        };
        return fit with
        {
            Coefficients = [.. fit.Coefficients.Select(WithValue)],
            After = after,
            Findings = [.. fit.Findings, .. SuspectPoints.In(after)],
            LeftOutErrors = leftOutErrors ?? [],
            Folds = leftOutErrors is null ? 0 : crossValidation.Folds,
            Notes = [.. NotesOn(problem.At(values)!, hasLeftOutErrors: leftOutErrors is not null)],
            Ranges = FittedRanges.Of(points, fit.Before.Inputs, observations),
        };
    }

    private Validation ErrorsWith(double[] values)
    {
        runner.Pack = model.PackWith(values);
        return new Validator(points, runner, cancellation).Errors();
    }

    // The errors of a result that no coefficient can change would only inflate the standard errors.
    private List<MeasuredQuantity> QuantitiesToFit(Validation validation)
    {
        var changing = varied.Select(coefficient => coefficient.Coefficient.Item).ToHashSet();
        bool CanChange(MeasuredQuantity quantity) =>
            Validator.SourcesOf(points, [quantity.Name]).Any(item => changing.Contains(item.Name));

        var measured = validation.Quantities.Where(quantity => quantity.Points.Count > 0).ToList();
        var quantities = measured.Exists(CanChange) ? measured.FindAll(CanChange) : measured.GetRange(0, 1);
        var units = quantities.DistinctBy(quantity => quantity.Heading.Unit.Name).Count();
        if (options.UsesAbsoluteErrors && units > 1)
            throw FitMessages.MixedUnits.Stop(null, string.Join(", ", quantities.Select(quantity => quantity.Name)));
        return quantities;
    }

    private Observation[] ObservationsOf(List<MeasuredQuantity> quantities)
    {
        List<Observation> observations = [];
        foreach (var quantity in quantities)
        {
            var cell = runner.Layout.Values.IndexOf(quantity.Name);
            var usable = quantity.Points.Where(point => options.UsesAbsoluteErrors || point.Error is not null);
            observations.AddRange(
                usable.Select(point => new Observation(point.Index, quantity.Name, cell, point.Measured))
            );
        }
        if (observations.Count == 0)
            throw FitMessages.OnlyZeros.Stop(null);
        return [.. observations.OrderBy(observation => observation.Point)];
    }

    /// <summary>The values with as few digits as do no harm. They are the ones that are reported and written.</summary>
    private static double[] Rounded(LeastSquares problem, double[] values)
    {
        var exact = problem.At(values)!;
        for (var digits = LeastDigits; digits < NumberText.AllDigits; digits++)
        {
            var rounded = Array.ConvertAll(values, value => NumberText.Round(value, digits));
            var mostSum = (exact.SumOfSquares * (1 + 1e-6)) + Math.Pow(1e-7 * problem.Size, 2);
            if (problem.At(rounded) is { } trial && trial.SumOfSquares <= mostSum)
                return trial.Values;
        }
        return values;
    }

    private IEnumerable<LocalizedText> NotesOn(Trial trial, bool hasLeftOutErrors)
    {
        if (!hasLeftOutErrors)
            yield return FitTexts.NoLeftOutErrors;

        // Dividing by a noisy measurement gives low readings more weight. With many points that outgrows the interval.
        var variance = trial.SumOfSquares / trial.Errors.Length;
        var lean = 2 * variance;
        var usualMargin = 2 * Math.Sqrt(variance / trial.Errors.Length);
        if (!options.UsesAbsoluteErrors && lean > usualMargin && lean > 0.001)
            yield return FitTexts.ReadsLow.With(NumberText.Share(lean));
    }
}
