using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Evaluation;

/// <summary>A name bound anew: to a value being tried, or by a scenario's expression.</summary>
internal sealed record Binding(Item Target, Value Value, Calculation? Source = null);

/// <summary>A set of bindings, one per level, and what has been calculated under them.</summary>
internal sealed class Scope(Scope? parent = null, Binding? binding = null)
{
    private const int InitialCapacity = 17;

    private Dictionary<BindingKey, Scope>? children;

    public Scope? Parent => parent;

    public Binding? Binding => binding;

    /// <summary>From the innermost out.</summary>
    public IEnumerable<Binding> Bindings => binding is null ? [] : parent!.Bindings.Prepend(binding);

    public Dictionary<Item, ItemEvaluation> Evaluations => field ??= new(InitialCapacity);

    /// <summary>The same binding gives the same scope, so searches over the same candidates share their work.</summary>
    public Scope Bind(Binding added)
    {
        children ??= [];
        var key = new BindingKey(added.Target, added.Value.Number, IdentityOf(added.Value), added.Source?.Expression);
        if (!children.TryGetValue(key, out var child))
        {
            child = new(this, added);
            children[key] = child;
        }
        return child;
    }

    public Scope Bind(IEnumerable<Binding> bindings) => bindings.Aggregate(this, (scope, added) => scope.Bind(added));

    public Value? ValueBoundTo(Item item) => binding?.Target == item ? binding.Value : parent?.ValueBoundTo(item);

    public bool IsWithin(Scope outer) => this == outer || (parent?.IsWithin(outer) ?? false);

    /// <summary>What tells a value from others with the same number. An unknown value equals only itself.</summary>
    private static object? IdentityOf(Value value)
    {
        if (value.Kind == ValueKind.Text)
            return value.Text;
        return value.IsKnown ? null : value;
    }

    private sealed record BindingKey(Item Target, double Number, object? Identity, Expression? Source);
}
