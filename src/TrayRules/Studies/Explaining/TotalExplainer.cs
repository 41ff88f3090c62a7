using TrayRules.Cases;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Rules;
using TrayRules.Running;

namespace TrayRules.Studies.Explaining;

/// <summary>Explains a value or a check of the whole column, which no one section has.</summary>
internal static class TotalExplainer
{
    public static bool IsTotal(Pack pack, string name)
    {
        if (pack.Column?.Totals is null || pack.Resolve(name) is not { } path)
            return false;
        var expressions = pack.Dependencies.Of([path]).SelectMany(item => item.Expressions);
        return expressions.Any(expression => RunsOverSections(expression.Root));
    }

    /// <summary>An input that a section may give for itself, and that the totals give for the column.</summary>
    public static bool IsCount(Pack pack, string name) =>
        pack.Column?.Totals is not null && pack.CountNames.Contains(name);

    public static List<SectionExplanation> Explain(Method method, CaseFile file, string name)
    {
        var result = new CaseRun(method, file).Execute();
        if (result.Column?.Totals is not { } totals)
            return [.. result.Sections.Select(section => new SectionExplanation(section, null, []))];
        return [new(totals, Explainer.Find(totals, name), [])];
    }

    private static bool RunsOverSections(Term term) =>
        term is CallTerm { IsOverSections: true } || term.Operands.Any(RunsOverSections);
}
