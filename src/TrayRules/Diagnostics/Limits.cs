namespace TrayRules.Diagnostics;

/// <summary>The stated limits (docs/cases.md). They keep any file from exhausting time, memory or the stack.</summary>
internal static class Limits
{
    public const int FileBytes = 2 * 1024 * 1024;
    public const int RecordBytes = 256 * 1024 * 1024;
    public const int RecordPartBytes = 1024 * 1024 * 1024;
    public const int SheetBytes = 32 * 1024 * 1024;
    public const int SheetCells = 5_000_000;
    public const int SheetColumns = 16_384;
    public const int SectionsInMemory = 5000;
    public const int SectionsInCase = 20_000;
    public const int MeasuredPoints = 100_000;
    public const long SweepPoints = 1_000_000_000;
    public const int RangePoints = 1000;
    public const int Nesting = 32;
    public const int Aliases = 1000;
    public const int YamlNodes = 200_000;
    public const int ExpressionLength = 2000;
    public const int ExpressionBrackets = 32;
    public const int ExpressionTokens = 500;
    public const int Items = 2000;
    public const int DependencyChain = 100;
    public const int Steps = 2000;
    public const int EvaluationsPerSection = 1_000_000;
}
