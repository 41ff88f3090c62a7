using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Remarks;

/// <summary>The remarks about a method that many sections have in common, each once.</summary>
internal sealed class RemarkSet
{
    private readonly HashSet<LocalizedText> texts = [];
    private readonly List<ResultRemark> remarks = [];

    public void Add(IEnumerable<ResultRemark> more) => remarks.AddRange(more.Where(remark => texts.Add(remark.Text)));

    public List<ResultRemark> InReadingOrder() => [.. remarks.InReadingOrder()];
}
