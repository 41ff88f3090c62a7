using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Results;

/// <summary>Something that the method says about a run or a section.</summary>
public sealed record ResultRemark
{
    internal ResultRemark(RemarkKind kind, string? id, string? item, LocalizedText text)
    {
        Kind = kind;
        Id = id;
        Item = item;
        Text = text;
    }

    /// <summary>What kind of remark it is.</summary>
    public RemarkKind Kind { get; }

    /// <summary>The pack's label for it, such as <c>E1</c>.</summary>
    public string? Id { get; }

    /// <summary>The name of the item that carries it.</summary>
    public string? Item { get; }

    /// <summary>The text.</summary>
    public LocalizedText Text { get; internal init; }

    /// <summary>A short name for it, for a table with a row per section: its item, or else its place.</summary>
    public string Key { get; internal init; } = "";

    /// <summary>Nobody should read the verdict without it.</summary>
    public bool IsBesideVerdict { get; internal init; }

    /// <summary>It is about the method, so it holds for the run and not for one section.</summary>
    public bool IsAboutMethod => Remark.IsAbout(Kind);
}

internal static class ResultRemarks
{
    /// <summary>Each once, by kind and then by label, with A2 before A10.</summary>
    public static IEnumerable<ResultRemark> InReadingOrder(this IEnumerable<ResultRemark> remarks) =>
        remarks
            .DistinctBy(remark => remark.Text)
            .OrderBy(remark => Remark.ReadingOrder(remark.Kind, remark.Id), StringComparer.Ordinal);
}
