using MathNet.Numerics.Distributions;
using TrayRules.Diagnostics;

namespace TrayRules.Studies.Fitting;

/// <summary>Says what the end of a search is worth: which values the data determine, and how closely.</summary>
internal sealed class FitJudge
{
    private const double Confidence = 0.95;
    private const double HighCorrelation = 0.95;
    private const int AdvisedPointsPerCoefficient = 3;

    /// <summary>A value is tried this many times larger, to see whether the data hold it back at all.</summary>
    private const double RunawayFactor = 1000;

    private readonly LeastSquares problem;
    private readonly Landing landing;
    private readonly LinearModel model;
    private readonly Dictionary<int, Plateau> plateaus;

    /// <summary>Coefficients that act in steps wider than their interval would be, as under floor().</summary>
    private readonly List<int> stepped = [];

    public FitJudge(LeastSquares problem, Landing landing)
    {
        this.problem = problem;
        this.landing = landing;
        model = new(problem, landing.Trial, problem.Indexes);
        plateaus = model.Flat.ToDictionary(
            index => index,
            index => new CoefficientScan(problem, Trial, index).FindPlateau()
        );
        Idle = model.Flat.FindAll(IsIdle);
        Switches = model.Flat.FindAll(index => !Idle.Contains(index) && plateaus[index].IsBounded);
        Values = [.. problem.Indexes.Select(ValueOf)];

        ReportIdle();
        Outcome = FindOutcome();
        if (Outcome != FitOutcome.Converged)
            return;
        FindSteps();
        ReportDoubts();
    }

    public FitOutcome Outcome { get; }

    public List<Diagnostic> Findings { get; } = [];

    /// <summary>The coefficients that the data say nothing about. They keep their old values.</summary>
    public List<int> Idle { get; }

    /// <summary>Those that only move points from one branch to another.</summary>
    public List<int> Switches { get; }

    public double[] Values { get; }

    private Trial Trial => landing.Trial;

    // With exact data the last steps fail by rounding alone.
    private bool HasJumped =>
        landing.End == DescentEnd.AtJump && Trial.SumOfSquares > Math.Pow(1e-10 * problem.Size, 2);

    private int Count => Trial.Errors.Length;

    private int ActiveCount => problem.Varied.Count - Idle.Count;

    private int DegreesOfFreedom => Count - model.Free.Count - Switches.Count;

    /// <summary>Null if the coefficient is idle, a switch, acts in steps or is on a bound.</summary>
    public double? StandardErrorOf(int index)
    {
        if (!model.Free.Contains(index) || stepped.Contains(index))
            return null;
        return Math.Sqrt(model.Covariance(index, index) * Trial.SumOfSquares / DegreesOfFreedom);
    }

    public double? MarginOf(int index) =>
        StandardErrorOf(index) * StudentT.InvCDF(0, 1, DegreesOfFreedom, (1 + Confidence) / 2);

    private double OldOf(int index) => problem.Varied[index].Coefficient.Number;

    private bool IsOldValueAsGood(int index) =>
        OldOf(index) >= plateaus[index].Least && OldOf(index) <= plateaus[index].Greatest;

    private bool IsIdle(int index) => !plateaus[index].IsBounded && IsOldValueAsGood(index);

    // Nothing tells one value on a plateau from another, so the old one stays if it can.
    private double ValueOf(int index)
    {
        if (!plateaus.TryGetValue(index, out var plateau))
            return Trial.Values[index];
        if (IsOldValueAsGood(index))
            return OldOf(index);
        return plateau.IsBounded ? (plateau.Least + plateau.Greatest) / 2 : Trial.Values[index];
    }

    private string NamesOf(IEnumerable<int> indexes) =>
        string.Join(", ", indexes.Select(index => problem.Varied[index].Name));

    private LocalizedText Show(int index, double value) =>
        problem.Varied[index].Coefficient.Heading.Unit.Show(value, NumberText.SummaryDigits);

    private void Report(Message message, params object?[] arguments) => Findings.Add(message.At(null, arguments));

    private void ReportIdle()
    {
        var withNoEffect = Idle.FindAll(index => plateaus[index].IsEndless);
        if (withNoEffect.Count > 0)
            Report(FitMessages.NoEffect, NamesOf(withNoEffect));
        foreach (var index in Idle.Except(withNoEffect))
            Report(FitMessages.NoEffectNearby, NamesOf([index]), OpenRangeOf(index));
    }

    private LocalizedText OpenRangeOf(int index)
    {
        var (least, greatest) = plateaus[index];
        return double.IsFinite(least)
            ? FitTexts.Above.With(Show(index, least))
            : FitTexts.Below.With(Show(index, greatest));
    }

    private FitOutcome FindOutcome()
    {
        if (ActiveCount == 0)
            return FitOutcome.NoEffect;
        if (Count <= ActiveCount)
        {
            Report(FitMessages.TooFewPoints, Count, ActiveCount, AdvisedPointsPerCoefficient * ActiveCount);
            return FitOutcome.TooFewPoints;
        }

        var inseparable = model.Inseparable;
        var cause = CauseOfNoRest();
        if (cause is not null)
            Report(FitMessages.NotConverged, cause);
        if (inseparable.Count > 0)
            Report(FitMessages.Inseparable, NamesOf(inseparable));

        if (cause is not null)
            return FitOutcome.NotConverged;
        return inseparable.Count > 0 ? FitOutcome.Inseparable : FitOutcome.Converged;
    }

    /// <summary>Null if the search came to rest.</summary>
    private LocalizedText? CauseOfNoRest()
    {
        var runaways = model.Flat.Except(Idle).Except(Switches).ToList();
        if (runaways is [var first, ..])
            return FitTexts.AnyValueFits.With(NamesOf([first]), OpenRangeOf(first));

        // Coefficients that grow together in a valley with no end are no longer told apart.
        var growing = model.Free.FindAll(index =>
            HasRunAway(index) || (HasGrown(index) && model.Inseparable.Contains(index))
        );
        if (growing.Count > 0 && WereSeparableAtStart())
            return FitTexts.GrowsWithoutEnd.With(NamesOf(growing));

        var reached = LocalizedText.Join(", ", model.Free.Select(Setting));
        return landing.End switch
        {
            DescentEnd.OutOfSteps => FitTexts.StillMoving.With(reached),
            DescentEnd.AtEdge => FitTexts.AtEdge.With(reached),
            DescentEnd.AtJump when HasJumped && HardlySeparablePairs().Any() => FitTexts.Stuck.With(reached),
            _ => null,
        };
    }

    // If they were inseparable from the start, it is that which must be reported, however far they went.
    private bool WereSeparableAtStart()
    {
        var start = problem.At([.. problem.Varied.Select(varied => varied.Start)])!;
        return new LinearModel(problem, start, problem.Indexes).Inseparable.Count == 0;
    }

    private LocalizedText Setting(int index) =>
        LocalizedText.Same("{0} = {1}").With(NamesOf([index]), Show(index, Trial.Values[index]));

    private bool HasGrown(int index) =>
        Math.Abs(Trial.Values[index]) > RunawayFactor * Math.Abs(problem.Varied[index].Start);

    private bool HasRunAway(int index)
    {
        if (!HasGrown(index) || problem.Varied[index].Start == 0)
            return false;
        var larger = problem.With(Trial, index, RunawayFactor * Trial.Values[index]);
        return larger is not null
            && larger.Values[index] != Trial.Values[index]
            && !problem.IsClearlyBetter(Trial, larger);
    }

    private void FindSteps()
    {
        foreach (var index in model.Free)
        {
            var scan = new CoefficientScan(problem, Trial, index);
            if (!scan.IsOnStep())
                continue;
            var plateau = scan.FindPlateau();
            if (!plateau.IsBounded || plateau.Greatest - plateau.Least <= 2 * MarginOf(index))
                continue;
            plateaus[index] = plateau;
            stepped.Add(index);
        }
    }

    private void ReportDoubts()
    {
        foreach (var index in model.OnBound)
            Report(FitMessages.OnBound, NamesOf([index]), Show(index, BoundAt(index)));
        foreach (var index in Switches.Concat(stepped))
        {
            var (least, greatest) = plateaus[index];
            Report(FitMessages.OnlySwitches, NamesOf([index]), Show(index, least), Show(index, greatest));
        }
        if (HasJumped)
            Report(FitMessages.AtJump);
        if (Count < AdvisedPointsPerCoefficient * ActiveCount)
            Report(FitMessages.FewPoints, Count, ActiveCount, AdvisedPointsPerCoefficient * ActiveCount);
        ReportLooseValues();
    }

    // A value stays a hair away from a strict bound, such as "above: 0". It is the bound itself that people know.
    private double BoundAt(int index)
    {
        var value = Trial.Values[index];
        return Math.Abs(value) < 1e-8 * Math.Abs(OldOf(index)) ? 0 : value;
    }

    private void ReportLooseValues()
    {
        HashSet<int> explained = [];
        foreach (var (first, second) in HardlySeparablePairs())
        {
            var correlation = Math.Round(Correlation(first, second), 4);
            Report(FitMessages.HardlySeparable, NamesOf([first]), NamesOf([second]), correlation);
            explained.UnionWith([first, second]);
        }

        bool IsLoose(int index) => MarginOf(index) > Math.Max(Math.Abs(Values[index]), Math.Abs(OldOf(index)));
        foreach (var index in model.Free.Except(explained).Where(IsLoose))
            Report(FitMessages.Loose, NamesOf([index]));
    }

    // A high correlation alone is no fault: precise data can still fix both values.
    private IEnumerable<IndexPair> HardlySeparablePairs()
    {
        var loose = model.Free.FindAll(index => MarginOf(index) > Math.Abs(Values[index]) / 2);
        return from first in model.Free
            from second in model.Free
            where first < second && (loose.Contains(first) || loose.Contains(second))
            where Math.Abs(Correlation(first, second)) >= HighCorrelation
            select new IndexPair(first, second);
    }

    private double Correlation(int first, int second) =>
        model.Covariance(first, second)
        / Math.Sqrt(model.Covariance(first, first))
        / Math.Sqrt(model.Covariance(second, second));

    private readonly record struct IndexPair(int First, int Second);
}
