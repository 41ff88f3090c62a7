using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Running;

namespace TrayRules.Studies.Explaining;

/// <summary>Finds one name in a section's trace, and reruns that section with one thing changed.</summary>
internal sealed class Explainer
{
    private readonly Workflow workflow;
    private readonly CaseSection section;
    private readonly InputBinder binder;
    private readonly string name;

    public Explainer(Method method, CaseFile file, CaseSection section, string name)
    {
        Pack = method.Pack;
        this.section = section;
        this.name = name;
        workflow = file.WorkflowIn(Pack);
        file.RefuseStages();
        binder = new(Pack, workflow, file);

        var path = Pack.Resolve(name);
        if (path is null)
        {
            var hint = Spelling.Hint(name, Pack.Items.Select(item => item.Name));
            throw RuleMessages.UnknownName.Stop(null, Message.Quote(name), hint);
        }

        // What the workflow never needs can still be asked for.
        var isInWorkflow = Find(Run(Pack, Given())) is not null;
        var hasValue = path.Item is Quantity or Check || path.Column >= 0;
        if (!isInWorkflow && hasValue)
            workflow = workflow.WithStep(StepThatAsksFor(path.Item));
    }

    public Pack Pack { get; }

    /// <summary>A new copy of the given values, which the caller may change.</summary>
    public GivenValues Given() => binder.Bind(section);

    public SectionExplanation Explain()
    {
        var result = Run(Pack, Given());
        var node = Find(result);
        if (node is null || result.Verdict == Verdict.Error)
            return new(result, node, []);
        return new(result, node, new SensitivityStudy(this, node).Run());
    }

    /// <summary>The node under other rules or inputs; null if they are in error or do not come to it.</summary>
    public TraceNode? Try(Pack pack, GivenValues given)
    {
        var result = Run(pack, given);
        return result.Verdict == Verdict.Error ? null : Find(result);
    }

    private Step StepThatAsksFor(Item item)
    {
        NameTerm[] asked = [new(item.Location, name)];
        return item is Check ? new(item.Location) { Check = asked } : new(item.Location) { Compute = asked };
    }

    private SectionResult Run(Pack pack, GivenValues given) =>
        new SectionRun(pack, workflow, section.Name, given, TraceDetail.Steps).Result;

    private TraceNode? Find(SectionResult result) => Find(result, name);

    public static TraceNode? Find(SectionResult result, string name) =>
        result.NodeOf(name)
        ?? OwnNodes(result.Trace).FirstOrDefault(node => node.Name == name && node.Context.Count == 0);

    /// <summary>The nodes under the section's steps, without those inside a search.</summary>
    private static IEnumerable<TraceNode> OwnNodes(IEnumerable<TraceNode> nodes) =>
        nodes.SelectMany(node => node.Kind == TraceKind.Step ? OwnNodes(node.Children) : [node]);
}
