using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Studies.Comparing;

/// <summary>
/// The inputs that one method has in each section of a comparison. A method that lacks an input can borrow it from
/// another, which derives it from what the case gives.
/// </summary>
internal sealed class ContenderInputs
{
    private readonly Workflow workflow;
    private readonly List<AvailableInputs> sections;

    /// <param name="method">The method.</param>
    /// <param name="file">The case, with only what this method knows.</param>
    public ContenderInputs(Method method, CaseFile file)
    {
        Method = method;
        Case = file;
        workflow = file.WorkflowIn(method.Pack);
        var binder = new InputBinder(method.Pack, workflow, file);
        sections = [.. file.SectionsToRun.Select(section => AvailableFrom(binder.Bind(section)))];
    }

    public Method Method { get; }

    public CaseFile Case { get; }

    /// <summary>The inputs that it lacks in a section, each from the first method that derives it.</summary>
    public List<InputValue> Borrow(int section, IEnumerable<ContenderInputs> all)
    {
        var offered = all.SelectMany(other => other.sections[section].Derived);
        var needed = offered.Where(value => Lacks(section, value.Name)).DistinctBy(value => value.Name);
        return [.. needed.Select(AsTyped)];
    }

    private static InputValue AsTyped(ResultValue value)
    {
        var number = value.Value.Format(NumberText.AllDigits, Language.English);
        return new(value.Name, $"{number} {value.Unit}".TrimEnd());
    }

    private bool Lacks(int section, string name) =>
        Method.Pack.Find(name) is Input
        && !sections[section].Names.Contains(name)
        && !workflow.Ignores.Any(ignored => ignored.Name == name);

    private AvailableInputs AvailableFrom(GivenValues given)
    {
        var calculator = new Calculator(Method.Pack, given);
        List<ResultValue> derived = [];
        foreach (var input in Method.Pack.Inputs.Where(input => input.MustAgree && !given.Values.ContainsKey(input)))
        {
            var value = new ResultValue(input.Name, input.Heading, calculator.Read(input.Name, calculator.Root).Value);
            if (value.Number is not null)
                derived.Add(value);
        }

        var givenNames = given.Values.Keys.Select(input => input.Name);
        var derivedNames = derived.Select(value => value.Name);
        return new([.. givenNames, .. derivedNames], derived);
    }

    /// <summary>The inputs that a method has for one section, and those of them that it derives from others.</summary>
    private sealed record AvailableInputs(List<string> Names, List<ResultValue> Derived);
}
