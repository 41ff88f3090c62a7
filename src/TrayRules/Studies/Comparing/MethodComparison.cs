using TrayRules.Cases;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Loading.Documents;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Running;

namespace TrayRules.Studies.Comparing;

/// <summary>One case, run through several methods. Each takes the inputs that it knows.</summary>
public sealed class MethodComparison
{
    private readonly ComparedCase comparedCase;
    private readonly RunOptions options;
    private readonly StudyProgress progress;
    private readonly CancellationToken cancellation;

    internal MethodComparison(
        IReadOnlyList<Method> methods,
        CaseFile file,
        RunOptions options,
        StudyProgress progress,
        CancellationToken cancellation
    )
    {
        this.options = options;
        this.progress = progress;
        this.cancellation = cancellation;
        comparedCase = new(file, methods);
        comparedCase.Validate();

        var inputs = methods.Select(method => new ContenderInputs(method, comparedCase.For(method))).ToList();
        Contenders = inputs.ConvertAll(own => Run(own, inputs));
        Columns =
        [
            .. methods
                .SelectMany(ColumnsOf)
                .DistinctBy(heading => heading.Name)
                .Select(heading => heading.In(options.Units)),
        ];
    }

    /// <summary>The methods, in their order.</summary>
    public IReadOnlyList<Contender> Contenders { get; }

    /// <summary>What is compared, with the unit of the first method that has it.</summary>
    public IReadOnlyList<Heading> Columns { get; }

    /// <summary>A section's value in the common unit; null if it has none of that kind.</summary>
    public static ResultValue? ValueOf(SectionResult section, Heading column)
    {
        if (section.Values.GetValueOrDefault(column.Name) is not { } own || !own.Heading.Unit.Matches(column.Unit))
            return null;
        var value = own.Number is { } number ? Value.Of(own.Heading.Unit.Convert(number, column.Unit)) : own.Value;
        return new(column.Name, column, value);
    }

    /// <summary>The worst of the methods' verdicts.</summary>
    public Verdict Verdict => Verdicts.Worst(Contenders.Select(contender => contender.Result.Verdict));

    /// <summary>A section's values in the common columns, and its limiting check.</summary>
    public ResultRow RowOf(SectionResult section) =>
        new([.. Columns.Select(column => ValueOf(section, column)).OfType<ResultValue>()], section.Limiting);

    /// <summary>The case with only those of its tables and overlays that are for one of the methods.</summary>
    internal static CaseFile AttachmentsFor(Method method, IReadOnlyList<Method> all, CaseFile file)
    {
        // What fits none of the methods is left in, so that loading reports it.
        bool IsKept(Func<Method, bool> isFor) => isFor(method) || !all.Any(isFor);
        bool IsTableKept(string name) => IsKept(other => other.Pack.Find(name) is Table);
        bool IsOverlayKept(string path)
        {
            var id = Overlay.MethodOf(() => file.Open(path), path);
            return IsKept(other => other.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
        }

        return file with
        {
            Revision = method.Folder.HasId(file.Method ?? "") ? file.Revision : null,
            Tables = file.Tables.Where(table => IsTableKept(table.Key)).ToDictionary(),
            Overlays = [.. file.Overlays.Where(IsOverlayKept)],
        };
    }

    private static IEnumerable<Heading> ColumnsOf(Method method) =>
        method.Pack.Comparable.Select(name => method.Pack[name.Name].Heading with { Name = name.Name });

    private Contender Run(ContenderInputs own, List<ContenderInputs> all)
    {
        List<CaseSection> sections = [];
        List<string> borrowedNames = [];
        foreach (var (index, section) in own.Case.SectionsToRun.Index())
        {
            var borrowed = own.Borrow(index, all);
            sections.Add(section with { Inputs = [.. section.Inputs, .. borrowed] });
            borrowedNames.AddRange(borrowed.Select(value => value.Name));
        }

        var completed = own.Case with { Sections = sections };
        var result = new CaseRun(own.Method, completed, options)
        {
            Progress = progress,
            Cancellation = cancellation,
        }.Execute();
        return new(result, comparedCase.UnusedBy(own.Method), [.. borrowedNames.Distinct()]);
    }
}
