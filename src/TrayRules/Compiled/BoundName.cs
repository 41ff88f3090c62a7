using TrayRules.Expressions;
using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>A name that is bound where one generated method calls another. Its value is passed as a number.</summary>
internal sealed record BoundName(Item Target, ValueKind Kind, bool MayBeAbsent)
{
    /// <summary>Writes the caller's side: the value of each binding that matters, from the outermost.</summary>
    public static List<(BoundName Name, Linq Value)> Pass(ItemCompiler items, CodeScope scope, Func<Item, bool> matters)
    {
        if (scope.Target is not { } target)
            return [];
        var passed = Pass(items, scope.Parent!, matters);
        if (!matters(target))
            return passed;

        var value = items.Isolated(scope.WriteValue);
        var kind = items.Pack.KindOf(items.Pack[target.Name]);
        passed.Add((new(target, kind, value.MayBeAbsent), value.Number));
        return passed;
    }

    /// <summary>
    /// Writes the other side: a scope with the same bindings, whose values are at the start of an array.
    /// </summary>
    public static CodeScope Receive(CodeWriter code, IReadOnlyList<BoundName> names, Linq values)
    {
        var scope = new CodeScope();
        foreach (var (place, name) in names.Index())
        {
            var value = new Code(code.Keep(CodeWriter.Element(values, place)), name.Kind, name.MayBeAbsent);
            scope = new(scope, name.Target, value);
        }
        return scope;
    }
}
