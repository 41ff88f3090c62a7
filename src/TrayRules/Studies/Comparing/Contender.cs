using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Studies.Comparing;

/// <summary>One method's part in a comparison.</summary>
/// <param name="Result">Its result.</param>
/// <param name="Unused">The case's inputs that it does not know.</param>
/// <param name="Borrowed">The inputs that another method derived for it.</param>
public sealed record Contender(RunResult Result, IReadOnlyList<string> Unused, IReadOnlyList<string> Borrowed)
{
    /// <summary>The errors and warnings of its result, each after the method's id.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => [.. Result.Diagnostics.Select(WithMethodId)];

    private Diagnostic WithMethodId(Diagnostic fault)
    {
        var message = LocalizedText.Same("{0}: {1}").With(Result.Method.Id, fault.Message);
        return fault with { Message = message };
    }
}
