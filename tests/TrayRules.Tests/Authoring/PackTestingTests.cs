namespace TrayRules.Tests.Authoring;

public sealed class PackTestingTests : IDisposable
{
    private const string MethodFile = "rules/sample/method.yaml";
    private const string ExampleFile = "rules/sample/examples/one.yaml";

    private const string Rules = """
        inputs: {x: {unit: m}}
        constants:
          slope: 2
          spare: 100
          limit: {value: 5, unit: m}
        tables:
          factors:
            match: {x: floor}
            columns: {used: {}, idle: {}}
            rows:
              - {x: 0, used: 1, idle: 1}
              - {x: 10, used: 2, idle: 2}
        formulas:
          rise: {unit: m, value: slope * x * factors.used}
          height: {unit: m, value: rise + 1}
          depth: {unit: m, value: height + 1}
          width: {unit: m, value: depth + 1}
          other: min(1, spare)
        checks: {low: height <= limit}
        workflows: {run: {steps: [{compute: [rise, height, depth, width, other], check: low}]}}
        """;

    private const string Example = """
        # From the book.
        inputs: {x: 2}
        expect:
          source: The book
          verdict: pass
          values:
            rise: 4000 mm   # page 3
            height: {value: 5, tolerance: 1 %, why: The book rounds it.}
            depth:
              value: 6 # page 4
              tolerance: 1 %
            other: 1
          checks: {low: pass}

        """;

    private readonly Scratch scratch = new();

    public PackTestingTests()
    {
        scratch.Write(MethodFile, Engines.Header + Rules);
        scratch.Write(ExampleFile, Example);
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_failure_starts_with_the_edit_that_explains_it_and_not_with_a_harmless_one()
    {
        ToolRun.Of("approve", scratch["rules"], "--revision", "A", "--by", "us", "--reason", "First").Expect(0);
        scratch.Edit(MethodFile, "spare: 100", "spare: 200");
        scratch.Edit(MethodFile, "slope: 2", "slope: 3");

        var run = Test().Expect(1);

        Assert.StartsWith($"{MethodFile}:5:10: error [failure-from-edit]", scratch.Scrub(run.Errors));
        Assert.DoesNotContain("spare", run.Errors);
        Assert.Contains("And 2 more", run.Output);
    }

    [Fact]
    public void An_edit_is_not_blamed_for_an_example_that_cannot_be_read()
    {
        ToolRun.Of("approve", scratch["rules"], "--revision", "A", "--by", "us", "--reason", "First").Expect(0);
        scratch.Edit(MethodFile, "spare: 100", "spare: 100\n  added: 1");
        scratch.Edit(ExampleFile, "{x: 2}", "{x: 2");

        Assert.DoesNotContain("failure-from-edit", Test().Expect(2).Errors);
    }

    [Fact]
    public void With_no_approval_it_starts_with_the_first_step_that_differs()
    {
        scratch.Edit(MethodFile, "rise + 1", "rise + 2");

        var cause = Assert.Single(Test("--format", "json").Expect(1).Json["packs"]![0]!["causes"]!.AsArray())!;

        Assert.StartsWith("'height' is the first step", (string?)cause["message"]);
    }

    [Fact]
    public void Accepting_keeps_the_layout_and_takes_the_book_s_name_off_what_it_changes()
    {
        scratch.Write(ExampleFile, "\uFEFF" + Example.Replace("\n", "\r\n"));
        scratch.Edit(MethodFile, "slope: 2", "slope: 3");
        var expected = """
            # From the book.
            inputs: {x: 2}
            expect:
              source: The book
              verdict: {value: fail, SOURCE}
              values:
                rise: {value: 6000 mm, SOURCE}   # page 3
                height: {value: 7, tolerance: 1 %, SOURCE}
                depth:
                  value: 8 # page 4
                  SOURCE
                  tolerance: 1 %
                other: 1
              checks: {low: {value: fail, SOURCE}}

            """;

        Test("--accept").Expect(0);

        var text = System.Text.Encoding.UTF8.GetString(File.ReadAllBytes(scratch[ExampleFile]));
        var undated = System.Text.RegularExpressions.Regex.Replace(
            text,
            @"source: accepted from the results of [\d-]+",
            "SOURCE"
        );
        Assert.Equal("\uFEFF" + expected.Replace("\n", "\r\n"), undated);

        scratch.Edit(MethodFile, "slope: 3", "slope: 4");
        Test("--accept").Expect(0);
    }

    [Theory]
    [InlineData("depth, width", "width")]
    [InlineData(", check: low", "")]
    public void A_result_that_is_gone_is_not_accepted(string old, string slip)
    {
        scratch.Edit(MethodFile, old, slip);

        Assert.Contains("[not-accepted]", Test("--accept").Expect(1).Errors);
        Assert.Equal(Example, File.ReadAllText(scratch[ExampleFile]));
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void The_shipped_examples_hold_every_coefficient_outside_the_estimated_catalogue()
    {
        foreach (var method in Engines.Shipped.ListMethods().Select(Engines.Shipped.LoadMethod))
        {
            var mutation = Engines.Shipped.Mutate(method, Engines.Shipped.Test(method));

            Assert.DoesNotContain(mutation.Unheld, coefficient => coefficient.Item != "catalog");
            Assert.Empty(mutation.Unasserted);
            Assert.Empty(method.Approval!.Edits);
        }
    }

    [Fact]
    public void An_overlay_gets_examples_of_its_own()
    {
        var overlay = scratch.Write("plant.yaml", "overlay: sample\nreason: A trial\nconstants: {slope: 1}");
        Test("--overlay", overlay).Expect(1);

        Test("--overlay", overlay, "--accept").Expect(0);

        Assert.Equal(Example, File.ReadAllText(scratch[ExampleFile]));
        Assert.Contains("value: 2000 mm", File.ReadAllText(scratch["plant.examples/one.yaml"]));
        Test("--overlay", overlay).Expect(0);
        Test().Expect(0);
    }

    [Fact]
    public void Mutating_names_just_what_no_example_holds()
    {
        var mutation = Test("--mutate", "--format", "json").Expect(0).Json["packs"]![0]!["mutation"]!;
        var unheld = mutation["unheld"]!.AsArray().Select(one => $"{one!["item"]} {one["column"]} {one["row"]}".Trim());

        Assert.Equal(
            ["factors idle x = 0 m", "factors idle x = 10 m", "factors used x = 10 m", "spare"],
            unheld.Order()
        );
        Assert.Equal("""["width"]""", mutation["unasserted"]!.ToJsonString());
    }

    [Fact]
    public void An_example_can_expect_a_warning()
    {
        scratch.Edit(ExampleFile, "  checks:", "  warnings: {x: present}\n  checks:");
        Assert.Contains("warnings.x is absent", Test().Expect(1).Errors);

        scratch.Edit(MethodFile, "x: {unit: m}", "x: {unit: m, valid: {at_most: 1}}");
        Test().Expect(0);
    }

    private ToolRun Test(params string[] options) => ToolRun.Of(["test", scratch["rules"], .. options]);
}
