using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Searches;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>Writes the code that runs searches, and that enters them and scenarios on the way to a name.</summary>
internal sealed class PathCompiler(Compilation compilation, CodeWriter code, ItemCompiler items)
{
    private Pack Pack => compilation.Pack;

    /// <summary>Calls a search's method, and leaves what it has kept in a variable.</summary>
    public Code Run(Search search, CodeScope scope, Linq walk)
    {
        var bound = BoundName.Pass(items, scope, target => Pack.IsAffected(search, target));
        var compiled = compilation.SearchUnder(search, bound.ConvertAll(passed => passed.Name));
        compilation.PutInScratch(code, bound.ConvertAll(passed => passed.Value));

        var run = Linq.Call(
            Linq.Constant(compiled),
            nameof(CompiledSearch.Run),
            null,
            compilation.Inputs,
            compilation.Frame
        );
        code.Set(walk, run);
        code.GiveUpIf(Linq.Equal(walk, Linq.Constant(null)));
        return new(Linq.Property(walk, nameof(CandidateWalk.Outcome)), ValueKind.Condition, MayBeAbsent: true);
    }

    /// <summary>The scenarios and searches that a step enters, from the outermost.</summary>
    public Search[] SearchesOf(Step step) =>
        step.Scope is { } entered ? [.. Pack[entered.Name].Through, (Search)Pack[entered.Name].Item] : [];

    /// <summary>Writes code under some searches, and other code for where one of them has found nothing.</summary>
    public void Enter(Search[] searches, CodeScope scope, Action<CodeScope> inside, Action? ifNotFound)
    {
        if (searches.Length == 0)
        {
            inside(scope);
            return;
        }
        var found = items.Evaluate(searches[0], scope).Value;
        code.If(found.IsAbsent, ifNotFound, otherwise: () =>
            Enter(searches[1..], ScopeIn(searches[0], scope), inside, ifNotFound)
        );
    }

    /// <summary>The scope under some searches, where it is certain that each has found a candidate.</summary>
    public CodeScope ScopeUnder(Search[] searches, CodeScope scope)
    {
        foreach (var search in searches)
        {
            items.Evaluate(search, scope);
            scope = ScopeIn(search, scope);
        }
        return scope;
    }

    private CodeScope ScopeIn(Search search, CodeScope outer)
    {
        if (outer.Entered.TryGetValue(search, out var known))
            return known;

        var scope = outer;
        foreach (var (level, variation) in search.Vary.Index())
        {
            var path = Pack[variation.Target.Name];
            scope = new(scope, path.Item, () => new(ChosenValue(search, outer, level), Pack.KindOf(path)));
        }
        return outer.Entered[search] = items.Bind(search.With, scope);
    }

    private Linq ChosenValue(Search search, CodeScope outer, int level)
    {
        var walk = items.Evaluate(search, outer).Variables.Walk!;
        return code.Keep(Linq.Call(walk, nameof(CandidateWalk.Chosen), null, Linq.Constant(level)));
    }
}
