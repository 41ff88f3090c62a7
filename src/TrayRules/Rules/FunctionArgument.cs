namespace TrayRules.Rules;

/// <summary>An argument of a function. It has a value only inside a call.</summary>
internal sealed class FunctionArgument(Heading heading) : Quantity(heading);
