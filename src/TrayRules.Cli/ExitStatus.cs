using TrayRules.Results;

namespace TrayRules.Cli;

/// <summary>What the program returns. A higher number means a worse outcome.</summary>
internal static class ExitStatus
{
    public const int Pass = 0;

    /// <summary>The calculation was made, and something does not hold.</summary>
    public const int Fail = 1;

    /// <summary>Bad input, rules or usage.</summary>
    public const int Error = 2;

    public static int Of(Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => Pass,
            Verdict.Fail => Fail,
            _ => Error,
        };
}
