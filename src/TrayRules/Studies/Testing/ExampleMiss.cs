using TrayRules.Files;

namespace TrayRules.Studies.Testing;

/// <summary>An expectation as an example writes it: alone, or as the value of a map that says more about it.</summary>
internal sealed record Expectation(YamlScalar Written, YamlMap? Map);

/// <summary>An expectation that is not met.</summary>
/// <param name="Name">The value, the check or "verdict".</param>
/// <param name="Place">What the example says.</param>
/// <param name="Actual">What it would have to say, as YAML.</param>
internal sealed record ExampleMiss(string Name, Expectation Place, string Actual)
{
    /// <summary>The run has no such value or check at all.</summary>
    public bool IsLost { get; init; }
}
