using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>A workflow to compile, for rows that give one particular set of inputs.</summary>
/// <param name="Pack">The rules.</param>
/// <param name="Workflow">The workflow.</param>
/// <param name="Layout">Where each result goes.</param>
/// <param name="Slots">For each place in a row's inputs, the item that is given there; null if none is.</param>
internal sealed record CompilerInput(Pack Pack, Workflow Workflow, ResultLayout Layout, IReadOnlyList<Item?> Slots)
{
    /// <summary>The constants and tables whose numbers may change after the workflow is compiled.</summary>
    public IReadOnlyList<LiveItem> Live { get; init; } = [];

    /// <summary>Writes code that copies each given item from the array of a row's inputs to a variable.</summary>
    public Dictionary<Item, Code> LoadGiven(CodeWriter code, Linq inputs)
    {
        Dictionary<Item, Code> given = [];
        foreach (var (slot, item) in Slots.Index())
        {
            if (item is null)
                continue;
            var variable = code.Keep(Linq.ArrayIndex(inputs, Linq.Constant(slot)));
            given.Add(item, new(variable, ValueKinds.Of(item.Heading)));
        }
        return given;
    }
}
