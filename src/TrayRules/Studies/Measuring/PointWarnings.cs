using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Studies.Measuring;

/// <summary>Gathers points by their warnings. Compiled code words none, so each is worded at its first point.</summary>
internal sealed class PointWarnings(PointSet points, PointRunner runner)
{
    private readonly OrderedDictionary<string, List<int>> pointsByKey = [];

    public void Add(int point, IEnumerable<string> keys)
    {
        foreach (var key in keys)
        {
            pointsByKey.TryAdd(key, []);
            pointsByKey[key].Add(point);
        }
    }

    public List<PointWarning> Worded() => WordedBy(WarningAt);

    /// <param name="wording">Gives the text for a key at a point.</param>
    public List<PointWarning> WordedBy(Func<string, int, LocalizedText> wording)
    {
        List<PointWarning> worded = [];
        foreach (var (key, withIt) in pointsByKey)
            worded.Add(new(key, wording(key, withIt[0]), withIt.ConvertAll(points.NameOf)));
        return worded;
    }

    private LocalizedText WarningAt(string key, int point)
    {
        var remarks = runner.Interpret(point).Result.Remarks;
        var warnings = remarks.Where(remark => remark.Kind == RemarkKind.Warning && remark.Key == key);
        return LocalizedText.Join(" ", warnings.Select(warning => warning.Text));
    }
}
