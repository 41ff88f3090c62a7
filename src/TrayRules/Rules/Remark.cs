using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>What kind of thing a pack has to say.</summary>
public enum RemarkKind
{
    /// <summary>Something about a section that the engineer should look into.</summary>
    Warning,

    /// <summary>Something about a section that is worth knowing.</summary>
    Note,

    /// <summary>A warning about the method's own data, given once per run.</summary>
    Notice,

    /// <summary>The pack departs from the printed standard.</summary>
    Erratum,

    /// <summary>The pack decides what the standard leaves open.</summary>
    Assumption,

    /// <summary>What to do about a check that does not pass.</summary>
    Advice,

    /// <summary>An overlay changed or added the item.</summary>
    Change,
}

/// <summary>A text that an item, a branch, a row or a step carries. It may quote values as {name}.</summary>
public sealed record Remark
{
    private static readonly RemarkKind[] KindsInReadingOrder =
    [
        RemarkKind.Warning,
        RemarkKind.Note,
        RemarkKind.Notice,
        RemarkKind.Erratum,
        RemarkKind.Assumption,
        RemarkKind.Advice,
        RemarkKind.Change,
    ];

    internal Remark(RemarkKind kind, SourceLocation location, LocalizedText text)
    {
        Kind = kind;
        Location = location;
        Text = text;
    }

    /// <summary>What kind of remark it is.</summary>
    public RemarkKind Kind { get; internal init; }

    internal SourceLocation Location { get; init; }

    /// <summary>The text.</summary>
    public LocalizedText Text { get; internal init; }

    /// <summary>The pack's label for it, such as <c>E1</c>.</summary>
    public string? Id { get; internal init; }

    /// <summary>Its condition; null if it always applies.</summary>
    public Expression? When { get; internal init; }

    internal IReadOnlyList<NameTerm> Quoted { get; init; } = [];

    /// <summary>It says that no real tray or fluid has these values, so the section gets an input error.</summary>
    public bool IsError { get; internal init; }

    /// <summary>Nobody should read the verdict without it.</summary>
    internal bool IsBesideVerdict { get; init; }

    /// <summary>It is about the method, so it holds for the run and not for one section.</summary>
    internal bool IsAboutMethod => IsAbout(Kind);

    /// <summary>For a warning that an input is outside the data of a fit, the input's name.</summary>
    internal string? FittedInput { get; init; }

    /// <summary>Like a bound, it is judged only if the case gives all that its condition reads.</summary>
    internal bool AllowsMissingInputs => IsError || FittedInput is not null;

    internal string KeyOn(string? item) => FittedInput ?? item ?? Id ?? Path.GetFileName(Location.Citation);

    internal static bool IsAbout(RemarkKind kind) =>
        kind is RemarkKind.Notice or RemarkKind.Erratum or RemarkKind.Assumption or RemarkKind.Change;

    /// <summary>A key that sorts remarks by kind and then by label, with A2 before A10.</summary>
    internal static string ReadingOrder(RemarkKind kind, string? id) =>
        $"{Array.IndexOf(KindsInReadingOrder, kind)} {id, 12}";
}
