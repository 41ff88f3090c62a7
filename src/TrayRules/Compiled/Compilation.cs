using System.Linq.Expressions;
using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>
/// What the methods of one workflow share while they are written. Each search and each look at lower loads is a method
/// of its own, because the runtime does not optimize a very long one.
/// </summary>
internal sealed class Compilation(CompilerInput input)
{
    public CompilerInput Input => input;

    public Pack Pack => input.Pack;

    /// <summary>The row's inputs.</summary>
    public ParameterExpression Inputs { get; } = Linq.Parameter(typeof(double[]));

    /// <summary>The row's <see cref="RowFrame"/>.</summary>
    public ParameterExpression Frame { get; } = Linq.Parameter(typeof(RowFrame));

    /// <summary>The remark that each of the frame's flags stands for.</summary>
    public List<RemarkSite> Sites { get; } = [];

    public List<CompiledSearch> Searches { get; } = [];

    /// <summary>How long the frame's scratch array must be.</summary>
    public int ScratchLength { get; private set; }

    /// <summary>One of the frame's properties.</summary>
    public Linq InFrame(string name) => Linq.Property(Frame, name);

    /// <summary>Writes code that puts values at the start of the scratch array, and gives that array.</summary>
    public Linq PutInScratch(CodeWriter code, IReadOnlyList<Linq> values)
    {
        ScratchLength = Math.Max(ScratchLength, values.Count);
        var scratch = code.Keep(InFrame(nameof(RowFrame.Scratch)));
        foreach (var (place, value) in values.Index())
            code.Set(CodeWriter.Element(scratch, place), value);
        return scratch;
    }

    /// <summary>The method of a search under these bindings. It is written when it is first asked for.</summary>
    public CompiledSearch SearchUnder(Search search, IReadOnlyList<BoundName> bound)
    {
        if (Searches.Find(known => known.Search == search && known.Bound.SequenceEqual(bound)) is { } found)
            return found;

        var method = new SearchCompiler(this, search).Compile(bound);
        Searches.Add(new(Pack, search, bound, method, Searches.Count));
        return Searches[^1];
    }
}
