using TrayRules.Diagnostics;
using TrayRules.Reports;

namespace TrayRules.Web.Views;

/// <summary>The page's frame. The scripts have no words of their own: they read them from the body element.</summary>
internal sealed class PageHtml(Language language, AccessToken token)
{
    public Markup Write() =>
        Markup.Of(
            $"""
            <!DOCTYPE html>
            <html lang="{ViewTexts.LanguageCode.In(language)}">
              <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>TrayRules</title>
                <link rel="icon" href="data:,">
                <link rel="stylesheet" href="results.css">
                <link rel="stylesheet" href="workbench.css">
                <link rel="stylesheet" href="editor.css">
                <link rel="stylesheet" href="output.css">
                <script type="module" src="script-errors.js"></script>
                <script type="module" src="main.js"></script>
              </head>
              <body
                data-token="{token.Value}"
                data-offline="{ViewTexts.ServerStopped.In(language)}"
                data-script-error="{ViewTexts.ScriptError.In(language)}"
                data-no-result="{ViewTexts.NoResultAfterScriptError.In(language)}"
                data-not-tab-separated="{ViewTexts.PasteNotTabSeparated.In(language)}"
                data-no-paste-target="{ViewTexts.NoPasteTarget.In(language)}"
                data-no-reason="{ViewTexts.NoReasonGiven.In(language)}"
                data-clipboard="{ViewTexts.Clipboard.In(language)}"
                data-rated="{ViewTexts.TrayApplied.In(language)}"
                data-draft="{ViewTexts.DraftRestored.In(language)}"
                data-table-taken="{FileViewTexts.TableTaken.In(language)}"
                data-overlay-taken="{FileViewTexts.OverlayTaken.In(language)}"
                data-case-opened="{FileViewTexts.CaseOpened.In(language)}"
                data-not-used="{FileViewTexts.NotUsed.In(language)}"
                data-stages-taken="{FileViewTexts.StagesTaken.In(language)}"
                data-edits-replaced="{FileViewTexts.EditsReplaced.In(language)}"
                data-ranges-removed="{FileViewTexts.RangesRemoved.In(language)}"
                data-choose-worksheet="{MeasurementViewTexts.ChooseWorksheet.In(language)}"
                data-units-assumed="{FileViewTexts.UnitsAssumed.In(language)}"
                data-one-only="{FileViewTexts.OneOnly.In(language)}"
                data-files-left="{FileViewTexts.FilesLeft.In(language)}"
                data-own-case="{ViewTexts.MethodHasOwnCase.In(language)}"
                data-copied="{FileViewTexts.Copied.In(language)}"
                data-fit-taken="{MeasurementViewTexts.FitTaken.In(language)}"
                data-edited-after-fit="{MeasurementViewTexts.EditedAfterFit.In(language)}"
                data-overflow="{ViewTexts.PastedBlockTooLong.In(language)}">
                {Toolbar()}
                <main>
                  {new EditorHtml(language).Write()}
                  {Output()}
                  <section id="measured" aria-label="{MeasurementViewTexts.Title.In(language)}"
                    data-pending="{ViewTexts.ResultPending.In(language)}" hidden></section>
                  <section id="compared" aria-label="{StudyViewTexts.Compare.In(language)}"
                    data-pending="{ViewTexts.ResultPending.In(language)}" hidden></section>
                  <section id="verified" aria-label="{ViewTexts.AuditRecord.In(language)}" hidden></section>
                </main>
                <p id="announcement" role="status"></p>
              </body>
            </html>
            """
        );

    private Markup Toolbar()
    {
        var download = ViewTexts.Download.In(language);
        var otherCode = ViewTexts.OtherLanguageCode.In(language);
        var otherName = ViewTexts.OtherLanguageName.In(language);
        return Markup.Of(
            $"""
            <header>
              <h1>TrayRules</h1>
              <select id="method" aria-label="{ViewTexts.Method.In(language)}"></select>
              <select id="workflow" aria-label="{ViewTexts.Workflow.In(language)}"></select>
              <select id="example" aria-label="{ViewTexts.LoadExample.In(language)}">
                <option value="">{ViewTexts.Examples.In(language)}</option>
              </select>
              <button id="new">{ViewTexts.New.In(language)}</button>
              <button id="open">{ViewTexts.Open.In(language)}</button>
              <input id="file" type="file" multiple hidden>
              <button id="undo" disabled>{ViewTexts.Undo.In(language)}</button>
              <nav aria-label="{download}">
                <span>{download}:</span>
                <button data-download="bundle">{ViewTexts.Case.In(language)}</button>
                <button data-download="html">{ViewTexts.Report.In(language)}</button>
                <button data-download="xlsx">{ViewTexts.Workbook.In(language)}</button>
                <button data-download="record">{ViewTexts.AuditRecord.In(language)}</button>
              </nav>
              <a id="language" href="{token.Query}&amp;lang={otherCode}" lang="{otherCode}">{otherName}</a>
            </header>
            """
        );
    }

    private Markup Output() =>
        Markup.Of(
            $"""
            <section id="output" aria-label="{ViewTexts.Results.In(language)}"
              data-pending="{ViewTexts.ResultPending.In(language)}">
              <div id="results"></div>
              <aside id="working" tabindex="-1" aria-label="{ViewTexts.TracePane.In(language)}" hidden></aside>
            </section>
            """
        );
}
