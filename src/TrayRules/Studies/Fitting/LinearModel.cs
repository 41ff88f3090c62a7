using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace TrayRules.Studies.Fitting;

/// <summary>
/// The errors near one trial, taken as linear in the coefficients. Each coefficient is scaled by its own effect, so
/// their sizes and units play no part.
/// </summary>
internal sealed class LinearModel
{
    /// <summary>
    /// A direction with less than this share of the strongest effect is lost in the noise of the slopes.
    /// </summary>
    private const double LeastEffect = 2e-7;

    /// <summary>A coefficient takes part in a direction if it makes up this much of it.</summary>
    private const double LeastPart = 0.01;

    private readonly Trial trial;
    private readonly List<double> scales = [];

    /// <summary>The effect of each direction, strongest first.</summary>
    private readonly double[] effects = [];

    /// <summary>A row for each direction, and a column for each free coefficient.</summary>
    private readonly Matrix<double>? directions;

    /// <summary>How much of the errors lies along each direction.</summary>
    private readonly double[] errorsAlong = [];

    /// <param name="problem">The problem.</param>
    /// <param name="trial">The trial.</param>
    /// <param name="movable">The coefficients that may move.</param>
    public LinearModel(LeastSquares problem, Trial trial, IEnumerable<int> movable)
    {
        this.trial = trial;
        List<double[]> columns = [];
        foreach (var index in movable)
        {
            var slopes = Slopes.Of(problem, trial, index);
            var scale = Math.Sqrt(LeastSquares.SumOfSquares(slopes));
            if (scale == 0 || !double.IsFinite(scale))
                Flat.Add(index);
            else if (PressesOnBound(problem.Varied[index], trial.Values[index], slopes))
                OnBound.Add(index);
            else
            {
                Free.Add(index);
                scales.Add(scale);
                columns.Add(Array.ConvertAll(slopes, slope => slope / scale));
            }
        }
        if (Free.Count == 0)
            return;

        // QR first, because a full SVD would make a square matrix as large as the number of points.
        var triangle = Triangle([.. columns, trial.Errors]);
        var svd = triangle.SubMatrix(0, Free.Count, 0, Free.Count).Svd();
        effects = svd.S.ToArray();
        directions = svd.VT;
        errorsAlong = svd.U.TransposeThisAndMultiply(triangle.Column(Free.Count, 0, Free.Count)).ToArray();
    }

    /// <summary>The coefficients that a step moves.</summary>
    public List<int> Free { get; } = [];

    /// <summary>Those whose small changes do nothing.</summary>
    public List<int> Flat { get; } = [];

    /// <summary>Those that would go past a bound.</summary>
    public List<int> OnBound { get; } = [];

    /// <summary>By how much an undamped step would lower the sum of squares, if the errors were linear.</summary>
    public double ExpectedGain => Known.Sum(direction => errorsAlong[direction] * errorsAlong[direction]);

    /// <summary>Groups of coefficients that can change together without changing any error.</summary>
    public List<int> Inseparable
    {
        get
        {
            var lost = Enumerable.Range(0, Free.Count).Except(Known).ToList();
            bool TakesPart(int column) =>
                lost.Exists(direction => Math.Abs(directions![direction, column]) > LeastPart);
            return [.. Free.Where((_, column) => TakesPart(column))];
        }
    }

    private IEnumerable<int> Known =>
        Enumerable.Range(0, Free.Count).Where(direction => effects[direction] > LeastEffect * effects[0]);

    /// <summary>The values after a step of Levenberg and Marquardt. More damping makes it shorter and safer.</summary>
    public double[] Step(double damping)
    {
        double[] values = [.. trial.Values];
        foreach (var direction in Known)
        {
            var effect = effects[direction];
            var length = -errorsAlong[direction] * effect / ((effect * effect) + damping);
            foreach (var (column, index) in Free.Index())
                values[index] += length * directions![direction, column] / scales[column];
        }
        return values;
    }

    /// <summary>The covariance of two free coefficients, if each error has a variance of 1.</summary>
    public double Covariance(int first, int second)
    {
        var row = Free.IndexOf(first);
        var column = Free.IndexOf(second);
        double Part(int direction) =>
            directions![direction, row] * directions[direction, column] / (effects[direction] * effects[direction]);
        return Known.Sum(Part) / scales[row] / scales[column];
    }

    private static Matrix<double> Triangle(List<double[]> columns)
    {
        // With fewer points than columns, rows of zeros are added. They change nothing.
        var rowCount = Math.Max(columns[0].Length, columns.Count);
        var cells = new double[rowCount * columns.Count];
        foreach (var (index, column) in columns.Index())
            column.CopyTo(cells, index * rowCount);
        return Matrix<double>.Build.Dense(rowCount, columns.Count, cells).QR(QRMethod.Thin).R;
    }

    private bool PressesOnBound(VariedCoefficient varied, double value, double[] slopes)
    {
        if (value > varied.Least && value < varied.Greatest)
            return false;
        var gradient = slopes.Zip(trial.Errors, (slope, error) => slope * error).Sum();
        return value <= varied.Least ? gradient > 0 : gradient < 0;
    }
}
