using TrayRules.Cases;
using TrayRules.Compiled;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Layouts;
using TrayRules.Sheets.Sections;

namespace TrayRules.Studies.Measuring;

/// <summary>
/// A file of sections with columns of measurements. Each result that can be measured stands in the pack as one more
/// input while the file is read, so measurements get every layout, unit and check that inputs get.
/// </summary>
internal sealed class MeasuredSheet
{
    private readonly Method method;
    private readonly List<Input> measurable;

    public MeasuredSheet(Method method, CaseFile file, SectionSource source, IFileFormats formats)
    {
        this.method = method;
        Workflow = file.WorkflowIn(method.Pack);
        measurable = [.. MeasurableNames().Select(AsInput)];

        var reading = method.With(method.Pack.WithMore(measurable));
        var choice = source.Choice with { MostSections = Limits.MeasuredPoints };
        Sheet = new SectionFile(reading, file, choice, formats).Load(source);
        if (Sheet.Layout.Sections.Count > Limits.MeasuredPoints)
            throw MeasuringMessages.TooManyPoints.Stop(SourceText.Outside(source.Path), Limits.MeasuredPoints);

        var columns = Sheet.Layout.Tables.SelectMany(table => table.Inputs);
        Measured = [.. columns.Where(input => input.Heading.Measures is not null).Distinct()];
        RefuseSharedColumns();
        Unread = [.. UnreadColumns().Select(WarnOfUnread)];
    }

    public Workflow Workflow { get; }

    public SectionSheet Sheet { get; }

    /// <summary>The stand-in for each result that the file has a column of.</summary>
    public List<Input> Measured { get; }

    /// <summary>A warning for each column that calls itself measured but names no result.</summary>
    public List<Diagnostic> Unread { get; }

    private SheetContext Context => Sheet.Context;

    /// <exception cref="TrayRulesException">The file has no column of measurements.</exception>
    public void EnsureHasMeasurements()
    {
        if (Measured.Count > 0)
            return;
        var keyNames = Workflow.Summary.Select(name => name.Name).ToList();
        var example = measurable.FindLast(input => keyNames.Contains(input.Heading.Measures!));
        example ??= measurable.LastOrDefault();

        var unit = example?.Heading.Unit.Name.English ?? "";
        var header = unit.Length == 0 ? example?.Name : $"{example!.Name} [{unit}]";
        var error = MeasuringMessages.NoColumn.At(SourceText.Outside(Sheet.Source.Path), method.Id, header);
        throw new TrayRulesException([.. Unread, error]);
    }

    // A density may serve both the least and the greatest load of a row. A measurement was made at only one of them.
    private void RefuseSharedColumns()
    {
        var loads = Sheet.Layout.Sections.Select(section => section.Columns).Distinct();
        var columns = loads.SelectMany(load => load.Inputs).Where(column => column.Input.Heading.Measures is not null);
        if (columns.CountBy(column => column).FirstOrDefault(uses => uses.Value > 1).Key is { } shared)
            throw MeasuringMessages.SeveralLoads.Stop(SourceText.Outside(Sheet.Source.Path), shared.Header);
    }

    private IEnumerable<string> MeasurableNames()
    {
        var pack = method.Pack;
        var reported = new ResultLayout(pack, Workflow, pack.Inputs.ToHashSet<Item>()).Values;
        var formulas = pack
            .Items.OfType<Formula>()
            .Where(formula => formula.Arguments.Count == 0)
            .Select(formula => formula.Name);
        var searches = new Usage(pack, [Workflow], withChartsAndInvariants: false).Items.OfType<Search>();
        var chosen = searches.SelectMany(search => search.Vary).Select(variation => variation.Target.Name).ToList();

        // "Measured vapor flow" is a load. An input counts as a result only if the workflow chooses it.
        bool IsResult(NamePath path) => path.Item is Formula or Table || chosen.Contains(path.Item.Name);
        return reported.Union(formulas).Where(name => pack[name].Heading.Choices is null && IsResult(pack[name]));
    }

    private Input AsInput(string name)
    {
        var result = method.Pack[name].Heading;
        var heading = new Heading(MapEntry.Measured + name, result.Location, result.Title)
        {
            Symbol = result.Symbol,
            Unit = result.Unit,
            Measures = name,
        };
        return new(heading) { IsOptional = true };
    }

    private IEnumerable<UnreadColumn> UnreadColumns()
    {
        foreach (var entry in Sheet.Account.LeftOut)
        {
            var holdsNumbers = entry.Numbers > 0 && entry.Reason != Sheets.OmissionReasons.Ignored.Code;
            if (holdsNumbers && MeasuredHeaderMatcher.SubjectOf(entry.Text, Context.Words) is { } subject)
                yield return new(entry, subject);
        }
    }

    private Diagnostic WarnOfUnread(UnreadColumn column)
    {
        var (entry, subject) = column;
        var name = HeaderText.SplitOffUnit(subject).Name.Trim();
        var hint = Spelling.Hint(name, measurable.Select(input => input.Heading.Measures!));
        var remedy = MeasuringTexts.NameTheResult.With(hint, entry.Text);
        if (Context.Matcher.Match(subject) is { Fields: [var input, ..] })
            remedy = MeasuringTexts.NamesAnInput.With(input.Name, entry.Text);
        return MeasuringMessages.Unread.At(SourceText.Outside(Sheet.Source.Path), entry.Subject, method.Id, remedy);
    }

    /// <param name="Entry">Its entry in the account.</param>
    /// <param name="Subject">Its header without the word for "measured".</param>
    private sealed record UnreadColumn(LeftOutEntry Entry, string Subject);
}
