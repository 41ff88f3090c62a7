using TrayRules.Cases;
using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Studies.Explaining;

/// <summary>Nudges each number that a node rests on, and sees what the node does.</summary>
internal sealed class SensitivityStudy(Explainer explainer, TraceNode target)
{
    /// <summary>How far from an input's value a step still counts as near.</summary>
    public const double Reach = 0.05;

    /// <summary>The relative change over which a slope is taken.</summary>
    private const double Nudge = 1e-6;
    private const int Halvings = 7;
    private const double LeastElasticityListed = 5e-4;

    /// <summary>Elasticities that agree to so many decimals keep their order, whatever the rounding noise.</summary>
    private const int DecimalsCompared = 4;

    private readonly Pack pack = explainer.Pack;
    private readonly List<TraceNode> upstream = [.. target.Upstream()];
    private readonly TraceDecisions decisions = new(target);

    /// <summary>Runs the section with one number multiplied by a factor, and gives the node from that run.</summary>
    private delegate TraceNode? ScaledRun(double factor);

    public List<Sensitivity> Run()
    {
        List<Sensitivity> all = [.. StudyInputs(), .. StudyConstants(), .. ColumnsRead().Select(StudyColumn)];
        var listed = all.Where(one => SizeOf(one) >= LeastElasticityListed || one.Steps.Count > 0);
        return [.. listed.OrderByDescending(one => Math.Round(SizeOf(one), DecimalsCompared))];
    }

    private static double SizeOf(Sensitivity sensitivity) => Math.Abs(sensitivity.Elasticity ?? 0);

    private static double? NumberOf(TraceNode? node) =>
        node?.Kind switch
        {
            TraceKind.Check => node.Check!.Utilization,
            TraceKind.Table or TraceKind.Search or null => null,
            _ => node.Values.Count > 0 ? node.Values[0].Number : null,
        };

    private static Value Scaled(Value value, double factor) => Value.Of(value.Number * factor);

    private static Table Scaled(Table table, int column, double factor)
    {
        List<Row> rows = [];
        foreach (var row in table.Rows)
        {
            Value[] cells = [.. row.Cells];
            cells[column] = Scaled(cells[column], factor);
            rows.Add(new(row.Location, cells));
        }
        return new(table.Heading, table.Keys, table.Columns, rows);
    }

    private IEnumerable<Sensitivity> StudyInputs()
    {
        // A search hides which inputs its candidates read, so with one upstream all are tried.
        var restsOnSearch = upstream.Exists(node => node.Kind == TraceKind.Search);
        foreach (var (input, given) in explainer.Given().Values)
        {
            var mayMatter = restsOnSearch || upstream.Exists(node => node.Item == input);
            if (mayMatter && given.Value.Kind == ValueKind.Number)
                yield return StudyInput(input, given);
        }
    }

    private Sensitivity StudyInput(Item input, GivenValue given)
    {
        TraceNode? RunScaled(double factor)
        {
            var changed = explainer.Given();
            changed.Values[input] = given with { Value = Scaled(given.Value, factor) };
            return explainer.Try(pack, changed);
        }

        return Study(input.Name, input.Heading, isInput: true, RunScaled);
    }

    private IEnumerable<Sensitivity> StudyConstants()
    {
        var constants = upstream.Select(node => node.Item).OfType<Constant>().Distinct();
        return constants.Where(constant => constant.Value.Kind == ValueKind.Number).Select(StudyConstant);
    }

    private Sensitivity StudyConstant(Constant constant)
    {
        TraceNode? RunScaled(double factor)
        {
            var changed = new Constant(constant.Heading, Scaled(constant.Value, factor));
            return explainer.Try(pack.With(changed), explainer.Given());
        }

        return Study(constant.Name, constant.Heading, isInput: false, RunScaled);
    }

    /// <summary>The columns of numbers that were read upstream, other than keys.</summary>
    private IEnumerable<StudiedColumn> ColumnsRead()
    {
        var formulas = upstream.SelectMany(node => node.Conditions.Append(node.Formula));
        var operands = formulas.SelectMany(formula => formula?.Operands ?? []);
        List<StudiedColumn> columns = [];
        foreach (var operand in operands.Where(operand => operand.Value.Number is not null))
        {
            var path = pack[operand.Value.Name];
            if (path.Item is Table table && path.Column >= table.Keys.Count)
                columns.Add(new(table, path.Column));
        }
        return columns.Distinct();
    }

    private Sensitivity StudyColumn(StudiedColumn column)
    {
        TraceNode? RunScaled(double factor)
        {
            var changed = Scaled(column.Table, column.Index, factor);
            return explainer.Try(pack.With(changed), explainer.Given());
        }

        var heading = column.Table.Columns[column.Index];
        return Study($"{column.Table.Name}.{heading.Name}", heading, isInput: false, RunScaled);
    }

    private Sensitivity Study(string name, Heading heading, bool isInput, ScaledRun run)
    {
        List<double> slopes = [];
        List<NearStep> steps = [];
        int[] directions = [-1, 1];
        foreach (var direction in directions)
        {
            var change = direction * Nudge;
            var nudged = run(1 + change);
            if (decisions.FirstChangedIn(nudged) is { } switched)
            {
                // The slope is taken on the other side only: across a step it would mean nothing.
                steps.Add(new(change, switched));
                continue;
            }
            if (NumberOf(nudged) is { } moved && NumberOf(target) is { } original && original != 0)
                slopes.Add((moved - original) / original / change);
            if (isInput && FindStep(run, direction * Reach) is { } step)
                steps.Add(step);
        }

        double? elasticity = slopes.Count > 0 ? slopes.Average() : null;
        return new(name, heading, isInput, elasticity, isInput ? steps : []);
    }

    /// <summary>Null if all decisions are the same at the greatest change.</summary>
    private NearStep? FindStep(ScaledRun run, double greatestChange)
    {
        if (decisions.FirstChangedIn(run(1 + greatestChange)) is not { } nearest)
            return null;

        bool DecidesTheSame(double change)
        {
            var switched = decisions.FirstChangedIn(run(1 + change));
            nearest = switched ?? nearest;
            return switched is null;
        }

        var step = new Bracket(0, greatestChange).Narrowed(Halvings, DecidesTheSame);
        return new(step.Middle, nearest);
    }

    private sealed record StudiedColumn(Table Table, int Index);
}
