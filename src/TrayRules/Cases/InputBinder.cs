using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Cases;

/// <summary>A value from the case, converted to its input's unit; an error if it could not be read.</summary>
internal sealed record GivenValue(Value Value, InputValue Typed);

/// <summary>One section's values by input, and what was wrong with them.</summary>
internal sealed record GivenValues(
    Dictionary<Item, GivenValue> Values,
    List<Diagnostic> Diagnostics,
    SourceLocation? Location
);

/// <summary>Reads a case's typed values against a pack's inputs.</summary>
internal sealed class InputBinder
{
    private readonly Pack pack;
    private readonly Workflow workflow;
    private readonly ValueReader reader;
    private readonly List<TypedInput> common;
    private readonly List<TypedInput> overrides;

    public InputBinder(Pack pack, Workflow workflow, CaseFile file, NumberHabits sheetHabits = NumberHabits.Unknown)
    {
        this.pack = pack;
        this.workflow = workflow;

        var valuesInFile = file.Inputs.Concat(file.Sections.SelectMany(section => section.Inputs));
        var habits = HabitsOf(valuesInFile) | (sheetHabits & ~NumberHabits.ThousandsComma);
        reader = new(pack.Units, habits);
        common = ReadAll(file.Inputs, reader);

        // The file's habits say nothing about what is typed on the command line.
        var overrideReader = new ValueReader(pack.Units, HabitsOf(file.Overrides));
        overrides = ReadAll(file.Overrides, overrideReader);
    }

    public GivenValues Bind(CaseSection section)
    {
        List<Diagnostic> diagnostics = [.. section.Faults];

        // A later value beats an earlier one.
        Dictionary<Item, TypedInput> chosen = [];
        foreach (var reading in common)
            ChooseUnlessBlank(reading, chosen, diagnostics);
        foreach (var typed in section.Inputs)
            ChooseUnlessBlank(Read(typed, reader), chosen, diagnostics);
        foreach (var reading in overrides)
            Choose(reading, chosen, diagnostics);
        foreach (var swept in section.Swept)
            Choose(ReadAs(pack[swept.Name].Item, swept, reader), chosen, diagnostics);
        RemoveIgnored(chosen, section.Location, diagnostics);

        Dictionary<Item, GivenValue> values = [];
        foreach (var (input, reading) in chosen)
        {
            diagnostics.AddRange(reading.Diagnostics);
            values[input] = new(reading.Value, reading.Typed);
        }
        return new(values, diagnostics, section.Location);
    }

    private static NumberHabits HabitsOf(IEnumerable<InputValue> values) =>
        TypedNumber.HabitsOf(values.Select(value => value.Text));

    // A blank in the file leaves the earlier value in place. Only a blank override takes it away.
    private static void ChooseUnlessBlank(
        TypedInput reading,
        Dictionary<Item, TypedInput> chosen,
        List<Diagnostic> diagnostics
    )
    {
        if (!reading.IsBlank || reading.IsUnknown)
            Choose(reading, chosen, diagnostics);
    }

    private static void Choose(TypedInput reading, Dictionary<Item, TypedInput> chosen, List<Diagnostic> diagnostics)
    {
        if (reading.IsUnknown)
        {
            diagnostics.AddRange(reading.Diagnostics);

            // It stands in for the input that was meant, so that this input is not reported as missing too.
            if (reading.Input is not null)
                chosen.TryAdd(reading.Input, reading);
        }
        else if (reading.IsBlank)
            chosen.Remove(reading.Input!);
        else
            chosen[reading.Input!] = reading;
    }

    private void RemoveIgnored(
        Dictionary<Item, TypedInput> chosen,
        SourceLocation? location,
        List<Diagnostic> diagnostics
    )
    {
        List<LocalizedText> removed = [];
        foreach (var ignored in workflow.Ignores)
        {
            if (chosen.Remove(pack[ignored.Name].Item))
                removed.Add(pack[ignored.Name].Heading.MentionWithName);
        }
        if (removed.Count > 0)
        {
            var names = LocalizedText.Join(", ", removed);
            diagnostics.Add(InputMessages.Ignored.At(location, names, workflow.Name, workflow.Heading.Title));
        }
    }

    private List<TypedInput> ReadAll(IEnumerable<InputValue> values, ValueReader valueReader) =>
        [.. values.Select(value => Read(value, valueReader))];

    private TypedInput Read(InputValue typed, ValueReader valueReader) =>
        pack.Find(typed.Name) is Input input ? ReadAs(input, typed, valueReader) : UnknownInput(typed);

    private TypedInput UnknownInput(InputValue typed)
    {
        var names = pack.Inputs.Select(known => known.Name).ToList();
        var isOtherItem = pack.Find(typed.Name) is not null;
        var hint = isOtherItem ? CaseTexts.PartOfMethod : Spelling.Hint(typed.Name, names);
        var location = typed.NameLocation ?? typed.Location;
        var fault = InputMessages.UnknownInput.At(location, Message.Quote(typed.Name), hint, pack.Id);

        var nearestName = Spelling.Nearest(typed.Name, names);
        var meant = nearestName is null ? null : pack.Find(nearestName);
        return new(typed, meant, Value.Error(fault), [fault], IsUnknown: true);
    }

    private static TypedInput ReadAs(Item input, InputValue typed, ValueReader valueReader)
    {
        List<Diagnostic> found = [];
        Value? value = null;
        if (typed.Text.Trim().Length > 0)
            value = valueReader.Read(typed.Text, input.Heading, input.Heading.Mention, typed.Location, found);
        if (value is not null && input is Input { IsWhole: true } && value.Number != Math.Round(value.Number))
            found.Add(InputMessages.NotWhole.At(typed.Location, input.Heading.Mention, value.Number));

        var diagnostics = found.ConvertAll(diagnostic => diagnostic with { Input = input.Name });
        var errors = diagnostics.FindAll(diagnostic => diagnostic.IsError);
        if (value is null || errors.Count > 0)
            value = Value.Error(errors);
        return new(typed, input, value, diagnostics, IsUnknown: false);
    }

    /// <summary>One typed value, read. If its name is unknown, its input is the one that was likely meant.</summary>
    private sealed record TypedInput(
        InputValue Typed,
        Item? Input,
        Value Value,
        List<Diagnostic> Diagnostics,
        bool IsUnknown
    )
    {
        public bool IsBlank => Typed.Text.Trim().Length == 0;
    }
}
