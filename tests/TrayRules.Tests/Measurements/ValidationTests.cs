using System.Text.Json.Nodes;
using System.Xml.Linq;
using TrayRules.Diagnostics;
using TrayRules.Studies.Measuring;
using TrayRules.Tests.Rtm;
using static TrayRules.Tests.Measurements.PlantTest;

namespace TrayRules.Tests.Measurements;

public class ValidationTests
{
    private const string Fri = "rules/sieve-fair/evidence/fri-sieve-drop.csv";
    private const string Loads = "vapor_flow;liquid_flow;vapor_density;liquid_density";

    [Fact]
    public void Bias_and_deviation_are_of_calculated_over_measured()
    {
        var validation = Engines.Shipped.Validate(
            Curve("a * x", "a: 1"),
            new(),
            Source("x,measured y\n11,10\n12,10\n16,10\n")
        );

        var statistics = Assert.Single(validation.Quantities).Statistics;
        Assert.Equal(3, statistics.Count);
        Assert.Equal(0.3, statistics.Bias!.Value, 12);
        Assert.Equal(Math.Sqrt(0.07), statistics.Deviation!.Value, 12);
        Assert.Equal("3", validation.Quantities[0].WorstFirst.First().Name);
    }

    [Theory]
    [InlineData("measured tray_drop_pa [kPa]", "0,7", "tray_drop_pa", 700)]
    [InlineData("Measured tray_drop [kPa]", "0,7", "tray_drop_pa", 700)]
    [InlineData("measured tray_drop [m]", "0,13", "tray_drop", 130)]
    [InlineData("measured_tray_drop_pa", "700", "tray_drop_pa", 700)]
    [InlineData("измерено tray_drop_pa [кПа]", "0,7", "tray_drop_pa", 700)]
    [InlineData("Измеренное сопротивление тарелки, кПа", "0,7", "tray_drop_pa", 700)]
    [InlineData("Сопротивление тарелки (изм.), мм", "130", "tray_drop", 130)]
    [InlineData("Tray pressure drop, measured (mbar)", "7", "tray_drop_pa", 700)]
    [InlineData("measured tray_drop_pa", "7 mbar", "tray_drop_pa", 700)]
    public void A_header_names_its_result_in_either_language(string header, string cell, string name, double measured)
    {
        var validation = Rtm($"{Loads};{header}\n0,8;68;22,5;512;{cell}\n");

        var quantity = Assert.Single(validation.Quantities);
        Assert.Equal((name, measured), (quantity.Name, quantity.Points[0].Measured));
    }

    [Theory]
    [InlineData(
        "Point;A;B\nvapor_flow;0.8;0.9\nliquid_flow;68;68\nvapor_density;22;22\nliquid_density;512;512\nmeasured "
            + "tray_drop_pa [kPa];0.7;0.8\n"
    )]
    [InlineData(
        "Test of K-1\n\n"
            + Loads
            + ";Measured tray pressure drop\nm3/s;m3/h;kg/m3;kg/m3;kPa\n0.8;68;22;512;0.7\n0.9;68;22;512;0.8\nAverage;68;22;512;0.75\n"
    )]
    [InlineData(
        "name;" + Loads + "\nA;0.8;68;22;512\nB;0.9;68;22;512\n\nname;measured tray_drop_pa [kPa]\nB;0.8\nA;0.7\n"
    )]
    public void Measurements_get_every_layout_that_loads_get(string sheet) =>
        Assert.Equal([700, 800], Rtm(sheet).Quantities[0].Points.Select(point => point.Measured));

    [Fact]
    public void Every_row_is_in_the_statistics_or_named_with_its_reason()
    {
        // Many rows, so that the compiled engine is the one that meets the faults.
        var good = string.Concat(Enumerable.Range(0, 60).Select(index => $"P{index};0.8;68;22;512;700\n"));
        var bad =
            "swapped;0.8;68;600;512;700\ntypo;0.8;6x8;22;512;700\nempty;0.8;68;22;512;\nzero;0.8;68;22;512;0\nunknown;0.8;68;22;512;n/a\n";

        var validation = Rtm($"name;{Loads};measured tray_drop_pa\n{good}{bad}");

        Assert.Equal(60, validation.Quantities[0].Statistics.Count);
        Assert.Equal(["swapped", "typo", "empty", "zero", "unknown"], validation.LeftOut.Select(point => point.Name));
        Assert.Equal([62, 63, 64, 65, 66], validation.LeftOut.Select(point => point.Reasons[0].Location!.Line));
        Assert.False(validation.IsComplete);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(80)]
    public void Both_engines_name_the_points_outside_the_ranges_and_those_with_no_value(int count)
    {
        var method = Engines.Load(
            """
            inputs: {x: {valid: {at_most: 10}}, other: {}}
            formulas:
              y: {cases: [{when: x > 0, value: 2 * x}, {otherwise: absent, reason: The tray is dry}]}
              z: other * 2
            workflows: {run: {steps: [{compute: [y, z]}]}}
            """
        );
        var rows = string.Concat(Enumerable.Repeat("ok,1,2\n", count));

        var validation = Engines.Shipped.Validate(
            method,
            new(),
            Source($"name,x,measured y\n{rows}far,11,22\ndry,-1,1\n")
        );

        Assert.Equal(["far"], Assert.Single(validation.OutsideRanges).Points);
        Assert.Contains("The tray is dry", Assert.Single(validation.LeftOut).Reasons[0].Message.English);
        Assert.Equal(count + 1, validation.Quantities[0].Statistics.Count);
        Assert.Equal(count + 1, validation.UncheckedCount);
    }

    [Fact]
    public void A_measured_column_that_names_no_result_is_warned_of()
    {
        var validation = Rtm(
            $"{Loads};measured tray_drop_pa;measured froth_heigth [mm];Measured temperature\n0.8;68;22;512;700;400;60\n"
        );

        var remedies = validation
            .Warnings.Where(warning => warning.Code == "unread-measurement")
            .Select(warning => warning.Remedy.English)
            .ToList();
        Assert.Contains("Did you mean 'froth_height'", remedies[0]);
        Assert.Contains("temperature is an input", remedies[1]);
    }

    [Fact]
    public void A_pack_s_own_input_keeps_its_header()
    {
        var method = Engines.Load(
            "inputs: {measured_y: {}}\nformulas: {y: 2 * measured_y}\nworkflows: {run: {steps: [{compute: y}]}}"
        );

        var validation = Engines.Shipped.Validate(method, new(), Source("measured_y,observed y\n1,4\n"));

        Assert.Equal(-0.5, validation.Quantities[0].Statistics.Bias);
    }

    [Fact]
    public void A_missing_input_is_one_error_and_not_one_for_each_row()
    {
        var failure = Assert.Throws<TrayRulesException>(() =>
            Rtm("vapor_flow;liquid_flow;vapor_density;measured tray_drop\n1;60;22;130\n1;70;22;140\n")
        );

        Assert.Equal(["missing-input", "no-measurements"], failure.Diagnostics.Select(fault => fault.Code));
    }

    [Fact]
    public void Methods_overlays_and_settings_stand_side_by_side()
    {
        using var scratch = new Scratch();
        var overlay = scratch.Write("dry.yaml", "overlay: sieve-fair\nreason: Trial\nconstants: {dry_coefficient: 40}");

        var json = ToolRun
            .Of(
                "validate",
                "--sections",
                Fri,
                "--method",
                "sieve-fair",
                "--method",
                "overflow-tray-drop",
                "--set",
                "tray_kind=sieve",
                "--against",
                "drop_method=sinnott",
                "--against",
                overlay,
                "--format",
                "json"
            )
            .Expect(0)
            .Json;

        List<JsonNode> all = [json, .. json["others"]!.AsArray().OfType<JsonNode>()];
        Assert.Equal(
            ["sieve-fair", "overflow-tray-drop", "sieve-fair, drop_method = sinnott", "sieve-fair + dry.yaml"],
            all.Select(one => (string)one["label"]!)
        );
        var biases = all.ConvertAll(one => Math.Round((double)one["quantities"]!["tray_drop_pa"]!["bias"]!, 3));
        Assert.Equal([-0.084, -0.001, 0.595], biases[..3]);

        // The overlay lowers the dry drop, which is a part of the whole, by 22 %.
        Assert.InRange(biases[3], (1 + biases[0]) * 40 / 51 - 1, biases[0] - 0.05);
    }

    [Fact]
    public void A_case_with_a_map_of_measurements_still_runs()
    {
        using var scratch = new Scratch();
        var sheet = scratch.Write("plant.csv", $"{Loads};PDI-101\n0.8;68;22;512;0.7\n");
        string[] data =
        [
            RtmPack.Stabilizer,
            "--sections",
            sheet,
            "--map",
            "PDI-101=measured tray_drop_pa [kPa]",
            "--format",
            "json",
        ];

        var validation = ToolRun.Of(["validate", .. data]).Expect(0).Json;

        Assert.Equal(700, (double)validation["quantities"]!["tray_drop_pa"]!["points"]![0]!["measured"]!);
        ToolRun.Of(["run", .. data]).Expect(0);
    }

    [Fact]
    public void The_plot_has_every_point_its_bands_and_users_text_as_text()
    {
        using var scratch = new Scratch();
        var sheet = scratch.Write(
            "<b>.csv".Replace('<', '&').Replace('>', '&'),
            File.ReadAllText(Fri).Replace("8pc-34kPa-7", "<script>")
        );
        string[] command = ["validate", "--method", "sieve-fair", "--sections", sheet, "--format"];

        var svg = XDocument.Parse(ToolRun.Of([.. command, "svg"]).Expect(0).Output);

        // The parity plot, and the errors against the two flows and the hole area.
        var tooltips = svg.Descendants()
            .Where(element => element.Name.LocalName == "title")
            .Select(title => title.Value);
        Assert.Equal(4, tooltips.Count(text => text == "<script>"));
        Assert.Contains("Within ±20 %", svg.Root!.Value);
        Assert.DoesNotContain("<script>", ToolRun.Of([.. command, "html"]).Expect(0).Output);
    }

    [Fact]
    public Task Text_of_a_fit() =>
        Verify(
            string.Join(
                "\n",
                ToolRun
                    .Of(
                        "fit",
                        "--method",
                        "sieve-fair",
                        "--set",
                        "drop_method=fair",
                        "--sections",
                        Fri,
                        "--vary",
                        "dry_coefficient",
                        "--lang",
                        "ru"
                    )
                    .Expect(0)
                    .Output.Split('\n')
                    .Where(line => !line.Contains("sha256"))
            )
        );

    private static Validation Rtm(string sheet) => Engines.Shipped.Validate(RtmPack.Method, Tray, Source(sheet));
}
