using System.Globalization;
using TrayRules.Tests.Columns;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Web;

/// <summary>After any sequence of actions, the page shows the result of the inputs on screen.</summary>
[Trait(TestCategory.Key, TestCategory.Browser)]
[Trait(TestCategory.Key, TestCategory.Property)]
public class RandomActionTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static readonly int StepCount = int.Parse(
        Environment.GetEnvironmentVariable("TRAYRULES_BROWSER_STEPS") ?? "40",
        CultureInfo.InvariantCulture
    );

    private static readonly DroppedFile Stages = new(
        "stages.csv",
        Profiles.Header + "2,0.8,60,22,512\n3,0.8,64,22,512"
    );

    private static readonly DroppedFile Loads = new(
        "loads.csv",
        "name,vapor_flow,liquid_flow,vapor_density,liquid_density\nTop,0.7,60,22,512\nBottom,1.6,90,25,490"
    );

    [BrowserFact]
    public Task With_the_working_open() => RunActions(seed: 1, opensWorking: true);

    [BrowserFact]
    public Task With_the_working_opened_and_closed_at_random() => RunActions(seed: 2, opensWorking: false);

    private async Task RunActions(int seed, bool opensWorking)
    {
        await using var visit = await Visit.Open(chromium);
        var random = new Random(seed);
        var actions = new RandomActions(visit, random).CreateAll();
        List<string> history = [];
        List<string> verdicts = [];

        async Task RunStep(string name)
        {
            history.Add(name);
            if (opensWorking)
                await actions["open the working"]();
            await actions[name]();

            var exception = await Record.ExceptionAsync(async () =>
                verdicts.Add(await visit.AssertResultMatchesInputs(Stages))
            );
            Assert.True(exception is null, $"Seed {seed}, after: {string.Join(", ", history)}\n{exception}");
        }

        // Shuffled rounds, so that every action is taken even in a short run.
        var sequence = Enumerable.Range(0, StepCount).SelectMany(_ => actions.Keys.OrderBy(_ => random.Next()));
        foreach (var name in sequence.Take(StepCount))
        {
            await RunStep(name);

            // A case with errors has no numbers to compare, and few actions repair one.
            if (verdicts is [.., "error", "error"])
                await RunStep("choose an example");
        }
        Assert.Superset(new HashSet<string> { "pass", "fail" }, verdicts.ToHashSet());
    }

    private sealed class RandomActions(Visit visit, Random random)
    {
        private const string RuleFile = "rules/" + RtmPack.Id + "/pressure-drop.yaml";

        private string dropFormula = "dry_drop + liquid_drop";

        public Dictionary<string, Func<Task>> CreateAll() =>
            new()
            {
                ["open the working"] = () => ClickAny("#results a[data-name]"),
                ["follow the working"] = () => ClickAny("#working .read [data-path]"),
                ["close the working"] = () => ClickAny("#working [data-path=null]"),
                ["choose an example"] = () => SelectAny("#example"),
                ["choose a method"] = () => SelectAny("#method"),
                ["choose the RTM"] = () => visit.Choose("#method", "S-element"),
                ["choose a workflow"] = () => SelectAny("#workflow"),
                ["select an input"] = () => OnTab("case", () => SelectAny("#inputs select")),
                ["scale an input"] = () => OnTab("case", () => ScaleAny("#inputs input:not([data-input=name])")),
                ["fill a rare input"] = () => OnTab("case", FillRareInput),
                ["add a section"] = () => OnTab("case", () => ClickAny("#add-section, #add-range")),
                ["remove a section"] = () => OnTab("case", () => ClickAny("[data-remove]")),
                ["paste values"] = () => OnTab("case", PasteValues),
                ["scale a constant"] = () => OnTab("coefficients", () => ScaleAny("input[data-constant]")),
                ["edit a formula"] = () => OnTab("formulas", EditFormula),
                ["reset edits"] = () => OnTab("coefficients", () => ClickAny("#reset")),
                ["undo"] = () => ClickAny("#undo"),
                ["rate an alternative"] = () => ClickAny("[data-rate]"),
                ["choose a figure"] = () => ClickAny("[data-figure]"),
                ["drop a file"] = () => visit.Drop(random.Next(2) == 0 ? Loads : Stages),
                ["open the comparison"] = () => OnTab("comparison", () => ClickAny("#rivals input")),
                ["edit the pack on disk"] = EditPackOnDisk,
                ["reload"] = Reload,
            };

        private async Task OnTab(string tab, Func<Task> act)
        {
            await visit.Click($"[data-tab={tab}]");
            await act();
            await visit.Click("[data-tab=case]");
        }

        /// <summary>Runs a script on a random enabled and visible match of the selector, if there is one.</summary>
        private async Task<bool> ApplyToAny(string selector, string script)
        {
            var isFound = await visit.Page.EvaluateFunctionAsync<bool>(
                $$"""
                (selector, first, second) => {
                  const matches = [...document.querySelectorAll(selector)].filter((match) => match.checkVisibility() && !match.disabled);
                  const element = matches[first % matches.length];
                  if (element) { {{script}} }
                  return element !== undefined;
                }
                """,
                selector,
                random.Next(),
                random.Next()
            );
            await visit.Settle();
            return isFound;
        }

        private Task<bool> ClickAny(string selector) => ApplyToAny(selector, "element.click();");

        private Task<bool> SelectAny(string selector) =>
            ApplyToAny(
                selector,
                """
                element.selectedIndex = second % element.length;
                for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
                """
            );

        private async Task ScaleAny(string selector)
        {
            if (!await ApplyToAny(selector + ":not([value=''])", "element.focus();"))
                return;
            var parts = (await visit.Value(":focus")).Split(' ', 2);
            double.TryParse(parts[0], CultureInfo.InvariantCulture, out var number);
            var scaled = Math.Round(number * (0.6 + random.NextDouble()), 4);
            await visit.Type(":focus", FormattableString.Invariant($"{scaled} {parts.ElementAtOrDefault(1)}"));
        }

        private async Task FillRareInput()
        {
            await visit.Click("#all-inputs");
            if (await ApplyToAny("#inputs .rare input", "element.focus();"))
                await visit.Type(":focus", "2");
            await visit.Click("#all-inputs");
        }

        private async Task PasteValues()
        {
            if (await ApplyToAny("#inputs input[data-input=vapor_density]", "element.focus();"))
                await visit.Give(":focus", $"{random.Next(2, 25)}\n{random.Next(500, 900)}\n");
        }

        private async Task EditFormula()
        {
            const string Field = "[data-formula=tray_drop] textarea";
            if (await visit.Value("#method") == RtmPack.Id)
                await visit.Type(Field, $"1.{random.Next(1, 9)} * dry_drop + liquid_drop");
        }

        private async Task EditPackOnDisk()
        {
            var edited = $"dry_drop + liquid_drop + {random.Next(1, 10_000)} / 1000";
            await visit.EditRules(RuleFile, dropFormula, edited);
            dropFormula = edited;
        }

        private async Task Reload()
        {
            await visit.Page.ReloadAsync();
            await visit.Settle();
        }
    }
}
