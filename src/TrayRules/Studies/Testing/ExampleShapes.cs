using TrayRules.Files;

namespace TrayRules.Studies.Testing;

/// <summary>The keys that an example's "expect" blocks may have.</summary>
internal static class ExampleShapes
{
    public static readonly Shape Expectation = new(
        "an expectation",
        "ожидаемый результат",
        "source",
        "tolerance",
        "verdict",
        "values",
        "checks",
        "warnings",
        "notes"
    );

    public static readonly Shape ExpectedValue = new(
        "an expected value",
        "ожидаемое значение",
        "value",
        "tolerance",
        "why",
        "source"
    );
}
