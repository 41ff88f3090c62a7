using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Remarks;

/// <summary>
/// Puts into words what a pack says about an evaluation: its remarks, its validity range and a check's advice.
/// </summary>
internal sealed class RemarkWriter(Calculator calculator)
{
    /// <summary>
    /// Errors in the conditions and the quoted values of remarks. They are reported, so that a warning that cannot be
    /// judged is not simply lost.
    /// </summary>
    public List<Diagnostic> Errors { get; } = [];

    public List<ResultRemark> For(ItemEvaluation evaluation, bool onlyAboutMethod = false)
    {
        var item = evaluation.Item;
        var scope = evaluation.Scope;
        List<ResultRemark> written = [];
        if (evaluation.Value.IsError)
            return written;
        if (!evaluation.IsBound || item is Input)
            Add(written, item.Heading.Remarks, item.Name, scope, onlyAboutMethod);
        Add(written, evaluation.Branch?.Remarks ?? [], item.Name, scope, onlyAboutMethod);
        foreach (var row in evaluation.Rows)
            Add(written, row.Remarks, item.Name, scope, onlyAboutMethod);
        if (!onlyAboutMethod && evaluation.Value.IsKnown && item.Heading.Valid is { } range)
            AddRangeWarnings(written, range, evaluation);
        return written;
    }

    public List<ResultRemark> For(IReadOnlyList<Remark> remarks, Scope scope)
    {
        List<ResultRemark> written = [];
        Add(written, remarks, null, scope, onlyAboutMethod: false);
        return written;
    }

    /// <summary>
    /// The error for a given value that the pack calls impossible, whether or not the workflow reads it.
    /// </summary>
    public Diagnostic? Impossibility(Input input)
    {
        var errorRemarks = input.Heading.Remarks.Where(remark => remark.IsError).ToList();
        Add(written: [], errorRemarks, input.Name, calculator.Root, onlyAboutMethod: false);
        return Errors.Find(error => error.Code == InputMessages.Impossible.Code && error.Input == input.Name);
    }

    /// <summary>A search that takes its candidates from a table rests on it, even if it reads no cell.</summary>
    public List<ResultRemark> AboutTable(NameTerm? table, Scope scope)
    {
        List<ResultRemark> written = [];
        if (table is null)
            return written;
        var unconditional = calculator.Pack[table.Name].Heading.Remarks.Where(remark => remark.When is null);
        Add(written, [.. unconditional], table.Name, scope, onlyAboutMethod: true);
        return written;
    }

    public CheckResult ResultOf(Reading check, string prefix = "")
    {
        var name = prefix + check.Name;
        var status = StatusOf(check.Value);
        var governing = check.Value.IsKnown ? check.Judgement?.Governing : null;
        return new(name, check.Path.Heading, status)
        {
            Scenarios = [.. calculator.Pack[name].Through.Select(search => search.Title)],
            Utilization = governing?.Utilization,
            Reason = governing is null
                ? check.Value.Reason
                : ComparisonWording.Describe(governing, calculator.Pack, calculator.Units),
            Advice = status == CheckStatus.Fail ? AdviceOn(check) : [],
        };
    }

    public static ResultRemark ResultOf(Remark remark, string? item, LocalizedText text) =>
        new(remark.Kind, remark.Id, remark.FittedInput ?? item, text)
        {
            Key = remark.KeyOn(item),
            IsBesideVerdict = remark.IsBesideVerdict,
        };

    private static CheckStatus StatusOf(Value outcome) =>
        outcome.Kind switch
        {
            ValueKind.Absent => CheckStatus.Skipped,
            ValueKind.Error => CheckStatus.Error,
            _ => outcome == Value.True ? CheckStatus.Pass : CheckStatus.Fail,
        };

    private List<LocalizedText> AdviceOn(Reading failed)
    {
        var check = (Check)failed.Path.Item;
        return For(check.Advice, failed.Scope).ConvertAll(advice => advice.Text);
    }

    private void Add(
        List<ResultRemark> written,
        IReadOnlyList<Remark> remarks,
        string? item,
        Scope scope,
        bool onlyAboutMethod
    )
    {
        foreach (var remark in remarks)
        {
            if ((onlyAboutMethod && !remark.IsAboutMethod) || !Applies(remark, item, scope))
                continue;
            var text = WithQuotedValues(remark, scope);
            if (remark.IsError)
            {
                Errors.Add(ImpossibleError(text, item, scope));
                continue;
            }
            written.Add(ResultOf(remark, item, text));
        }
    }

    /// <summary>The text of a remark, with a value in place of each "{name}".</summary>
    private LocalizedText WithQuotedValues(Remark remark, Scope scope)
    {
        var text = remark.Text;
        foreach (var name in remark.Quoted)
        {
            var reading = calculator.Read(name.Name, scope);
            Errors.AddRange(reading.Value.Errors);
            var shown = reading.Path.Heading.Show(reading.Value, NumberText.SummaryDigits, calculator.Units);
            text = Replace(text, "{" + name.Written + "}", shown);
        }
        return text;
    }

    private static LocalizedText Replace(LocalizedText text, string placeholder, LocalizedText value) =>
        LocalizedText.From(language => text.In(language).Replace(placeholder, value.In(language)));

    private bool Applies(Remark remark, string? item, Scope scope)
    {
        if (remark.When is null)
            return true;
        var outcome = calculator.Evaluate(remark.When, scope, item ?? "when").Value;
        Errors.AddRange(
            outcome.Errors.Where(error => !remark.AllowsMissingInputs || error.Code != InputMessages.Missing.Code)
        );
        return outcome == Value.True;
    }

    // The error points at the typed value, if there is one.
    private Diagnostic ImpossibleError(LocalizedText text, string? item, Scope scope)
    {
        var typed = item is null ? null : GivenValueOf(item, scope)?.Typed;
        var error = InputMessages.Impossible.At(typed?.Location ?? calculator.Given.Location, text);
        return error with { Input = typed?.Name ?? item };
    }

    private GivenValue? GivenValueOf(string item, Scope scope)
    {
        if (calculator.Pack[item].Item is not Input)
            return null;
        var source = calculator.Read(item, scope).Source;

        // A scenario may have taken the value from another input.
        if (source is { IsBound: true, Calculation.Readings: [{ Source: { } otherInput }] })
            return otherInput.Given;
        return source?.Given;
    }

    private void AddRangeWarnings(List<ResultRemark> written, Interval range, ItemEvaluation evaluation)
    {
        var name = evaluation.Item.Heading.Name;
        foreach (var bound in range.Bounds)
        {
            var limit = calculator.Evaluate(bound.Limit, evaluation.Scope, name).Value;
            Errors.AddRange(limit.Errors);
            if (!limit.IsKnown || bound.Operator.Holds(evaluation.Value.Number, limit.Number))
                continue;
            var text = RangeWarning(evaluation, range, bound, limit);
            written.Add(new(RemarkKind.Warning, null, name, text) { Key = name });
        }
    }

    private LocalizedText RangeWarning(ItemEvaluation evaluation, Interval range, Bound broken, Value limit)
    {
        var heading = evaluation.Item.Heading;
        var digits = ComparisonWording.DigitsToTellApart(evaluation.Value.Number, limit.Number);
        var shown = heading.Show(evaluation.Value, digits, calculator.Units);
        var shownLimit = new ResultValue(heading.Name, heading, limit).In(calculator.Units);
        var allowed = broken.Describe(shownLimit.Heading, shownLimit.Value);

        var clause = LocalizedText.Empty;
        if ((range.Reference ?? heading.Reference) is { } reference)
            clause = LocalizedText.Same(" {0}").With(Heading.Bracketed(reference));

        var text = RemarkTexts.OutsideValidRange.With(heading.Title, heading.Name, shown, allowed, clause);
        return range.Why is null ? text : LocalizedText.Join(" ", [text, range.Why]);
    }
}
