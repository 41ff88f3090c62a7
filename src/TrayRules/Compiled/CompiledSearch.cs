using TrayRules.Rules;
using TrayRules.Searches;

namespace TrayRules.Compiled;

/// <summary>
/// The generated method of a search. The bound values are in the frame's scratch array. False if it gives up.
/// </summary>
internal delegate bool SearchProgram(double[] inputs, RowFrame frame, CandidateWalk walk);

/// <summary>A search under one list of bound names. A row runs it once for each set of their values.</summary>
/// <param name="pack">The rules.</param>
/// <param name="search">The search.</param>
/// <param name="bound">The names.</param>
/// <param name="program">Its method.</param>
/// <param name="number">Its place among the searches of its workflow.</param>
internal sealed class CompiledSearch(
    Pack pack,
    Search search,
    IReadOnlyList<BoundName> bound,
    SearchProgram program,
    int number
)
{
    private readonly CandidateOrder order = new(pack, search);
    private readonly int width = bound.Count;

    public Search Search => search;

    public IReadOnlyList<BoundName> Bound => bound;

    /// <summary>Null if the interpreter must run the row.</summary>
    public CandidateWalk? Run(double[] inputs, RowFrame frame)
    {
        var memory = frame.Searches[number];
        var values = frame.Scratch.AsSpan(0, width);
        if (memory.Recall(values) is { } known)
            return known;

        var walk = memory.Add(values) ?? NewWalk();
        return program(inputs, frame, walk) ? walk : null;
    }

    public CandidateWalk NewWalk() => new(search, order);
}

/// <summary>
/// What one search has found in the present row. Its walks are used again, so a row allocates nothing.
/// </summary>
internal sealed class SearchMemory(CompiledSearch search)
{
    private const int MostRemembered = 48;

    private readonly double[] boundValues = new double[MostRemembered * search.Bound.Count];
    private readonly CandidateWalk?[] walks = new CandidateWalk[MostRemembered];
    private int count;

    public void Forget() => count = 0;

    public CandidateWalk? Recall(ReadOnlySpan<double> values)
    {
        for (var entry = count - 1; entry >= 0; entry--)
        {
            if (Matches(entry, values))
                return walks[entry];
        }
        return null;
    }

    /// <summary>The walk in which to run the search for these values; null if there is no room.</summary>
    public CandidateWalk? Add(ReadOnlySpan<double> values)
    {
        if (count == MostRemembered)
            return null;
        for (var place = 0; place < values.Length; place++)
            boundValues[(count * values.Length) + place] = values[place];
        return walks[count++] ??= search.NewWalk();
    }

    private bool Matches(int entry, ReadOnlySpan<double> values)
    {
        for (var place = 0; place < values.Length; place++)
        {
            var remembered = boundValues[(entry * values.Length) + place];
            if (BitConverter.DoubleToInt64Bits(remembered) != BitConverter.DoubleToInt64Bits(values[place]))
                return false;
        }
        return true;
    }
}
