using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Remarks;
using TrayRules.Rules;

namespace TrayRules.Running;

/// <summary>Checks given values against each other, before anything is calculated from them.</summary>
internal sealed class InputValidator
{
    private readonly Pack pack;
    private readonly GivenValues given;
    private Calculator calculator;

    private InputValidator(Pack pack, GivenValues given)
    {
        this.pack = pack;
        this.given = given;
        calculator = new(pack, given);
    }

    /// <summary>Turns each faulty value into an error, so that what follows from it is not reported too.</summary>
    public static void Validate(Pack pack, GivenValues given)
    {
        var validator = new InputValidator(pack, given);
        validator.RefuseOutOfBoundsOrDisagreeing();
        validator.RefuseImpossible();
    }

    private void RefuseOutOfBoundsOrDisagreeing()
    {
        foreach (var input in pack.Inputs)
        {
            if (KnownValueOf(input) is not { } typed)
                continue;
            var outOfBounds = calculator.CheckBounds(input, typed.Value, calculator.Root, typed.Typed.Location);
            if ((outOfBounds ?? Disagreement(input, typed)) is { } error)
                Refuse(input, typed, error);
        }
    }

    private void RefuseImpossible()
    {
        // What is impossible by itself goes first, or it would be blamed on the values that are compared with it.
        var impossibleAlone = pack.Inputs.Where(IsImpossibleAlone).ToList();
        foreach (var input in impossibleAlone.Union(pack.Inputs))
        {
            if (KnownValueOf(input) is { } typed && new RemarkWriter(calculator).Impossibility(input) is { } error)
                Refuse(input, typed, error);
        }
    }

    private GivenValue? KnownValueOf(Input input) =>
        given.Values.TryGetValue(input, out var typed) && typed.Value.IsKnown ? typed : null;

    private void Refuse(Input input, GivenValue typed, Diagnostic error)
    {
        given.Diagnostics.Add(error);
        given.Values[input] = typed with { Value = Value.Error(error) };

        // The old calculator remembers what it worked out from the refused value.
        calculator = new(pack, given);
    }

    private bool IsImpossibleAlone(Input input)
    {
        if (!given.Values.ContainsKey(input))
            return false;
        foreach (var remark in input.Heading.Remarks)
        {
            if (remark is not { IsError: true, When: { } condition })
                continue;
            var readsNothingElse = condition.Names().All(name => name.Name == input.Name);
            if (readsNothingElse && calculator.Evaluate(condition, calculator.Root, input.Name).Value == Value.True)
                return true;
        }
        return false;
    }

    /// <summary>An error if a given value differs from what the other given values make it.</summary>
    private Diagnostic? Disagreement(Input input, GivenValue typed)
    {
        if (!input.MustAgree)
            return null;
        var derived = calculator.Evaluate(input.Substitute!, calculator.Root, input.Name).Value;
        if (!derived.IsKnown)
            return null;
        if (derived.Text == typed.Value.Text && Input.Agree(typed.Value.Number, derived.Number))
            return null;

        var sources = pack.Dependencies.Of(input).Where(item => item != input && given.Values.ContainsKey(item));
        var error = InputMessages.Disagreement.At(
            typed.Typed.Location,
            input.Heading.Mention,
            input.Heading.Show(typed.Value),
            LocalizedText.Join(", ", sources.Select(item => item.Heading.Mention)),
            input.Heading.Show(derived),
            input.Name
        );
        return error with { Input = input.Name };
    }
}
