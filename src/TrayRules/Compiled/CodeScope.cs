using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>
/// A scope as the compiler sees it. The root binds nothing. Any other scope binds one item, either to an expression of
/// an outer scope or to a variable.
/// </summary>
internal sealed class CodeScope(CodeScope? parent = null, Item? target = null, Func<Code>? writeValue = null)
{
    public CodeScope(CodeScope parent, Item target, Code variable)
        : this(parent, target, () => variable) => Variable = variable;

    /// <summary>The variable that the item is bound to, if it is bound to one.</summary>
    public Code? Variable { get; }

    /// <summary>Writes what must happen wherever that variable is read.</summary>
    public Action? OnRead { get; set; }

    public CodeScope? Parent => parent;

    /// <summary>The item that it binds.</summary>
    public Item? Target => target;

    /// <summary>The scope of each scenario and search that has been entered from this one.</summary>
    public Dictionary<Search, CodeScope> Entered { get; } = [];

    /// <summary>
    /// Inside a loop, the flags to clear when the value that this scope rests on changes; otherwise null.
    /// </summary>
    public List<Linq>? DoneFlags { get; init; } = parent?.DoneFlags;

    /// <summary>Writes the code for the value that the item is bound to.</summary>
    public Code WriteValue()
    {
        OnRead?.Invoke();
        return writeValue!();
    }
}
