using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Json;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Studies.Testing;

/// <summary>Runs one of a pack's examples and holds the results against its "expect" blocks.</summary>
internal sealed class ExampleTester(Method method)
{
    private const double DefaultTolerance = 1e-6;
    private const int ToleranceDigits = 2;
    private const int AcceptedDigits = 8;

    /// <summary>The word by which an example expects that there is no such value or check.</summary>
    private const string Absent = "absent";
    private const string Present = "present";

    private readonly NodeReader nodes = new([]);
    private readonly List<Diagnostic> mismatches = [];
    private readonly List<ExampleMiss> misses = [];
    private readonly List<string> assertedNames = [];

    public TestOutcome Test(string name, Func<RunResult> run)
    {
        RunResult? result = null;
        try
        {
            result = run();
            CompareCase(result.Case, result);
        }
        catch (TrayRulesException failure)
        {
            nodes.Diagnostics.AddRange(failure.Diagnostics);
        }
        var errors = nodes.Diagnostics.FindAll(diagnostic => diagnostic.IsError);
        return new(name, assertedNames.Count, mismatches, errors)
        {
            Result = result,
            Misses = misses,
            AssertedNames = assertedNames,
        };
    }

    private void CompareCase(CaseFile file, RunResult result)
    {
        nodes.Diagnostics.AddRange(result.Diagnostics.Where(diagnostic => diagnostic.IsError));
        foreach (var (written, section) in file.SectionsToRun.Zip(result.Sections))
        {
            if (section.Verdict == Verdict.Error)
                continue;
            foreach (var block in NodeReader.Items(written.Expected))
                CompareBlock(nodes.Map(block, ExampleShapes.Expectation), section);
        }
        CompareColumn(file, result);
        if (assertedNames.Count == 0 && nodes.Diagnostics.Count == 0)
            nodes.Report(FileMessages.MissingKey, file.Location, "expect", PackTestTexts.TheExample);
    }

    private void CompareColumn(CaseFile file, RunResult result)
    {
        if (file.Sections.Count == 0 || file.Expected is null || result.Verdict == Verdict.Error)
            return;
        if (result.Column is not { } column)
        {
            nodes.Expected(file.Expected, PackTestTexts.ExpectInsideSections);
            return;
        }
        foreach (var block in NodeReader.Items(file.Expected))
            CompareBlock(nodes.Map(block, ExampleShapes.Expectation), column.Totals);
    }

    private void CompareBlock(YamlMap block, SectionResult section)
    {
        CompareVerdict(block["verdict"], section);
        foreach (var check in nodes.Entries(block["checks"]))
            CompareCheck(check, section);
        foreach (var value in nodes.Entries(block["values"]))
            CompareValue(value, block["tolerance"], section);
        foreach (var warning in nodes.Entries(block["warnings"]))
            CompareRemark(warning, RemarkKind.Warning, section);
        foreach (var note in nodes.Entries(block["notes"]))
            CompareRemark(note, RemarkKind.Note, section);
    }

    // An expectation is written alone, or as a map that may have its own tolerance and source.
    private Expectation? ReadExpectation(YamlNode? node)
    {
        var map = node is YamlMap ? nodes.Map(node, ExampleShapes.ExpectedValue) : null;
        var value = map is null ? node : nodes.Required(map, "value", ExampleShapes.ExpectedValue);
        return nodes.Scalar(value) is { } written ? new(written, map) : null;
    }

    private void CompareVerdict(YamlNode? node, SectionResult section) =>
        CompareOneOf(["pass", "fail"], node, "verdict", JsonOutput.KeyOf(section.Verdict), section);

    private void CompareCheck(YamlEntry entry, SectionResult section)
    {
        if (Resolve(entry) is null)
            return;
        var actual = section.Checks.TryGetValue(entry.Name, out var check) ? JsonOutput.KeyOf(check.Status) : Absent;
        CompareOneOf(["pass", "fail", "skipped", Absent], entry.Value, entry.Name, actual, section);
    }

    private void CompareRemark(YamlEntry entry, RemarkKind kind, SectionResult section)
    {
        if (Resolve(entry) is null)
            return;
        var name = $"{JsonOutput.KeyOf(kind)}s.{entry.Name}";
        var isGiven = section.Remarks.Any(remark => remark.Kind == kind && remark.Item == entry.Name);
        CompareOneOf([Present, Absent], entry.Value, name, isGiven ? Present : Absent, section);
    }

    private void CompareOneOf(string[] words, YamlNode? node, string name, string actual, SectionResult section)
    {
        if (ReadExpectation(node) is not { } place || nodes.OneOf(place.Written, words) is not { } expected)
            return;
        assertedNames.Add(name);
        if (actual != expected)
            AddMiss(
                new(name, place, actual) { IsLost = actual == Absent && expected != Present },
                section,
                actual,
                expected
            );
    }

    private void CompareValue(YamlEntry entry, YamlNode? blockTolerance, SectionResult section)
    {
        if (Resolve(entry) is not { } heading || ReadExpectation(entry.Value) is not { } place)
            return;

        var tolerance = nodes.Scalar(place.Map?["tolerance"] ?? blockTolerance);
        var expected = new ExampleValue(entry.Name, heading, place, tolerance);
        var actual = section.Values.GetValueOrDefault(entry.Name);
        if (actual?.Number is { } number && place.Written.Text != Absent)
            CompareNumber(expected, number, section);
        else
            CompareWord(expected, actual, section);
    }

    private void CompareWord(ExampleValue expected, ResultValue? actual, SectionResult section)
    {
        var written = expected.Place.Written;
        var expectedWord = expected.Heading.Choices?.Match(written.Text) ?? written.Text;
        var actualWord = actual?.Text ?? actual?.ToString() ?? Absent;
        assertedNames.Add(expected.Name);
        if (actual?.Number is null && actualWord == expectedWord)
            return;
        var shown = actual is null ? PackTestTexts.NotAResult : LocalizedText.Same(actualWord);
        var asYaml = actual?.Number is { } number ? Write(number) : QuoteIfNeeded(actualWord);
        AddMiss(new(expected.Name, expected.Place, asYaml) { IsLost = actual is null }, section, shown, written.Text);
    }

    private void CompareNumber(ExampleValue expected, double actual, SectionResult section)
    {
        var unit = expected.Heading.Unit;
        if (ReadNumber(expected.Place.Written, unit, expected.Name) is not { } wanted)
            return;
        if (AllowedDifference(expected, wanted) is not { } allowed)
            return;

        assertedNames.Add(expected.Name);
        if (Numbers.AtMost(Math.Abs(actual - wanted), allowed))
            return;
        var range = LocalizedText.Same("{0} ± {1}").With(wanted, unit.Show(allowed, ToleranceDigits));
        AddMiss(
            new(expected.Name, expected.Place, InUnitOfExample(actual, expected)),
            section,
            unit.Show(actual),
            range
        );
    }

    private string InUnitOfExample(double actual, ExampleValue expected)
    {
        var spelling = TypedNumber.Parse(expected.Place.Written.Text, NumberHabits.Unknown)?.Unit ?? "";
        if (spelling.Length == 0 || method.Pack.FindUnit(spelling) is not { } unit)
            return Write(actual);
        return $"{Write(expected.Heading.Unit.Convert(actual, unit))} {spelling}";
    }

    private static string Write(double number) => NumberText.Format(number, AcceptedDigits);

    private static string QuoteIfNeeded(string word) =>
        word.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-')
            ? word
            : $"'{word.Replace("'", "''")}'";

    // A tolerance in per cent is relative; any other is an amount of the value's own unit.
    private double? AllowedDifference(ExampleValue expected, double wanted)
    {
        if (expected.Tolerance is not { } tolerance)
            return DefaultTolerance * Math.Abs(wanted);
        if (tolerance.Text.EndsWith('%'))
            return ReadNumber(tolerance, Unit.None, expected.Name) * Math.Abs(wanted);
        return ReadNumber(tolerance, expected.Heading.Unit, expected.Name);
    }

    private double? ReadNumber(YamlScalar written, Unit unit, string name)
    {
        var reader = new QuantityReader(method.Pack.Units, NumberHabits.Unknown);
        return reader.Read(written.Text, unit, name, written.Location, nodes.Diagnostics);
    }

    /// <summary>The heading of what an entry names. An unknown name is reported, and gives null.</summary>
    private Heading? Resolve(YamlEntry entry)
    {
        if (method.Pack.Resolve(entry.Name) is { } path)
            return path.Heading;
        var hint = Spelling.Hint(entry.Name, method.Pack.Items.Select(item => item.Name));
        nodes.Report(RuleMessages.UnknownName, entry.Key.Location, entry.Name, hint);
        return null;
    }

    private void AddMiss(ExampleMiss miss, SectionResult section, object actual, object expected)
    {
        misses.Add(miss);
        mismatches.Add(
            RuleMessages.Unexpected.At(miss.Place.Written.Location, section.Name, miss.Name, actual, expected)
        );
    }

    /// <summary>A value that an example expects.</summary>
    private sealed record ExampleValue(string Name, Heading Heading, Expectation Place, YamlScalar? Tolerance);
}
