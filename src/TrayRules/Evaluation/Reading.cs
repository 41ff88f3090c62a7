using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Evaluation;

/// <summary>A name as it was read.</summary>
/// <param name="Name">The name as it is written.</param>
/// <param name="Path">What the name leads to.</param>
/// <param name="Value">The value that was read.</param>
/// <param name="Through">The scenarios and searches on the way, up to the first that found nothing.</param>
/// <param name="Source">The evaluation at the end; null if the reading did not get that far.</param>
/// <param name="Scope">The scope in which the reading ended.</param>
internal sealed record Reading(
    string Name,
    NamePath Path,
    Value Value,
    ItemEvaluation[] Through,
    ItemEvaluation? Source,
    Scope Scope
)
{
    public Judgement? Judgement => Source?.Calculation?.Judgement;
}
