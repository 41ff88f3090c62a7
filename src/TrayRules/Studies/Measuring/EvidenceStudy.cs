using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading;
using TrayRules.Loading.Sources;
using TrayRules.Rules;
using TrayRules.Sheets.Sections;

namespace TrayRules.Studies.Measuring;

/// <summary>One stated accuracy of a pack, beside what its measurements give today.</summary>
/// <param name="Evidence">The measurements.</param>
/// <param name="Stated">What the pack states.</param>
/// <param name="Validation">The method against the stated quantity alone; null after an error.</param>
/// <param name="Faults">Errors, or else how today's figures differ from the stated ones.</param>
public sealed record EvidenceResult(
    Evidence Evidence,
    StatedAccuracy Stated,
    Validation? Validation,
    IReadOnlyList<Diagnostic> Faults
)
{
    /// <summary>The quantity, with the inputs for which it is stated.</summary>
    public string Subject => Stated.With.Count == 0 ? Stated.Quantity.Name : $"{Stated.Quantity.Name}, {Settings}";

    internal string Settings => string.Join(", ", Stated.With);
}

/// <summary>Holds a method against the measurements that its pack carries.</summary>
internal sealed class EvidenceStudy(Method method, IFileFormats formats, CancellationToken cancellation)
{
    public List<EvidenceResult> Run() =>
        [.. method.Pack.Evidence.SelectMany(evidence => evidence.Found.Select(stated => Examine(evidence, stated)))];

    private EvidenceResult Examine(Evidence evidence, StatedAccuracy stated)
    {
        var result = new EvidenceResult(evidence, stated, Validation: null, Faults: []);
        try
        {
            var validation = Validate(evidence, stated);
            var quantity = validation.Quantities.FirstOrDefault(quantity => quantity.Name == stated.Quantity.Name)
                ?? throw MeasuringMessages.NoColumn.Stop(
                    stated.Quantity.Location,
                    stated.Quantity.Name,
                    HeaderOf(stated)
                );
            var label = stated.With.Count == 0 ? method.Id : result.Settings;
            return result with
            {
                Validation = validation with { Quantities = [quantity], Label = label },
                Faults = [.. UnreadableRows(validation), .. Differences(result, quantity.Statistics)],
            };
        }
        catch (TrayRulesException failure)
        {
            return result with { Faults = failure.Diagnostics };
        }
    }

    private static IEnumerable<Diagnostic> UnreadableRows(Validation validation) =>
        validation.LeftOut.SelectMany(point => point.Reasons).Where(reason => reason.IsError);

    private static string HeaderOf(StatedAccuracy stated) => Sheets.Headers.MapEntry.Measured + stated.Quantity.Name;

    private Validation Validate(Evidence evidence, StatedAccuracy stated)
    {
        static InputValue AsTyped(TypedSetting setting) =>
            new(setting.Input.Name, setting.Text) { Location = setting.Input.Location };

        var file = new CaseFile
        {
            Method = method.Id,
            Workflow = evidence.Workflow?.Name,
            Inputs = [.. evidence.Inputs.Select(AsTyped)],
            Overrides = [.. stated.With.Select(AsTyped)],
        };
        var sheet = new MeasuredSheet(method, file, SourceOf(evidence), formats);
        sheet.EnsureHasMeasurements();
        return Validator.Validate(new PointSet(method, file, sheet), cancellation).EnsureHasPoints();
    }

    private SectionSource SourceOf(Evidence evidence)
    {
        var folder = method.Folder;
        var path = $"{folder.Folder}/{evidence.File}";
        var shownPath = RuleLibrary.DisplayPath(folder.Source, path);
        return new(shownPath)
        {
            Content = TextFile.ReadBytes(() => folder.Source.Open(path), shownPath, Limits.SheetBytes),
        };
    }

    private static IEnumerable<Diagnostic> Differences(EvidenceResult result, ErrorStatistics found)
    {
        var stated = result.Stated;
        bool IsNear(double figure, double? today) => Math.Abs(figure - (today ?? 0)) <= result.Evidence.Tolerance;
        if (found.Count == stated.Count && IsNear(stated.Bias, found.Bias) && IsNear(stated.Deviation, found.Deviation))
            yield break;

        static LocalizedText Figures(int count, double? bias, double? deviation) =>
            MeasuringTexts.Figures.With(count, NumberText.SignedShare(bias ?? 0), NumberText.Share(deviation ?? 0));
        yield return MeasuringMessages.NotAsStated.At(
            stated.Quantity.Location,
            Figures(stated.Count, stated.Bias, stated.Deviation),
            result.Subject,
            Figures(found.Count, found.Bias, found.Deviation)
        );
    }
}
