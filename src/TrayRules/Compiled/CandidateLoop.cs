using System.Linq.Expressions;
using TrayRules.Rules;
using TrayRules.Searches;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>One turn of a loop over candidates, as its body sees it.</summary>
/// <param name="Scope">The candidate's bindings.</param>
/// <param name="Candidate">Its place in its list.</param>
/// <param name="End">The label that turns the candidate down.</param>
internal sealed record LoopTurn(CodeScope Scope, Linq Candidate, LabelTarget End);

/// <summary>A row that need not be looked up, because a candidate was taken from it.</summary>
/// <param name="Table">The table.</param>
/// <param name="Keys">The variables that hold its keys.</param>
/// <param name="Row">The code for the row's number.</param>
internal sealed record KnownRow(Table Table, IReadOnlyList<Linq> Keys, Linq Row);

/// <summary>
/// Writes a loop over candidates. What depends only on the leading values of a candidate is kept until they change.
/// </summary>
/// <param name="code">The method.</param>
/// <param name="items">Its items.</param>
/// <param name="search">The search.</param>
/// <param name="outer">The scope in which it runs.</param>
/// <param name="list">The code for its <see cref="CandidateList"/>.</param>
internal sealed class CandidateLoop(CodeWriter code, ItemCompiler items, Search search, CodeScope outer, Linq list)
{
    /// <summary>The values of the keys that the search stays within, if the list is known to be for them.</summary>
    public IReadOnlyList<Linq>? Held { get; init; }

    /// <param name="count">The number of turns.</param>
    /// <param name="candidateAt">The candidate of a turn, by the turn's number; null to take the list in order.</param>
    /// <param name="writeBody">Writes one turn.</param>
    public void Write(Linq count, Func<Linq, Linq>? candidateAt, Action<LoopTurn> writeBody)
    {
        var numbers = code.Keep(Linq.Property(list, nameof(CandidateList.Numbers)));
        var (turns, turn, candidate) = (code.Keep(count), code.Variable(typeof(int)), code.Variable(typeof(int)));
        var levels = Levels();
        var varied = levels.Count == 0 ? outer : levels[^1];
        var knownRows = KnownRows(levels, candidate);
        var mayPassOver = candidateAt is null && levels.Count > 1;
        var lastSiblings = mayPassOver ? code.Keep(Linq.Property(list, nameof(CandidateList.LastSiblings))) : null;
        var restsOnLastValue = code.Variable(typeof(bool));
        void NoteLastValue() => code.Set(restsOnLastValue, Linq.Constant(true));
        if (mayPassOver)
            varied.OnRead = NoteLastValue;

        code.Set(turn, Linq.Constant(-1));
        code.While(Linq.LessThan(Linq.PreIncrementAssign(turn), turns), () =>
        {
            // The body is written first, because only then is it known what a new value must forget.
            var inside = new LoopTurn(items.Bind(search.With, varied), candidate, Linq.Label());
            var body = code.NestedBlock(() => items.InLoop(varied, knownRows, () => writeBody(inside)));

            code.Set(candidate, candidateAt?.Invoke(turn) ?? turn);
            TakeValues(levels, numbers, candidate, isFirst: Linq.Equal(turn, Linq.Constant(0)));
            code.Set(restsOnLastValue, Linq.Constant(false));
            code.Add(body);
            NoteLastValue();
            code.Add(Linq.Label(inside.End));

            // A candidate that was turned down before its last value was read speaks for all that differ only in that.
            if (mayPassOver)
                code.Unless(restsOnLastValue, () => code.Set(turn, Linq.ArrayIndex(lastSiblings!, turn)));
        });
    }

    /// <summary>A scope for each name that is varied, from the outermost.</summary>
    private List<CodeScope> Levels()
    {
        List<CodeScope> levels = [];
        foreach (var path in search.Vary.Select(variation => items.Pack[variation.Target.Name]))
        {
            var value = new Code(code.Variable(), items.Pack.KindOf(path));
            levels.Add(new(levels.LastOrDefault(outer), path.Item, value) { DoneFlags = [] });
        }
        return levels;
    }

    private List<KnownRow> KnownRows(List<CodeScope> levels, Linq candidate)
    {
        if (Held is null)
            return [];

        List<Linq> values = [.. Held, .. levels.Select(level => level.Variable!.Tree)];
        List<KnownRow> known = [];
        foreach (var (number, keyed) in KeyedTable.Of(items.Pack, search).Index())
        {
            var rows = code.Keep(CodeWriter.Element(Linq.Property(list, nameof(CandidateList.Rows)), number));
            known.Add(
                new(keyed.Table, keyed.KeyPlaces.ConvertAll(place => values[place]), Linq.ArrayIndex(rows, candidate))
            );
        }
        return known;
    }

    private void TakeValues(List<CodeScope> levels, Linq numbers, Linq candidate, Linq isFirst)
    {
        var start = code.Keep(Linq.Multiply(candidate, Linq.Constant(levels.Count)));
        var isNew = isFirst;
        foreach (var (index, level) in levels.Index())
        {
            var next = code.Keep(Linq.ArrayIndex(numbers, Linq.Add(start, Linq.Constant(index))));
            var value = level.Variable!.Tree;
            isNew = level == levels[^1] ? Linq.Constant(true) : code.Keep(Linq.Or(isNew, Linq.NotEqual(next, value)));
            code.Set(value, next);
            code.If(isNew, () => level.DoneFlags!.ForEach(flag => code.Set(flag, Linq.Constant(false))));
        }
    }
}
