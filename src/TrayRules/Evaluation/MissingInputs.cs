using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Evaluation;

/// <summary>Decides which input to ask for when neither it nor its fallback is there.</summary>
internal static class MissingInputs
{
    /// <summary>The substitute's value if it has one; otherwise the error that will help most.</summary>
    public static Value SubstituteOrError(Pack pack, Input input, Value? substitute, SourceLocation? location)
    {
        // With a mass flow given and its density missing, it is the density that the user must hear of.
        var errors = substitute?.Errors ?? [];
        var alternatives = MissingOptionalInputs(pack, errors);
        if (substitute is not null && alternatives.Count == 0)
            return substitute;

        var how = HowToGive(input.Heading);
        if (alternatives.Count > 0)
            how = EvaluationTexts.OrGiveOthers.With(
                how,
                LocalizedText.Join(" + ", alternatives.Select(name => pack[name].Heading.MentionWithName))
            );
        var missing = InputMessages.Missing.At(
            location,
            input.Name,
            input.Heading.Title,
            how,
            input.Heading.MentionWithName
        );
        var otherErrors = errors.Where(error => !IsMissing(error));
        return Value.Error([missing with { Input = input.Name }, .. otherErrors]);
    }

    /// <summary>True for an optional input that the case simply leaves out.</summary>
    public static bool IsLeftOut(Reading reading) =>
        reading.Path.Item is Input { IsOptional: true }
        && reading.Value.IsError
        && reading.Value.Errors.All(IsMissing)
        && reading.Source is not null;

    private static List<string> MissingOptionalInputs(Pack pack, IReadOnlyList<Diagnostic> errors)
    {
        var names = errors.Where(IsMissing).Select(error => error.Input!);
        return [.. names.Where(name => pack.Find(name) is Input { IsOptional: true })];
    }

    private static LocalizedText HowToGive(Heading heading)
    {
        if (heading.Choices is { } choices)
        {
            // A choice can be typed by its title too.
            var titles = choices.Keys.Select(key => heading.Show(Value.Of(key)).Russian);
            var words = new LocalizedText(string.Join(", ", choices.Keys), string.Join("; ", titles));
            return EvaluationTexts.GiveOneOf.With(words);
        }
        if (heading.Unit == Units.Unit.None)
            return EvaluationTexts.GiveNumber;
        return EvaluationTexts.GiveInUnit.With(heading.Unit.Name);
    }

    private static bool IsMissing(Diagnostic error) => error.Code == InputMessages.Missing.Code;
}
