using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Layouts;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Sheets.Sections;

/// <summary>
/// Makes sections of one of a simulator's columns. If there are several, the user must choose: they are never merged.
/// </summary>
internal sealed class SimulatedSections(
    IReadOnlyList<SimulatedColumn> columns,
    SheetContext context,
    SheetChoice choice
)
{
    /// <summary>What else the file holds, such as other worksheets.</summary>
    public IReadOnlyList<Omission> Others { get; init; } = [];

    public SectionSheet Read(string path, TextEncoding? encoding, string? worksheet)
    {
        // In a workbook --sheet has already named the worksheet, so several grids need a worksheet each.
        var wantedName = worksheet is null ? choice.Sheet : null;
        var names = NamesOf(columns);
        var chosenIndex = Choose(names, wantedName, path);
        var chosen = columns[chosenIndex];

        var profile = chosen.Read();
        var map = new ProfileMap(profile, context);
        var mappedContext = context.With(map.Entries);
        var stages = new StageFilter(context.Case, choice.Stages);
        var layout = new SheetLayout(profile.Sheet, mappedContext, stages, KnownLayoutOf(profile));
        ListNotChosen(layout.Ledger, names, chosenIndex);

        var isNamed = names.Count > 1 || chosen.Name.Length > 0;
        var columnName = isNamed ? names[chosenIndex] : null;
        var account = new AccountWriter(layout, mappedContext).Write();
        account = account with
        {
            File = path,
            Simulator = chosen.Simulator,
            Sheet = worksheet ?? columnName,
            Encoding = encoding?.Name,
            IsEncodingGuessed = encoding?.IsGuess == true,
            Notes = [.. profile.Notes, .. account.Notes],
            Warnings = [.. profile.Warnings, .. map.Warnings, .. account.Warnings],
        };
        if (!profile.IsUsersSheet)
            account = WithoutCells(account);
        return new SectionSheet(layout, mappedContext, account);
    }

    // A column with no name, or with the same name as another, goes by its number.
    public static List<string> NamesOf(IReadOnlyList<SimulatedColumn> columns)
    {
        var comparer = StringComparer.OrdinalIgnoreCase;
        var counts = columns.CountBy(column => column.Name, comparer).ToDictionary(comparer);
        List<string> names = [];
        for (var index = 0; index < columns.Count; index++)
        {
            var name = columns[index].Name;
            if (name.Length == 0 || counts[name] > 1)
                name = $"{name} {index + 1}".TrimStart();
            names.Add(PlainText.Line(name));
        }
        return names;
    }

    private int Choose(List<string> names, string? wanted, string path)
    {
        var needsNoChoice = names.Count == 1 && (wanted is null || columns[0].Name.Length == 0);
        if (needsNoChoice)
            return 0;

        var choices = string.Join(", ", names);
        if (wanted is null)
            throw ReadingTexts.WhichColumn.Stop(SourceText.Outside(path), choices, names.Count);

        var index = names.FindIndex(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
            throw ReadingTexts.NoSuchName.Stop(SourceText.Outside(path), choices, wanted);
        return index;
    }

    private void ListNotChosen(CellLedger ledger, List<string> names, int chosenIndex)
    {
        foreach (var name in names.Where((_, index) => index != chosenIndex))
            ledger.List(new Omission(OmissionReasons.NotChosen, ReadingTexts.Column, name));
        foreach (var other in Others)
            ledger.List(other);
    }

    private static KnownLayout KnownLayoutOf(Profile profile) =>
        new(profile.HeaderStart, Profile.HeaderHeight, [.. profile.LeftOut.Select(OmissionOf)]);

    private static KnownOmission OmissionOf(LeftOutStage stage)
    {
        var omission = new Omission(OmissionReasons.NotATray(stage.Why), ProfileTexts.Stage.With(stage.Name), "");
        return new KnownOmission(omission, stage.Row);
    }

    // The simulator's reader put the sheet together, so the letters of its columns would mean nothing to the user.
    private static SourceAccount WithoutCells(SourceAccount account) =>
        account with
        {
            Cells = null,
            Read = [.. account.Read.Select(entry => entry with { Place = LocalizedText.Empty })],
            LeftOut = [.. account.LeftOut.Select(WithoutRange)],
        };

    private static LeftOutEntry WithoutRange(LeftOutEntry entry)
    {
        var isLabelledCells = entry.Range.Length > 0 && entry.Text.Length > 0;
        var place = isLabelledCells ? LocalizedText.Empty : entry.Place;
        return entry with { Range = "", Place = place };
    }
}
