using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Layouts;

namespace TrayRules.Sheets.Profiles;

/// <summary>
/// Decides which of a simulator's columns give which inputs of this run. The user's own map overrides it.
/// </summary>
internal sealed class ProfileMap
{
    private readonly Profile profile;
    private readonly SheetContext context;

    /// <summary>Why the file's sizes are not used; null if they are.</summary>
    private readonly LocalizedText? reasonAgainstSizes;

    public ProfileMap(Profile profile, SheetContext context)
    {
        this.profile = profile;
        this.context = context;
        reasonAgainstSizes = FindReasonAgainstSizes();
        foreach (var (index, column) in profile.Columns)
        {
            if (!IsMappedByUser(column))
                Entries.Add(EntryFor(index, column));
        }
        WarnOfMissingLoads();
        WarnOfUnusedSizes();
    }

    public List<MapEntry> Entries { get; } = [];

    public List<Diagnostic> Warnings { get; } = [];

    private IEnumerable<ProfileColumn> Columns => profile.Columns.Values;

    private SourceLocation WholeFile => SourceText.Outside(profile.Sheet.Source.Path);

    private bool IsMappedByUser(ProfileColumn column) => context.Headers.Map.Find([column.Label]) is not null;

    private MapEntry EntryFor(int index, ProfileColumn column)
    {
        var place = HeaderBlock.PlaceOfColumn(index).English;
        var input = InputOf(column);
        if (ReasonToLeaveOut(column, input) is { } reason)
            return new MapEntry(place, MapEntry.Ignore) { Reason = reason };

        var name = input!.Name;
        var target = column.Unit.Length == 0 ? name : $"{name} [{column.Unit}]";
        return new MapEntry(place, target);
    }

    private Input? InputOf(ProfileColumn column) => column.Value is { } value ? InputOf(value, column.IsSize) : null;

    private Input? InputOf(StageValue value, bool isSize)
    {
        var match = context.Matcher.Match(value.ToString());
        if (match is not { Fields: [var field] })
            return null;

        // A pack that has only the volume flow cannot take the mass flow, so a likely match is not enough for a load.
        var isSureEnough = isSize || match.Certainty == Certainty.Exact;
        return isSureEnough ? context.InputOf(field) : null;
    }

    private OmissionReason? ReasonToLeaveOut(ProfileColumn column, Input? input)
    {
        if (column.IsSize && reasonAgainstSizes is not null)
            return OmissionReasons.UnusedGeometry(reasonAgainstSizes);
        if (input is null || HasMassFlowInstead(column))
            return OmissionReasons.NotUsed;

        // The foaming factor is the engineer's judgement, so the case's own comes first.
        if (column.Value == StageValue.SystemFactor && FindInCase(input) is { } given)
            return OmissionReasons.GivenInCase(ProfileTexts.CaseGivesIt.With(given.Heading.Mention));
        return null;
    }

    // A volume flow may be at standard conditions, so the mass flow is safer to use.
    private bool HasMassFlowInstead(ProfileColumn column) =>
        column.Value switch
        {
            StageValue.VaporFlow => HasUsableColumn(StageValue.VaporMassFlow),
            StageValue.LiquidFlow => HasUsableColumn(StageValue.LiquidMassFlow),
            _ => false,
        };

    private bool HasUsableColumn(StageValue value) =>
        Columns.Any(column => column.Value == value && InputOf(column) is not null);

    /// <summary>The input, or an alternative to it, that the case gives; null if it gives none of them.</summary>
    private Input? FindInCase(Input input)
    {
        var candidates = context.AlternativesOf(input).Prepend(input);
        return candidates.FirstOrDefault(candidate => context.CaseGives(candidate.Name));
    }

    private LocalizedText? FindReasonAgainstSizes()
    {
        var sizeColumns = Columns.Where(column => column.IsSize).ToList();
        if (sizeColumns.Count == 0)
            return null;

        var sizesInFile = sizeColumns.Select(InputOf).OfType<Input>().Select(input => input.Name);
        var sizes = context.Words.Sizes.Union(sizesInFile).ToList();
        if (WorkflowFindsAnyOf(sizes))
            return ProfileTexts.DesignFindsSizes;

        var sizesInCase = sizes.FindAll(context.CaseGives);
        if (sizesInCase.Count > 0)
        {
            var mentions = sizesInCase.Select(name =>
                context.Pack.Find(name)?.Heading.Mention ?? LocalizedText.Same(name)
            );
            return ProfileTexts.CaseGivesSizes.With(LocalizedText.Join(", ", mentions));
        }

        // With several passes, the file's sizes are those of one pass, or of the side downcomers alone.
        return HasSeveralPasses() ? ProfileTexts.SeveralPasses : null;
    }

    private bool WorkflowFindsAnyOf(List<string> sizes)
    {
        var usage = new Usage(context.Pack, [context.Workflow], withChartsAndInvariants: false);
        var variations = usage.Items.OfType<Search>().SelectMany(search => search.Vary);
        var varied = variations.Select(variation => variation.Target);
        return context.Workflow.Ignores.Concat(varied).Any(target => sizes.Contains(target.Name));
    }

    private bool HasSeveralPasses()
    {
        var trays = profile.Sheet.Rows.Skip(profile.HeaderStart + Profile.HeaderHeight);
        foreach (var (index, column) in profile.Columns)
        {
            if (column.Value == StageValue.Passes && trays.Any(tray => SheetCell.NumberIn(tray[index]) > 1))
                return true;
        }
        return false;
    }

    // A simulator's unknown columns are left out without a warning. A load under an unusual label would be lost
    // among them, and the run would take the case's value unnoticed.
    private void WarnOfMissingLoads()
    {
        if (profile.IsUsersSheet)
            return;
        WarnIfMissing(StageValue.VaporFlow, alternative: StageValue.VaporMassFlow);
        WarnIfMissing(StageValue.LiquidFlow, alternative: StageValue.LiquidMassFlow);
        WarnIfMissing(StageValue.VaporDensity);
        WarnIfMissing(StageValue.LiquidDensity);
    }

    private void WarnIfMissing(StageValue needed, StageValue? alternative = null)
    {
        if (HasColumn(needed) || (alternative is { } other && HasColumn(other)))
            return;
        var input = InputOf(needed, isSize: false);
        if (input is null || context.Case.Map.Any(entry => entry.Target == input.Name))
            return;

        var cause = ProfileTexts.NoSuchColumn.With(input.Heading.Mention);
        var warning = SheetMessages.Doubt.At(WholeFile, cause, SheetTexts.MapOrIgnoreAny);
        Warnings.Add(warning with { Input = input.Name });
    }

    private bool HasColumn(StageValue value) => Columns.Any(column => column.Value == value);

    private void WarnOfUnusedSizes()
    {
        // Nobody expects a design to use the file's sizes.
        if (reasonAgainstSizes is null || reasonAgainstSizes == ProfileTexts.DesignFindsSizes)
            return;
        var isAnySizeLeftOut = Columns.Any(column => column.IsSize && !IsMappedByUser(column));
        if (!isAnySizeLeftOut)
            return;

        var cause = ProfileTexts.GeometryNotUsed.With(reasonAgainstSizes);
        Warnings.Add(SheetMessages.Doubt.At(WholeFile, cause, ProfileTexts.OneTrayOnly));
    }
}
