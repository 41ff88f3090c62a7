using TrayRules.Diagnostics;
using TrayRules.Reports;
using static TrayRules.Web.Views.MeasurementViewTexts;

namespace TrayRules.Web.Views;

/// <summary>The editor's pane for measurements and fits.</summary>
internal static class MeasurementsPaneHtml
{
    public static Markup Write(Language language) =>
        Markup.Of(
            $"""
            <div data-pane="measurements" hidden>
              <div class="line">
                <button id="open-measurements">{Open.In(language)}</button>
                <span id="measurements-name"></span>
                <select id="measurements-sheet" aria-label="{Worksheet.In(language)}" hidden></select>
              </div>
              <label><input id="use-case" type="checkbox"> {UseCase.In(language)}</label>
              <p class="hint">{Hint.In(language)}</p>
              <div class="line">
                <select id="fit-errors" aria-label="{Errors.In(language)}">
                  <option value="relative">{Relative.In(language)}</option>
                  <option value="absolute">{Absolute.In(language)}</option>
                </select>
                <button id="fit" disabled>{Fit.In(language)}</button>
                <button id="take-fit" disabled>{Take.In(language)}</button>
              </div>
              <div id="fit-choices"></div>
            </div>
            """
        );
}
