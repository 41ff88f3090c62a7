using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Rules;
using TrayRules.Sheets.Headers;
using TrayRules.Units;

namespace TrayRules.Studies.Comparing;

/// <summary>
/// A case that is written for several methods. An input goes to every method that knows it, unless it is written
/// as "method:input".
/// </summary>
internal sealed class ComparedCase(CaseFile file, IReadOnlyList<Method> methods)
{
    private IEnumerable<InputValue> AllValues =>
        file.Inputs.Concat(file.Sections.SelectMany(section => section.Inputs)).Concat(file.Overrides);

    /// <exception cref="TrayRulesException">The file has faults, or an input that no method knows.</exception>
    public void Validate()
    {
        var knownNames = methods.SelectMany(InputNamesOf).ToList();
        List<Diagnostic> faults = [.. file.Faults];
        foreach (var value in AllValues.Where(value => !knownNames.Contains(value.Name)))
        {
            var name = Message.Quote(value.Name);
            var hint = Spelling.Hint(value.Name, knownNames);
            faults.Add(InputMessages.UnknownInput.At(value.NameLocation, name, hint, methods[0].Id));
        }
        TrayRulesException.ThrowIfErrors(faults);
    }

    /// <summary>The case with only what one method knows.</summary>
    public CaseFile For(Method method)
    {
        // A workflow that no method has is left in, so that the run reports it.
        var anyHasWorkflow = methods.Any(other => other.Workflows.Contains(file.Workflow));
        var usesDefaultWorkflow = anyHasWorkflow && !method.Workflows.Contains(file.Workflow);
        return file with
        {
            Workflow = usesDefaultWorkflow ? null : file.Workflow,
            Inputs = ValuesFor(method, file.Inputs),
            Sections =
            [
                .. file.Sections.Select(section => section with { Inputs = ValuesFor(method, section.Inputs) }),
            ],
            Overrides = ValuesFor(method, file.Overrides),
        };
    }

    /// <summary>The case's map for one method, which ignores the columns that are mapped for the others.</summary>
    public List<MapEntry> MapFor(Method method)
    {
        static bool Has(Method owner, MapEntry entry) =>
            owner.Pack.Resolve(entry.Target.Replace(MapEntry.Measured, "")) is not null;

        bool IsForOthers(MapEntry entry) => !Has(method, entry) && methods.Any(other => Has(other, entry));
        return [.. file.Map.Select(entry => IsForOthers(entry) ? entry with { Text = MapEntry.Ignore } : entry)];
    }

    /// <summary>The names of the inputs for all methods that this one does not know.</summary>
    public List<string> UnusedBy(Method method)
    {
        var unused = AllValues.Where(value => !IsForOneMethod(value) && !Knows(method, value));
        return [.. unused.Select(value => value.Name).Distinct()];
    }

    private static IEnumerable<string> InputNamesOf(Method method) =>
        method.Pack.Inputs.SelectMany(input => new[] { input.Name, $"{method.Id}:{input.Name}" });

    private static bool IsForOneMethod(InputValue value) => value.Name.Contains(':');

    private static bool Knows(Method method, InputValue value) => method.Pack.Find(value.Name) is Input;

    private List<InputValue> ValuesFor(Method method, IEnumerable<InputValue> values)
    {
        var prefix = method.Id + ":";
        List<InputValue> known = [];

        // The values for one method come last, after those for all.
        foreach (var value in values.OrderBy(IsForOneMethod))
        {
            var isOwn = value.Name.StartsWith(prefix, StringComparison.Ordinal);
            var adapted = isOwn ? value with { Name = value.Name[prefix.Length..] } : WithUnit(value, method);
            if (Knows(method, adapted))
                known.Add(adapted);
        }
        return known;
    }

    // A bare number must mean the same amount to every method, whatever unit each declares.
    private InputValue WithUnit(InputValue value, Method method)
    {
        var meant = UnitMeantFor(value.Name);
        var declared = method.Pack.Find(value.Name)?.Heading.Unit;
        if (meant is null || meant.Name == declared?.Name)
            return value;
        var isBareNumber = TypedNumber.Parse(value.Text, default) is { Unit: "" };
        return isBareNumber ? value with { Text = $"{value.Text} {meant.Name}" } : value;
    }

    /// <summary>The unit of an input in the case's own method, or else in the first method that has it.</summary>
    private Unit? UnitMeantFor(string name)
    {
        var ownFirst = methods.OrderByDescending(method => method.Id == file.Method);
        var input = ownFirst.Select(method => method.Pack.Find(name)).OfType<Input>().FirstOrDefault();
        return input?.Heading.Unit;
    }
}
