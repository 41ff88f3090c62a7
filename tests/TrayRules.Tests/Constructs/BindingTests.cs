using CsCheck;
using TrayRules.Cases;
using TrayRules.Results;
using TrayRules.Tests.Batches;

namespace TrayRules.Tests.Constructs;

/// <summary>Holds scopes to an oracle that has none: a plain run in which the case gives the bound values.</summary>
public class BindingTests
{
    private static readonly string[] Inputs = ["a", "b", "c"];

    private static Gen<string> Name(params string[] more) => Seeded.OneOf([.. Inputs, .. more]);

    private static Gen<string> Remark(params string[] more) =>
        from name in Name(more)
        from quoted in Name(more)
        from limit in Gen.Int[1, 8]
        from form in Gen.Int[0, 3]
        select form switch
        {
            0 => $"warning: {{when: {name} > {limit}, en: \"over {limit} at {{{quoted}}}\"}}",
            1 => $"valid: {{at_least: {name}}}",
            2 => $"note: {{when: {name} < {limit}, en: under {limit}}}",
            _ => "title: Plain",
        };

    private static Gen<string> AnyPack =>
        from inputs in Remark("f").Array[3]
        from formulas in Remark("f", "g").Array[2]
        from branch in Name()
        from row in Name()
        from first in Name("2")
        from second in Name("f", "k.v")
        from third in Name("f", "g")
        select $$"""
            inputs:
              a: {default: 1, {{inputs[0]}} }
              b: {default: a + 1, {{inputs[1]}} }
              c: {default: 3, {{inputs[2]}} }
            constants: {one: 1}
            tables:
              k: {match: {one: exact}, columns: {v: }, rows: [{one: 1, v: 4, warning: {when: {{row}} > 4, en: row} }]}
            formulas:
              f: {value: 2 * {{first}}, {{formulas[0]}} }
              g: {cases: [{otherwise: 1 + {{second}}, warning: {when: {{branch}} > 4, en: branch} }], {{formulas[1]}} }
              y: g + {{third}}

            """;

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void Binding_a_name_gives_the_same_values_and_remarks_as_giving_that_input()
    {
        var (engines, withRemarks) = (new BothEngines(), 0);
        foreach (
            var (items, names, numbers, way) in Gen.Select(
                    AnyPack,
                    Name().Array[2],
                    Gen.Int[1, 9].Array[2],
                    Gen.Int[0, 3]
                )
                .Take(300)
        )
        {
            var settings = names.Zip(numbers).DistinctBy(setting => setting.First).ToList();
            var all = string.Join(", ", settings.Select(setting => $"{setting.First}: {setting.Second}"));
            var rules =
                items
                + way switch
                {
                    0 =>
                        $"scenarios: {{s: {{with: {{{all}}}}}}}\nworkflows: {{run: {{steps: [{{adopt: s, compute: y}}]}}}}",
                    1 =>
                        $"searches: {{s: {{vary: {{{all.Replace(": ", ": [").Replace(",", "],")}]}}}}}}\nworkflows: {{run: {{steps: [{{adopt: s, compute: y}}]}}}}",
                    2 =>
                        $"scenarios: {{s: {{with: {{{all}}}}}}}\nworkflows: {{run: {{steps: [{{in: s, compute: y}}]}}}}",
                    _ =>
                        $"  z: inner.y\nscenarios: {{outer: {{with: {{{all.Split(", ")[0]}}}}}, inner: {{with: {{{all.Split(", ")[^1]}}}}}}}\n"
                            + "workflows: {run: {steps: [{in: outer, compute: z}]}}",
                };

            var method = Engines.Load(rules);
            var bound = method.Run("inputs: {}").Sections[0];
            var given = Engines
                .Load(items + "workflows: {run: {steps: [{compute: y}]}}")
                .Run($"inputs: {{{all}}}")
                .Sections[0];

            Assert.True(
                Describe(given).SequenceEqual(Describe(bound)),
                $"{rules}\ngiven: {string.Join("; ", Describe(given))}\nbound: {string.Join("; ", Describe(bound))}"
            );
            engines.Compare(method, CaseFile.Parse("inputs: {}", ""), rules);
            withRemarks += given.Remarks.Count > 0 ? 1 : 0;
        }
        Assert.InRange(withRemarks, 150, 300);
        Assert.InRange(engines.Compiled, 180, 300);
    }

    // Without the labels that scenarios put before their remarks
    private static List<string> Describe(SectionResult section) =>
        [
            $"{section.Values.Values.Single().Number}",
            .. section
                .Remarks.Select(remark => $"{remark.Item}: {remark.Text.English.Split(": ")[^1]}")
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
}
