using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Compiled;

/// <summary>The generated method. It fills the frame; false if it gives up.</summary>
internal delegate bool RowProgram(double[] inputs, RowFrame frame);

/// <summary>
/// A whole workflow as generated code, for rows that give one particular set of inputs. It handles only rows without
/// errors. It gives up on the rest, and the interpreter runs those, so errors are worded in one place.
/// </summary>
/// <param name="program">The generated method.</param>
/// <param name="kinds">What each value of the layout is.</param>
/// <param name="compilation">The methods that it calls, and the room that they need.</param>
/// <param name="probes">The checks at lower loads; none if the rules do not ask for them.</param>
internal sealed class CompiledWorkflow(
    RowProgram program,
    ValueKind[] kinds,
    Compilation compilation,
    IReadOnlyList<CompiledLoadProbe> probes
)
{
    private readonly List<string> probedChecks = probes.Count == 0 ? [] : CompiledLoadProbe.ChecksOf(compilation.Input);

    /// <summary>Null if only the interpreter can run the workflow.</summary>
    public static CompiledWorkflow? Compile(CompilerInput input)
    {
        try
        {
            return new WorkflowCompiler(new(input)).Compile();
        }
        catch (NotCompilableException)
        {
            return null;
        }
    }

    /// <summary>False if the interpreter must run this row.</summary>
    public bool TryRun(double[] inputs, RowFrame frame)
    {
        if (!TryAtGivenLoads(inputs, frame))
            return false;

        // Only a row that passes, and that must hold at lower loads too, is scanned.
        return double.IsNaN(frame.LeastLoad) || !frame.Passes || frame.Sampler!.TryScan(inputs);
    }

    /// <summary>Runs the workflow alone, with no look at lower loads.</summary>
    public bool TryAtGivenLoads(double[] inputs, RowFrame frame)
    {
        // The frame still has this program's own array of kinds only if nothing else has used it since.
        if (frame.Kinds != kinds)
            Prepare(frame);
        frame.Clear();
        return program(inputs, frame);
    }

    /// <summary>The keys of the warnings on the row that was last run in a frame.</summary>
    public IEnumerable<string> WarningKeys(RowFrame frame)
    {
        foreach (var (index, site) in compilation.Sites.Index())
        {
            if (frame.RaisedRemarks[index] && site.Kind == RemarkKind.Warning)
                yield return site.Key;
        }
        if (frame.Gap is { } gap)
            yield return gap.KeyWith(probedChecks[gap.Check]);
    }

    private void Prepare(RowFrame frame)
    {
        frame.Kinds = kinds;
        frame.RaisedRemarks = new bool[compilation.Sites.Count];
        frame.Scratch = new double[compilation.ScratchLength];
        frame.Searches = [.. compilation.Searches.Select(search => new SearchMemory(search))];
        frame.Tray = new double[probes.Select(probe => probe.BoundCount).DefaultIfEmpty().Max()];
        frame.Sampler = new(probes, probedChecks.Count, frame);
    }
}
