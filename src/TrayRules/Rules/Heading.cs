using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Units;

namespace TrayRules.Rules;

/// <summary>What every named thing in a pack says about itself.</summary>
public sealed record Heading
{
    internal Heading(string name, SourceLocation location, LocalizedText title)
    {
        Name = name;
        Location = location;
        Title = title;
    }

    /// <summary>The name that rules and cases use.</summary>
    public string Name { get; internal init; }

    /// <summary>Where it is defined.</summary>
    public SourceLocation Location { get; internal init; }

    /// <summary>Its title.</summary>
    public LocalizedText Title { get; internal init; }

    /// <summary>Its symbol in the standard.</summary>
    public LocalizedText? Symbol { get; internal init; }

    /// <summary>The clause or equation of the standard.</summary>
    public LocalizedText? Reference { get; internal init; }

    /// <summary>What the pack says on it.</summary>
    public IReadOnlyList<Remark> Remarks { get; internal init; } = [];

    /// <summary>The unit of its value.</summary>
    public Unit Unit { get; internal init; } = Unit.None;

    /// <summary>Set where the value is a word and not a number.</summary>
    public ChoiceSet? Choices { get; internal init; }

    /// <summary>Limits that a given value must keep.</summary>
    public Interval? Bounds { get; internal init; }

    /// <summary>Limits outside which the method still calculates, with a warning.</summary>
    public Interval? Valid { get; internal init; }

    /// <summary>Other column headers that mean this item.</summary>
    internal IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Set for a column of measurements: the name of the result that was measured.</summary>
    internal string? Measures { get; init; }

    /// <summary>With its unit spelt for print.</summary>
    public Heading Typeset => this with { Unit = Unit.Typeset };

    /// <summary>
    /// What a message calls it. A name reads as English words, so Russian takes the title, where there is one.
    /// </summary>
    public LocalizedText Mention => new(Name, Title.Russian == Name ? Name : $"«{Title.Russian}»");

    /// <summary>The same with the name in brackets, for a reader who may have to type it in a file.</summary>
    public LocalizedText MentionWithName => new(Name, Title.Russian == Name ? Name : $"«{Title.Russian}» ({Name})");

    /// <summary>As "Weir load, m3/(m*h)".</summary>
    public LocalizedText AxisTitle =>
        Unit.Name.English.Length == 0 ? Title : LocalizedText.Join(", ", [Title, Unit.Name]);

    /// <summary>As "Downcomer backup (15)" or "Working point [section 3]".</summary>
    public LocalizedText Cited => Reference is null ? Title : LocalizedText.Join(" ", [Title, Bracketed(Reference)]);

    /// <summary>A reference in brackets. The number of an equation has its own already.</summary>
    public static LocalizedText Bracketed(LocalizedText reference) =>
        LocalizedText.From(language =>
            reference.In(language) is ['(', ..] ? reference.In(language) : $"[{reference.In(language)}]"
        );

    /// <summary>A value of this item with its unit, or the title of a word.</summary>
    public LocalizedText Show(Value value, int digits = NumberText.TraceDigits) =>
        value.Kind switch
        {
            ValueKind.Number => Unit.Show(value.Number, digits),
            ValueKind.Text when Choices?.Find(value.Text) is { } choice => choice.Title,
            _ => LocalizedText.From(language => value.Format(digits, language)),
        };
}
