using System.Text.Json.Nodes;

namespace TrayRules.Tests.Web;

/// <summary>Compares the page's result with a fresh run of the inputs on screen. It never reads the page's state.</summary>
internal static class ScreenOracle
{
    private const string ReadScreenScript = """
        () => {
          const all = (selector, root = document) => [...root.querySelectorAll(selector)];
          const value = (selector) => document.querySelector(selector).value;
          const isDisplayed = (element) =>
            element.matches('[data-pane]') ||
            (getComputedStyle(element).display !== 'none' && isDisplayed(element.parentElement));

          const inputs = {};
          const sections = [];
          for (const field of all('#inputs [data-input]')) {
            const index = Number(field.dataset.section);
            const values = index < 0 ? inputs : (sections[index] ??= {});
            if (field.value.trim() && isDisplayed(field)) values[field.dataset.input] = field.value;
          }

          const constants = all('[data-constant]')
            .filter((field) => field.value.trim() && field.value.trim() !== field.dataset.original)
            .map((field) => [field.dataset.constant, field.value]);
          const formulas = all('[data-formula]')
            .map((item) => [item.dataset.formula, item.querySelector('textarea')])
            .filter(([, field]) => field?.value.trim() && field.value.trim() !== field.placeholder)
            .map(([name, field]) => [name, field.value.trim()]);
          const overlay = { overlay: value('#method'), reason: 'Oracle' };
          if (constants.length) overlay.constants = Object.fromEntries(constants);
          if (formulas.length) overlay.formulas = Object.fromEntries(formulas);

          const path = all('#working nav span [data-path]').at(-1)?.dataset.path;
          return JSON.stringify({
            case: { method: value('#method'), workflow: value('#workflow'), inputs, sections: sections.length ? sections : undefined },
            overlay: constants.length + formulas.length ? overlay : undefined,
            working: path ? JSON.parse(path) : undefined,
            isLinked: document.querySelector('#inputs [data-stage]') !== null,
          });
        }
        """;

    private const string SummarizeScript = """
        (resultsMarkup, workingMarkup) => {
          const parse = (markup) => new DOMParser().parseFromString(markup.replace(/ style="[^"]*"/g, ''), 'text/html').body;
          const results = resultsMarkup === null ? document.querySelector('#results') : parse(resultsMarkup);
          const working = workingMarkup === null ? document.querySelector('#working') : parse(workingMarkup);
          const read = (root, selector) => [...root.querySelectorAll(selector)].map((element) => element.textContent);
          return [...read(results, '.verdict, a[data-name]'), ...read(working, 'mn')];
        }
        """;

    /// <summary>Asserts that the verdict, every number and the open working equal those of a fresh run.</summary>
    /// <returns>The verdict of the fresh run.</returns>
    public static async Task<string> AssertResultMatchesInputs(this Visit visit, DroppedFile? linkedFile = null)
    {
        var request = JsonNode.Parse(await visit.Page.EvaluateFunctionAsync<string>(ReadScreenScript))!;
        if ((bool)request["isLinked"]!)
            request["files"] = new JsonObject { ["sections"] = linkedFile!.ToJson() };

        using var response = await visit.Server.Post("view", request);
        var freshRun = JsonNode.Parse(await response.Content.ReadAsStringAsync())!;
        var expected = await Summarize(visit, (string?)freshRun["html"] ?? "", (string?)freshRun["working"] ?? "");

        Assert.Equal(expected, await Summarize(visit, resultsMarkup: null, workingMarkup: null));
        if (!response.IsSuccessStatusCode)
            Assert.NotEmpty(await visit.Text("#results pre.failure"));
        return (string?)freshRun["result"]?["verdict"] ?? "error";
    }

    private static Task<string[]> Summarize(Visit visit, string? resultsMarkup, string? workingMarkup) =>
        visit.Page.EvaluateFunctionAsync<string[]>(SummarizeScript, resultsMarkup, workingMarkup);
}
