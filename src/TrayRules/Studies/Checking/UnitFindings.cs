using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Studies.Checking;

/// <summary>Words the warnings on units: what a term gives, and which factor it lacks.</summary>
internal sealed class UnitFindings(Pack pack)
{
    private const int FactorDigits = 6;

    public List<Diagnostic> Warnings { get; } = [];

    /// <summary>The item or workflow whose expressions are being checked.</summary>
    public string Owner { get; set; } = pack.Id;

    /// <param name="term">The term that is in the wrong unit.</param>
    /// <param name="found">What it gives.</param>
    /// <param name="wanted">What its place needs.</param>
    /// <param name="declared">The needed unit as the pack spells it, if it does.</param>
    public void Mismatch(Term term, Measure found, Measure wanted, Unit? declared)
    {
        var text = Message.Quote(TermPrinter.Names.Print(term));
        var wantedUnit = declared is null || declared == Unit.None ? Describe(wanted) : declared.Name;
        if (!found.Dimension.Matches(wanted.Dimension))
        {
            Warnings.Add(CheckMessages.DimensionMismatch.At(term.Location, Owner, text, Describe(found), wantedUnit));
            return;
        }

        var factor = found.Sizes[0] / wanted.Sizes[0];
        var remedy = factor > 1 ? CheckTexts.MultiplyBy : CheckTexts.DivideBy;
        var correction = remedy.With(Written(Math.Max(factor, 1 / factor)));
        var foundUnit = UnitOfPack(found) ?? Scaled(factor, wanted.HasNoDimension ? LocalizedText.Empty : wantedUnit);
        Warnings.Add(CheckMessages.MissingFactor.At(term.Location, Owner, text, foundUnit, wantedUnit, correction));
    }

    private LocalizedText Describe(Measure measure) =>
        UnitOfPack(measure) ?? Scaled(measure.Sizes[0], pack.Units.InBaseUnits(measure.Dimension));

    /// <summary>The unit by a name that the pack's author uses, if there is one.</summary>
    private LocalizedText? UnitOfPack(Measure measure)
    {
        bool IsSame(Unit unit) =>
            unit.Dimension.Matches(measure.Dimension) && Measure.AreSame(unit.Factor, measure.Sizes[0]);

        if (IsSame(Unit.None))
            return CheckTexts.NoUnit;
        return pack.Items.Select(item => item.Heading.Unit).FirstOrDefault(IsSame)?.Name;
    }

    private static LocalizedText Scaled(double size, LocalizedText unit)
    {
        if (Measure.AreSame(size, 1))
            return unit;
        var multiple = size > 1 ? Written(size) : $"1/{Written(1 / size)}";
        return CheckTexts.Multiples.With(LocalizedText.From(language => $"{multiple} {unit.In(language)}".TrimEnd()));
    }

    // With a decimal point in both languages, as it must be typed in a formula.
    private static string Written(double factor) => NumberText.Format(factor, FactorDigits, Language.English);
}
