using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Rules;
using TrayRules.Sheets.Headers;
using TrayRules.Web.Api;
using static TrayRules.Web.Views.FileViewTexts;

namespace TrayRules.Web.Views;

/// <summary>The files that go with a case, and the choices that each needs.</summary>
internal sealed class FilesPaneHtml(
    FileSurvey survey,
    Workflow workflow,
    IReadOnlyList<MapEntry> map,
    Language language
)
{
    private readonly HeaderChoicesHtml headers = new(map, language);
    private readonly List<Heading> inputs = [.. survey.Method.Pack.InputsOf(workflow).Select(input => input.Heading)];

    public Markup Write()
    {
        // The files come first, because the entries of the map that they do not show are listed last.
        var loads = LoadsBlock();
        var tables = Markup.Join(
            survey.Method.Pack.Items.OfType<Table>().OrderByDescending(IsReplaced).Select(TableBlock)
        );
        return Markup.Of(
            $"""
            <h2>{Loads.In(language)}</h2>
            {loads}
            <h2>{Tables.In(language)}</h2>
            {tables}
            <h2>{Overlays.In(language)}</h2>
            {survey.StartingOverlays.Select(path => Markup.Of($"<p>{path}</p>"))}
            {survey.Files.Overlays.Select(OverlayLine)}
            <button data-choose="overlay">{AddOverlay.In(language)}</button>
            {headers.Others(inputs)}
            """
        );
    }

    private bool IsReplaced(Table table) => survey.Tables.ContainsKey(table.Name);

    private Markup LoadsBlock()
    {
        var status = survey.SectionsStatus;
        var details = status is null
            ? null
            : Markup.Join([Choices(status), Faults(status), headers.For(status, inputs, isSections: true)]);
        return Markup.Of(
            $"""
            <div class="file" data-role="sections">
              {FileLine(status?.File.Name, TypedLoads.In(language), "sections")}
              {details}
            </div>
            """
        );
    }

    private Markup Choices(SheetStatus status)
    {
        var file = survey.Files.Sections!;
        var canBeCopied = !file.Copied && survey.Sections is not null;
        var copyButton = canBeCopied ? Markup.Of($"""<button id="copy-sections">{Copy.In(language)}</button>""") : null;
        return Markup.Of($"""<div class="choices">{PartList(file, status)}{StageField(file)}{copyButton}</div>""");
    }

    /// <summary>Nothing if there is no choice. Until one is made, it shows an empty line.</summary>
    private Markup PartList(SectionsFile file, SheetStatus status)
    {
        if (status.Outline?.Parts is not { Count: > 1 } parts)
            return Markup.Empty;

        var chosen = file.Sheet ?? status.Account?.Sheet ?? "";
        var listed = parts.Contains(chosen) ? parts : parts.Prepend(chosen);
        var options = listed.Select(part => FormFieldHtml.Option(part, part, chosen));
        return Markup.Of($"""<label>{Part.In(language)} <select id="sheet">{options}</select></label>""");
    }

    private Markup StageField(SectionsFile file)
    {
        var hasStages = survey.Sections?.Sections.Any(section => section.StageNumber is not null) == true;
        if (!hasStages && file.Stages is null)
            return Markup.Empty;

        var field = Markup.Of($"""<input id="stages" value="{file.Stages}" placeholder="{AllStages.In(language)}">""");
        return Markup.Of($"<label>{Stages.In(language)} {field}</label>");
    }

    private Markup TableBlock(Table table)
    {
        var status = survey.Tables.GetValueOrDefault(table.Name);
        var title = table.Title.In(language);
        var columnTitles = string.Join("; ", table.Columns.Select(column => column.AxisTitle.In(language)));
        var details = status is null
            ? null
            : Markup.Join([Faults(status), headers.For(status, table.Columns, isSections: false)]);
        return Markup.Of(
            $"""
            <div class="file" data-role="table" data-replaces="{table.Name}" data-title="{title}">
              <b title="{Columns.Format(language, columnTitles)}">{title}</b>
              {FileLine(status?.File.Name, table.ReplacedBy ?? OwnTable.In(language), "table")}
              {details}
            </div>
            """
        );
    }

    private Markup OverlayLine(SentFile overlay) =>
        Markup.Of(
            $"""
            <div class="file" data-role="overlay" data-overlay="{overlay.Name}">
              <div class="line"><span>{overlay.Name}</span>{RemoveButton(overlay.Name)}</div>
            </div>
            """
        );

    private Markup FileLine(string? fileName, string withoutFile, string role)
    {
        var style = fileName is null ? "hint" : "given";
        var remove = fileName is null ? null : RemoveButton(fileName);
        return Markup.Of(
            $"""
            <div class="line">
              <span class="{style}">{fileName ?? withoutFile}</span>
              {remove}
              <button data-choose="{role}">{Replace.In(language)}</button>
            </div>
            """
        );
    }

    private Markup RemoveButton(string fileName)
    {
        var caption = ViewTexts.Remove.In(language);
        return Markup.Of($"""<button data-remove-file aria-label="{caption} {fileName}">{caption}</button>""");
    }

    private Markup Faults(SheetStatus status)
    {
        var paragraphs = PageWording.Paragraphs(status.Faults, language);
        return Markup.Join(paragraphs.Select(text => Markup.Of($"""<p class="failure">{text}</p>""")));
    }
}
