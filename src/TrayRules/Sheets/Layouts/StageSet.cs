using System.Globalization;
using TrayRules.Diagnostics;

namespace TrayRules.Sheets.Layouts;

/// <summary>Stage numbers as people list them: "2-15", "2, 7, 20-29".</summary>
internal sealed class StageSet
{
    private readonly List<StageInterval> intervals = [];

    public StageSet(string text, SourceLocation place)
    {
        Text = text;
        foreach (var part in text.Replace("..", "-").Split(',', ';'))
        {
            var ends = part.Split('-', '–');
            var first = NumberOrMinusOne(ends[0]);
            var last = NumberOrMinusOne(ends[^1]);
            if (ends.Length > 2 || first < 0 || last < first)
                throw FileMessages.WrongShape.Stop(place, LayoutTexts.StageNumbers);
            intervals.Add(new StageInterval(first, last));
        }
    }

    public string Text { get; }

    public int Count => (int)Math.Min(int.MaxValue, intervals.Sum(interval => 1L + interval.Last - interval.First));

    public bool Contains(int? stage)
    {
        foreach (var interval in intervals)
        {
            if (interval.First <= stage && stage <= interval.Last)
                return true;
        }
        return false;
    }

    public bool Overlaps(StageSet other) => intervals.Exists(interval => other.intervals.Exists(interval.Overlaps));

    private static int NumberOrMinusOne(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : -1;

    private sealed record StageInterval(int First, int Last)
    {
        public bool Overlaps(StageInterval other) => First <= other.Last && other.First <= Last;
    }
}
