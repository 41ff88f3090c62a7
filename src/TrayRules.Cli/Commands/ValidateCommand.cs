using System.CommandLine;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading.Documents;
using TrayRules.Reports;
using TrayRules.Sheets.Sections;
using TrayRules.Studies.Measuring;

namespace TrayRules.Cli.Commands;

internal sealed class ValidateCommand : MeasurementCommand
{
    private readonly Option<string[]> methodIds;
    private readonly Option<string[]> against;

    public ValidateCommand()
        : base("validate", HelpTexts.Validate, withMethod: false)
    {
        methodIds = this.AddOption<string[]>("--method", "ID", HelpTexts.ValidateMethod);
        against = this.AddOption<string[]>("--against", "FILE|NAME=VALUE", HelpTexts.ValidateAgainst);
    }

    public override int Execute(Invocation call)
    {
        var format = Output.FormatOf(call);
        var source = SourceOf(call);
        var file = LoadCase(call);
        var ids = call.ValuesOf(methodIds).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        if (ids.Count == 1 || (ids.Count > 1 && file.Method is null))
            file = file with { Method = ids[0], MethodLocation = SourceText.Outside(methodIds.Name) };

        List<Validation> validations = [.. Validate(call, ids, file, source)];
        foreach (var variant in call.ValuesOf(against))
            validations.Add(ValidateVariant(call, variant, ids, file, source));

        RepeatWarnings(call, findings: [], validations);
        Output.Write(call, stream => MeasurementReports.Write(validations, format, stream, call.Language));
        TellConclusion(call, MeasurementReports.Conclusion(validations, call.Language));
        return validations.TrueForAll(validation => validation.IsComplete) ? ExitStatus.Pass : ExitStatus.Fail;
    }

    private static IReadOnlyList<Validation> Validate(
        Invocation call,
        List<string> ids,
        CaseFile file,
        SectionSource source
    )
    {
        if (ids.Count > 1)
            return call.Engine.ValidateAll(ids.ConvertAll(call.Engine.LoadMethod), file, source);
        return [call.Engine.Validate(call.Engine.LoadMethodFor(file), file, source)];
    }

    /// <summary>The method once more, with another overlay or another value of an input.</summary>
    private Validation ValidateVariant(
        Invocation call,
        string variant,
        List<string> ids,
        CaseFile file,
        SectionSource source
    )
    {
        if (variant.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var text] && !File.Exists(variant))
        {
            var value = new InputValue(name, text) { Location = SourceText.Outside(against.Name) };
            var all = Validate(call, ids, file with { Overrides = [.. file.Overrides, value] }, source);
            var taker = all.FirstOrDefault(one => one.Method.Pack.Find(name) is not null) ?? all[0];
            return taker with { Label = $"{taker.Label}, {name} = {text}" };
        }

        // An approved revision is for signed results. Here the overlay is only being judged.
        var withOverlay = file.WithoutRevision() with { Overlays = [.. file.Overlays, variant] };
        var owner = Overlay.MethodOf(variant);
        var validations = Validate(call, ids, withOverlay, source);
        var changed = validations.First(one =>
            ids.Count <= 1 || one.Method.Id.Equals(owner, StringComparison.OrdinalIgnoreCase)
        );
        return changed with { Label = $"{changed.Label} + {Path.GetFileName(variant)}" };
    }
}
