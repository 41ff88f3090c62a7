using TrayRules.Diagnostics;

namespace TrayRules.Tracing;

/// <summary>The details that a trace gives on its nodes.</summary>
internal static class TraceTexts
{
    public static readonly LocalizedText DoesNotApply = new("does not apply", "не выполняется");

    public static readonly LocalizedText ChosenBySearch = new("as the search chose it", "по результату перебора");

    public static readonly LocalizedText SolvedBetween = new("solved between {0} and {1}", "корень между {0} и {1}");

    public static readonly LocalizedText GivenAs = new("given as '{0}'{1}", "задано «{0}»{1}");

    public static readonly LocalizedText Derived = new("not given, so derived", "не задано, вычислено");

    public static readonly LocalizedText Defaulted = new(
        "not given, so the default",
        "не задано, принято по умолчанию"
    );

    public static readonly LocalizedText OneRow = new("row {0}", "строка {0}");

    public static readonly LocalizedText BetweenRows = new("between the rows {0}", "между строками {0}");

    public static readonly LocalizedText NoneFound = new("none was found", "не найдено");

    public static readonly LocalizedText CandidateLeftOut = new("left out", "не рассматривается");

    public static readonly LocalizedText CandidateRejected = new("rejected", "отклонено");

    public static readonly LocalizedText CandidatePasses = new("passes", "подходит");

    public static readonly LocalizedText SolvedTogether = new(
        "solved between {0} and {1}, together with: {2}",
        "найдено между {0} и {1} совместно с величинами: {2}"
    );
}
