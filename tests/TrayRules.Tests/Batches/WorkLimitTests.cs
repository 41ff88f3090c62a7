using TrayRules.Batches;
using TrayRules.Cases;
using TrayRules.Compiled;
using TrayRules.Diagnostics;

namespace TrayRules.Tests.Batches;

public class WorkLimitTests
{
    [Theory]
    [InlineData("{solve: \"part^3 + part == load + across + down\", between: [0, 100]}", 40, 200)]
    [InlineData("load + across + down", 200, 1000)]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void Compiled_code_gives_no_numbers_for_a_row_that_is_too_much_work_for_a_traced_run(
        string part,
        int fewRows,
        int manyRows
    )
    {
        var (within, isWithinCompiled) = Run(part, fewRows);
        var (beyond, isBeyondCompiled) = Run(part, manyRows);

        Assert.Empty(within);
        Assert.True(isWithinCompiled);
        Assert.Equal("too-much-work", Assert.Single(beyond).Code);
        Assert.False(isBeyondCompiled);
    }

    /// <summary>Sums a part over every pair of rows of two tables.</summary>
    private static (IReadOnlyList<Diagnostic> Errors, bool IsCompiled) Run(string part, int rows)
    {
        string RowsOf(string key) => string.Join(", ", Enumerable.Range(1, rows).Select(row => $"{{{key}: {row}}}"));
        var method = Engines.Load(
            $$"""
            inputs: {load: , across: {optional: true}, down: {optional: true} }
            tables:
              columns: {match: {across: exact}, rows: [{{RowsOf("across")}}]}
              lines: {match: {down: exact}, rows: [{{RowsOf("down")}}]}
            formulas:
              part: {{part}}
              column_sum: sum(lines, part)
              total: sum(columns, column_sum)
            workflows: {run: {steps: [{compute: total}]} }
            """
        );
        var file = CaseFile.Parse("inputs: {load: 1}", "case");
        var calculator = new RowCalculator(method, file, CaseSources.OfferedBy(method.Pack, file));
        var section = file.SectionsToRun[0];
        var inputs = calculator.InputsOf(calculator.Bind(section))!;

        var isCompiled = calculator.ProgramFor(inputs)!.TryRun(inputs, new RowFrame(calculator.Layout));
        return (calculator.Interpret(section).Result.Diagnostics, isCompiled);
    }
}
