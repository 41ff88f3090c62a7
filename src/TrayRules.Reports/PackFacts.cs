using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Reports;

/// <summary>What descriptions of a pack say about it, whatever their format.</summary>
internal static class PackFacts
{
    /// <summary>An input's choices, bounds and fallback, in words.</summary>
    public static string Terms(Input input, Language language)
    {
        var heading = input.Heading;
        List<string> terms = [];
        foreach (var bound in heading.Bounds?.Bounds ?? [])
            terms.Add(bound.Describe(heading).In(language));

        if (heading.Choices is { IsOpen: false } choices)
            terms.Add(string.Join(", ", choices.Keys));

        if (input.Substitute is { } substitute)
        {
            var template = input.MustAgree ? ReportTexts.OrDerivedFrom : ReportTexts.DefaultValue;
            terms.Add(template.Format(language, substitute));
        }

        if (input.IsOptional)
            terms.Add(ReportTexts.Optional.In(language));
        return string.Join("; ", terms);
    }
}
