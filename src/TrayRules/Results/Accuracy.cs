using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Rules;

namespace TrayRules.Results;

/// <summary>One stated accuracy that bears on a run.</summary>
/// <param name="Evidence">The measurements.</param>
/// <param name="Stated">What the pack states.</param>
/// <param name="IsOutdated">An overlay, a table or an edit has changed what the result depends on.</param>
public sealed record AccuracyFinding(Evidence Evidence, StatedAccuracy Stated, bool IsOutdated);

/// <summary>How accurate a method has proved, by the evidence that its pack states and its test holds.</summary>
public sealed class Accuracy
{
    private readonly Method method;

    /// <param name="method">The rules.</param>
    /// <param name="caseFile">Findings for choices that it does not make are left out. Null keeps them all.</param>
    public Accuracy(Method method, CaseFile? caseFile)
    {
        this.method = method;
        List<AccuracyFinding> findings = [];
        foreach (var evidence in method.Pack.Evidence)
        {
            foreach (var stated in evidence.Found.Where(stated => caseFile is null || BearsOn(stated, caseFile)))
                findings.Add(new(evidence, stated, IsChanged(stated.Quantity)));
        }
        Findings = findings;
    }

    /// <summary>Empty if the method has not been held against measurement.</summary>
    public IReadOnlyList<AccuracyFinding> Findings { get; }

    /// <summary>All of it as one line.</summary>
    public LocalizedText Statement
    {
        get
        {
            var fitted = method.Overlays.Where(overlay => overlay.IsFitted);
            var fittedFiles = string.Join(", ", fitted.Select(overlay => Path.GetFileName(overlay.Source.Path)));
            if (Findings.Count == 0)
                return fittedFiles.Length == 0 ? AccuracyTexts.NotMeasured : AccuracyTexts.OnlyFitted.With(fittedFiles);

            var measured = AccuracyTexts.Measured.With(LocalizedText.Join("; ", Findings.Select(Describe)));
            if (fittedFiles.Length == 0)
                return measured;
            return LocalizedText.Join(" ", [measured, AccuracyTexts.AlsoFitted.With(fittedFiles)]);
        }
    }

    private LocalizedText Describe(AccuracyFinding finding)
    {
        var (evidence, stated, isOutdated) = finding;
        var title = method.Pack[stated.Quantity.Name].Heading.Title;
        var subject =
            stated.With.Count == 0
                ? title
                : AccuracyTexts.With.With(title, LocalizedText.Join(", ", stated.With.Select(Describe)));
        var bias = NumberText.SignedShare(stated.Bias);
        var deviation = NumberText.Share(stated.Deviation);
        var text = AccuracyTexts.Finding.With(subject, bias, deviation, stated.Count, evidence.Heading.Title);
        return isOutdated ? AccuracyTexts.Outdated.With(text) : text;
    }

    private LocalizedText Describe(TypedSetting setting)
    {
        var heading = method.Pack[setting.Input.Name].Heading;
        var value = heading.Choices?.Match(setting.Text) is { } key
            ? heading.Show(Value.Of(key)).Russian
            : setting.Text;
        return new($"{setting}", $"{heading.Mention.Russian} = {value}");
    }

    private bool BearsOn(StatedAccuracy stated, CaseFile file) =>
        stated.With.Count == 0
        || file.SectionsToRun.Any(section => stated.With.All(setting => MayHold(setting, file, section)));

    // Only a choice that is known to be another one rules a finding out. The statement names the rest.
    private bool MayHold(TypedSetting setting, CaseFile file, CaseSection section)
    {
        var input = (Input)method.Pack[setting.Input.Name].Item;
        var isInSheet = file.Source?.Read.Any(entry => entry.Input == input.Name) == true;
        if (input.Heading.Choices is not { } choices || isInSheet)
            return true;

        var inFile = file.Inputs.Concat(section.Inputs).Where(value => value.Text.Length > 0);
        var typed = inFile.Concat(file.Overrides).LastOrDefault(value => value.Name == input.Name)?.Text;
        if (string.IsNullOrEmpty(typed))
            typed = (input.Substitute?.Root as LiteralTerm)?.Value.Text;
        return typed is null || choices.Match(typed) == choices.Match(setting.Text);
    }

    private bool IsChanged(NameTerm quantity)
    {
        var edits = method.Approval?.Edits.Where(edit => !edit.IsOfWording).Select(edit => edit.Change.Item) ?? [];
        List<string> changed =
        [
            .. edits,
            .. method.Changes.Select(change => change.Item),
            .. method.ReplacedTables.Select(table => table.Name),
        ];
        if (changed.Count == 0)
            return false;

        // What is not an item, such as a unit or a workflow, may change any result.
        var sources = method.Pack.Dependencies.Of([method.Pack[quantity.Name]]);
        return changed.Exists(name => method.Pack.Find(name) is not { } item || sources.Contains(item));
    }
}
