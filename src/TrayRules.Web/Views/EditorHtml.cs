using TrayRules.Diagnostics;
using TrayRules.Reports;

namespace TrayRules.Web.Views;

/// <summary>The frame of the editor: its tabs, and their panes, which the scripts fill.</summary>
internal sealed class EditorHtml(Language language)
{
    public Markup Write() =>
        Markup.Of(
            $"""
            <section id="editor" aria-label="{ViewTexts.Data.In(language)}">
              <div class="tabs">
                {Tab("case", ViewTexts.Case)}
                {Tab("files", FileViewTexts.Title)}
                {Tab("coefficients", ViewTexts.Coefficients)}
                {Tab("formulas", StudyViewTexts.Formulas)}
                {Tab("comparison", StudyViewTexts.Compare)}
                {Tab("measurements", MeasurementViewTexts.Title)}
              </div>
              <div id="message" hidden>
                <pre role="status"></pre>
                <button aria-label="{ViewTexts.Close.In(language)}">×</button>
              </div>
              <p id="not-kept" class="caution" hidden>{FileViewTexts.NotKept.In(language)}</p>
              {CasePane()}
              {FilesPane()}
              {EditsLine()}
              {CoefficientsPane()}
              {FormulasPane()}
              {ComparisonPane()}
              {MeasurementsPaneHtml.Write(language)}
            </section>
            """
        );

    private Markup Tab(string name, LocalizedText title)
    {
        var pressed = name == "case" ? "true" : "false";
        return Markup.Of(
            $"""
            <button data-tab="{name}" aria-pressed="{pressed}">
              {title.In(language)} <span class="count"></span>
            </button>
            """
        );
    }

    private Markup CasePane()
    {
        var title = ViewTexts.Title.In(language);
        return Markup.Of(
            $"""
            <div data-pane="case">
              <div class="line">
                <input id="title" aria-label="{title}" placeholder="{title}">
                <label>
                  <input id="all-inputs" type="checkbox"> {ViewTexts.AllInputs.In(language)}
                </label>
                <button id="add-section">{ViewTexts.AddSection.In(language)}</button>
                <button id="add-range" hidden>{ViewTexts.AddRange.In(language)}</button>
              </div>
              <details id="title-block">
                <summary>{ViewTexts.TitleBlock.In(language)}</summary>
                <div>{HtmlReports.TitleBlockParts.Select(TitleBlockField)}</div>
              </details>
              <div id="inputs"></div>
              <p id="terms" class="hint"></p>
              <p class="hint">{ViewTexts.CaseHint.In(language)}</p>
            </div>
            """
        );
    }

    private Markup TitleBlockField(KeyValuePair<string, LocalizedText> part) =>
        Markup.Of($"""<label>{part.Value.In(language)} <input data-document="{part.Key}"></label>""");

    private Markup FilesPane() =>
        Markup.Of(
            $"""
            <div data-pane="files" hidden>
              <div id="files"></div>
              <p class="hint">{FileViewTexts.Hint.In(language)}</p>
            </div>
            """
        );

    /// <summary>Coefficients and formulas make one overlay, with one reason.</summary>
    private Markup EditsLine()
    {
        var reason = ViewTexts.EditReason.In(language);
        return Markup.Of(
            $"""
            <div id="edits" hidden>
              <div class="line">
                <input id="reason" required aria-label="{reason}" placeholder="{reason}">
                <button data-download="overlay">{ViewTexts.DownloadOverlay.In(language)}</button>
                <button id="reset">{ViewTexts.ResetAll.In(language)}</button>
              </div>
              <p class="hint">{ViewTexts.CoefficientsHint.In(language)}</p>
            </div>
            """
        );
    }

    private static Markup CoefficientsPane() =>
        Markup.Of($"""<div data-pane="coefficients" hidden><div id="coefficients"></div></div>""");

    private Markup FormulasPane()
    {
        var find = StudyViewTexts.Find.In(language);
        return Markup.Of(
            $"""
            <div data-pane="formulas" hidden>
              <input id="find-formula" type="search" aria-label="{find}" placeholder="{find}">
              <div id="formulas"></div>
              <p id="formula-names" class="hint"></p>
              <p class="hint">{StudyViewTexts.FormulasHint.In(language)}</p>
            </div>
            """
        );
    }

    private Markup ComparisonPane() =>
        Markup.Of(
            $"""
            <div data-pane="comparison" hidden>
              <p class="hint">{StudyViewTexts.CompareHint.In(language)}</p>
              <div id="rivals"></div>
              <label class="all"><input id="all-compared" type="checkbox"> {ViewTexts.AllInputs.In(language)}</label>
              <div id="comparison"></div>
            </div>
            """
        );
}
