using System.Linq.Expressions;
using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>
/// Writes the code that leaves in a frame what the look at lower loads needs: how low to go, and the tray. That is the
/// tray on which the row made its last check, with all that its steps had adopted.
/// </summary>
internal sealed class TurndownCompiler(Compilation compilation, CodeWriter code, ItemCompiler items)
{
    private readonly List<CodeScope> trays = [];

    /// <summary>
    /// The place among <see cref="trays"/> of the one that the last check was made on, counted from 1.
    /// </summary>
    private readonly Linq lastTray = code.Variable(typeof(int));

    /// <summary>The methods that make the checks at other loads, one for each tray.</summary>
    public List<CompiledLoadProbe> Probes { get; } = [];

    private Pack Pack => compilation.Pack;

    public void NoteCheckOn(CodeScope tray)
    {
        if (Pack.Window?.LeastLoad is null)
            return;
        if (!trays.Contains(tray))
            trays.Add(tray);
        code.Set(lastTray, NumberOf(tray));
    }

    /// <summary>Comes after the last step that can make a check on a tray.</summary>
    public void Leave(CodeScope tray)
    {
        if (trays.Contains(tray))
            code.If(Linq.Equal(lastTray, NumberOf(tray)), () => Store(tray));
    }

    private ConstantExpression NumberOf(CodeScope tray) => Linq.Constant(trays.IndexOf(tray) + 1);

    private void Store(CodeScope tray)
    {
        var leastLoad = items.Isolated(() => items.Evaluate(Pack.Window!.LeastLoad!, tray));
        code.Set(compilation.InFrame(nameof(RowFrame.LeastLoad)), leastLoad.Number);

        var bound = BoundName.Pass(items, tray, _ => true);
        foreach (var (place, passed) in bound.Index())
            code.Set(CodeWriter.Element(compilation.InFrame(nameof(RowFrame.Tray)), place), passed.Value);
        code.Set(compilation.InFrame(nameof(RowFrame.Probe)), Linq.Constant(Probes.Count));
        Probes.Add(new(compilation, bound.ConvertAll(passed => passed.Name)));
    }
}
