using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;
using TrayRules.Web.Api;
using static TrayRules.Web.Views.FileViewTexts;

namespace TrayRules.Web.Views;

/// <summary>
/// The lists in which a user says what a file's columns hold. Each stands for an entry of the case's map.
/// </summary>
internal sealed class HeaderChoicesHtml(IReadOnlyList<MapEntry> map, Language language)
{
    private const string Ignore = "ignore";

    /// <summary>The code of the reason for leaving out what the map says to ignore.</summary>
    private const string IgnoredByMap = "ignored";

    private readonly HashSet<string> shownHeaders = [];

    /// <param name="status">The file.</param>
    /// <param name="fields">What its columns may hold.</param>
    /// <param name="isSections">A column may also name the sections, or number the stages.</param>
    public Markup For(SheetStatus status, IReadOnlyList<Heading> fields, bool isSections)
    {
        var targets = TargetsOf(fields, isSections);

        var questions = QuestionsAbout(status).ToLookup(question => question.IsMinor);
        var main = Rows(WhatColumnsHold, [.. questions[false]], targets);
        if (!questions[true].Any())
            return main;
        return Markup.Of(
            $"""
            {main}
            <details data-fold="{status.File.Name}">
              <summary>{UnneededColumns.In(language)}</summary>
              {Rows(LocalizedText.Empty, [.. questions[true]], targets)}
            </details>
            """
        );
    }

    /// <summary>The entries of the map that no earlier call has shown, so that they can be removed.</summary>
    public Markup Others(IReadOnlyList<Heading> inputs)
    {
        var headers = map.Select(entry => entry.Header).Except(shownHeaders);
        var questions = headers.Select(header => new Question(header, header));
        return Rows(OtherEntries, [.. questions], TargetsOf(inputs, isSections: true));
    }

    private static List<Target> TargetsOf(IReadOnlyList<Heading> fields, bool isSections)
    {
        List<Target> targets = [new(Ignore, LeaveOut)];
        if (isSections)
            targets.AddRange(new Target("name", SectionName), new Target("stage", StageNumber));
        targets.AddRange(fields.Select(field => new Target(field.Name, field.Title)));
        return targets;
    }

    // If the file could not be read, any of its headers may be the cause.
    private List<Question> QuestionsAbout(SheetStatus status)
    {
        if (status.Account is not { } account)
            return [.. (status.Outline?.Headers ?? []).Select(header => new Question(header, header))];

        Question QuestionOf(LeftOutEntry entry)
        {
            var label = entry.Text.Length > 0 ? entry.Text : entry.Place.In(language);
            return new(entry.MapHeader!, label, IsMinor: account.Simulator is not null && entry.MayBe.Count == 0);
        }

        var answered = account.UsedMap.Where(header => map.Any(entry => entry.Header == header));
        var open = account.LeftOut.Where(entry => entry is { MapHeader: not null, Reason: not IgnoredByMap });
        var questions = open.Select(QuestionOf).Concat(answered.Select(header => new Question(header, header)));
        return InFileOrder([.. questions.DistinctBy(question => question.Header)], status.Outline?.Headers ?? []);
    }

    // A row must not jump, or change its label, when it has been answered. A map ignores punctuation.
    private static List<Question> InFileOrder(List<Question> questions, IReadOnlyList<string> fileHeaders)
    {
        static string LettersOf(string text) => string.Concat(text.Where(char.IsLetterOrDigit));

        var keys = fileHeaders.Select(LettersOf).ToList();
        int PlaceOf(Question question) => keys.IndexOf(LettersOf(question.Header));

        var inHeaderRow = questions.Where(question => PlaceOf(question) >= 0).OrderBy(PlaceOf);
        var relabelled = inHeaderRow.Select(question => question with { Label = fileHeaders[PlaceOf(question)] });
        return [.. relabelled, .. questions.Where(question => PlaceOf(question) < 0)];
    }

    private Markup Rows(LocalizedText caption, List<Question> questions, List<Target> targets)
    {
        if (questions.Count == 0)
            return Markup.Empty;

        shownHeaders.UnionWith(questions.Select(question => question.Header));
        return Markup.Of(
            $"""
            <table class="form headers">
              <caption>{caption.In(language)}</caption>
              <tbody>{questions.Select(question => Row(question, targets))}</tbody>
            </table>
            """
        );
    }

    private Markup Row(Question question, List<Target> targets)
    {
        // An entry's text is "vapor_flow", or "vapor_flow [kg/h]".
        var parts = (map.LastOrDefault(entry => entry.Header == question.Header)?.Text ?? "").Split('[', ']');
        var chosen = parts[0].Trim();
        var unit = parts.ElementAtOrDefault(1);

        List<Target> listed = [new("", NotSaid), .. targets, new(chosen, LocalizedText.Same(chosen))];
        var options = listed
            .DistinctBy(target => target.Name)
            .Select(target => FormFieldHtml.Option(target.Name, target.Title.In(language), chosen));
        var unitLabel = Unit.In(language);
        return Markup.Of(
            $"""
            <tr data-header="{question.Header}">
              <th scope="row">{question.Label}</th>
              <td><select aria-label="{question.Label}">{options}</select></td>
              <td><input value="{unit}" placeholder="{unitLabel}" aria-label="{question.Label}: {unitLabel}"></td>
            </tr>
            """
        );
    }

    /// <param name="Header">What the map calls a column.</param>
    /// <param name="Label">What the user sees.</param>
    /// <param name="IsMinor">A simulator wrote it, and nothing suggests that the method needs it.</param>
    private sealed record Question(string Header, string Label, bool IsMinor = false);

    private sealed record Target(string Name, LocalizedText Title);
}
