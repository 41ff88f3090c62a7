using System.Globalization;
using TrayRules.Batches;
using TrayRules.Cases;
using TrayRules.Compiled;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Tests.Batches;

/// <summary>
/// Holds compiled code and the quick calculator to a traced run. Compiled code may give a row up, and must where the
/// traced run has an error.
/// </summary>
internal sealed class BothEngines
{
    /// <summary>In a larger pack, only the first row is compared item by item, to keep the tests quick.</summary>
    private const int FewItems = 40;

    public int Compiled { get; private set; }

    public int Errors { get; private set; }

    /// <summary>Rows that were given up although they have no error.</summary>
    public List<string> Needless { get; } = [];

    public void Compare(Method method, CaseFile file, string what)
    {
        var calculator = new RowCalculator(method, file, CaseSources.OfferedBy(method.Pack, file));
        foreach (var section in file.SectionsToRun)
        {
            var alone = QuickAgreement.Alone(method.Pack, calculator.Workflow, calculator.Bind(section));
            var traced = alone.Result;
            QuickAgreement.CompareRuns(alone, calculator.Workflow, calculator.Bind(section), what);
            if (section == file.SectionsToRun[0] || method.Pack.Items.Count < FewItems)
                QuickAgreement.CompareItems(alone.Calculator, calculator.Workflow, what);

            var (actual, expected) = (new RowFrame(calculator.Layout), new RowFrame(calculator.Layout));
            var inputs = calculator.InputsOf(calculator.Bind(section));
            var program = inputs is null ? null : calculator.ProgramFor(inputs);
            Assert.Empty(
                traced
                    .Values.Keys.Except(calculator.Layout.Values)
                    .Concat(traced.Checks.Keys.Except(calculator.Layout.Checks))
            );
            if (program?.TryRun(inputs!, actual) != true)
            {
                if (traced.Verdict == Verdict.Error)
                    Errors++;
                else
                    Needless.Add($"{(program is null ? "Not compiled" : "Given up")}: {InputsOf(section)}\n{what}");
                continue;
            }

            Compiled++;
            calculator.Fill(expected, traced);
            var want = Describe(
                calculator,
                expected,
                traced.Verdict,
                traced.Remarks.Where(remark => remark.Kind == RemarkKind.Warning).Select(remark => remark.Key)
            );
            var got = Describe(
                calculator,
                actual,
                actual.Passes ? Verdict.Pass : Verdict.Fail,
                program.WarningKeys(actual)
            );
            Assert.True(
                want.SequenceEqual(got),
                $"{what}\n{InputsOf(section)}\ntraced: {string.Join("; ", want.Except(got))}\ncompiled: {string.Join("; ", got.Except(want))}"
            );
        }
    }

    public void AssertNoneFellBack() => Assert.True(Needless.Count == 0, Needless.FirstOrDefault());

    private static string InputsOf(CaseSection section) =>
        string.Join(", ", section.Inputs.Select(input => $"{input.Name}={input.Text}"));

    // "R" tells any two doubles apart, 0 and -0 too.
    private static List<string> Describe(
        RowCalculator calculator,
        RowFrame frame,
        Verdict verdict,
        IEnumerable<string> warnings
    ) =>
        [
            $"{verdict}",
            .. warnings.Distinct().Order(StringComparer.Ordinal),
            .. calculator
                .Layout.Values.Concat(
                    calculator.Layout.Checks.SelectMany(name => new[] { name, name + " utilization" })
                )
                .Select(
                    (name, column) =>
                        $"{name} = {frame.Cells[column].ToString("R", CultureInfo.InvariantCulture)} {(column < frame.FirstCheck && !double.IsNaN(frame.Cells[column]) ? frame.Kinds[column] : null)}"
                ),
        ];
}
