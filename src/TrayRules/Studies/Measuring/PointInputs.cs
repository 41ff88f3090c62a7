using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Studies.Measuring;

/// <summary>
/// The inputs that measured points give. One that only stands in for another, as a mass flow does for a volume flow,
/// is replaced by that other, which any later case has too.
/// </summary>
internal static class PointInputs
{
    public static List<PointInput> Of(PointSet points)
    {
        var given = points.Calculator.Slots.OfType<Input>().Where(input => input.Heading.Measures is null).ToList();
        bool StandsIn(Input input) => input.IsOptional && given.Contains(input);
        List<Input> StandInsFor(Input input) => [.. InputsInFallback(points.Pack, input).Where(StandsIn)];

        var derived = points.Pack.Inputs.Where(input => StandInsFor(input).Count > 0).ToList();
        var direct = given.Except(derived).Except(derived.SelectMany(StandInsFor));
        List<PointInput> all = [.. Derived(points, derived), .. direct.Select(input => Given(points, input))];
        return all.FindAll(input => input.Values.Any(value => value is not null));
    }

    /// <summary>The choices, such as that of a correlation, that all points leave to the default.</summary>
    public static IEnumerable<PointInput> DefaultChoices(PointSet points)
    {
        var choices = points.Pack.Inputs.Where(input =>
            input is { Heading.Choices: not null, Substitute.Root: LiteralTerm }
        );
        return Derived(points, [.. choices.Except(points.Calculator.Slots.OfType<Input>())]);
    }

    private static IEnumerable<Input> InputsInFallback(Pack pack, Input input)
    {
        var names = input.MustAgree ? input.Substitute!.Names() : [];
        return pack.ItemsNamed(names.Select(name => name.Name)).OfType<Input>();
    }

    private static PointInput Given(PointSet points, Input input)
    {
        var slot = points.Calculator.Slots.IndexOf(input);
        var values = new Value?[points.Count];
        for (var point = 0; point < points.Count; point++)
            values[point] = ValueOf(points.RowOf(point)?[slot] ?? double.NaN, input);
        return new(input.Heading, values);
    }

    private static IEnumerable<PointInput> Derived(PointSet points, List<Input> inputs)
    {
        // One at a time, so that an input which cannot be derived does not take the others with it.
        foreach (var input in inputs)
        {
            var step = new Step(input.Location) { Compute = [new NameTerm(input.Location, input.Name)] };
            var runner = new PointRunner(points, new Workflow(points.Workflow.Heading, [step]));
            var cell = runner.Layout.Values.IndexOf(input.Name);
            var values = new Value?[points.Count];
            for (var point = 0; point < points.Count && cell >= 0; point++)
            {
                var isKnown = runner.IsCompiled(point) ? runner.TryCompiled(point) : runner.TryRun(point);
                values[point] = isKnown ? ValueOf(runner.Frame.Cells[cell], input) : null;
            }
            yield return new(input.Heading, values);
        }
    }

    private static Value? ValueOf(double number, Input input)
    {
        if (double.IsNaN(number))
            return null;
        return input.Heading.Choices is null ? Value.Of(number) : Value.Of(Vocabulary.WordOf(number));
    }
}
