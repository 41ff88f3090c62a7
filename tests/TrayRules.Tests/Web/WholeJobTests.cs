using System.IO.Compression;
using System.Text.RegularExpressions;
using TrayRules.Diagnostics;
using TrayRules.Tests.Rtm;
using static TrayRules.Tests.Sheets.SimulatorSamples;

namespace TrayRules.Tests.Web;

/// <summary>An engineer with a browser and some files, and no terminal.</summary>
[Trait(TestCategory.Key, TestCategory.Browser)]
public class WholeJobTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string TrayDrop = "#results a[data-name=tray_drop]";

    private const string Catalogue = """
        modification,diameter,passes,working_area,downcomer_area,weir_length,downcomer_gap,slot_area,valve_area_100,valve_area_200
        X1,1850,1,1.95,0.36,1.45,60,0.29,0.29,0.145
        X1,2450,1,3.40,0.65,1.90,60,0.51,0.51,0.255
        """;

    private static readonly DroppedFile FortyStages = new(
        "stages.csv",
        File.ReadAllBytes(Repository.At("docs/samples/stages-ru.csv"))
    );

    [BrowserFact]
    public async Task From_a_dropped_simulator_file_and_catalogue_to_a_report_and_a_verified_record()
    {
        await using var visit = await Visit.OpenNewDesign(chromium);
        var twoColumns = Zipped(Dwsim(DwsimColumn("a") + DwsimColumn("b", DwsimTable.Replace(" 720", " 900"))));

        await visit.Drop(new DroppedFile("plant.dwxmz", twoColumns));
        Assert.Contains("Choose one on the Files tab", await visit.Text("#message"));
        await visit.Choose("#sheet", "Stripper");
        Assert.Contains("900", await visit.Text("#inputs [data-stage='3']"));
        Assert.Contains("supply real trays on the Files tab", await visit.Text("#results"));

        await visit.Drop(new DroppedFile("наш каталог.csv", Catalogue));
        await visit.Click("[data-tab=case]");
        await visit.Click("#title-block summary");
        await visit.Type("[data-document=item]", "K-101");
        var report = File.ReadAllText(await visit.Download("html", "report.html"));

        Assert.Contains("Verdict: PASS", report);
        Assert.Contains("<td>2</td><td>1850</td><td>X1</td>", report);
        Assert.All(["K-101", "plant.dwxmz (DWSIM", "Table catalog: наш каталог.csv"], text =>
            Assert.Contains(text, report)
        );
        Assert.DoesNotContain("is an estimate", report);
        Assert.DoesNotMatch(@"\s--[a-z]+", Regex.Replace(report, "(?s)<style>.*</style>", ""));

        var record = File.ReadAllText(await visit.Download("record", "record.json"));
        await visit.Drop(new DroppedFile("record.json", record));
        Assert.Contains("VERIFIED", await visit.Text("#verified pre:not(.failure)"));
        Assert.Contains("X1", await visit.Text("#verified .column"));
        await visit.Drop(new DroppedFile("record.json", record.Replace("\"value\": 1850", "\"value\": 1800")));
        Assert.Contains("MISMATCH", await visit.Text("#verified pre.failure"));
    }

    [BrowserFact]
    public async Task Ranges_files_and_edits_come_back_whole_from_one_download_which_also_runs_unpacked()
    {
        await using var visit = await Visit.OpenNewDesign(chromium);
        var overlay = new DroppedFile(
            "test.yaml",
            $"overlay: {RtmPack.Id}\nreason: Trial\nconstants: {{dry_resistance: 5}}"
        );
        await visit.Drop(overlay, FortyStages, new DroppedFile("trays.csv", Catalogue));
        await visit.Click("#add-range");
        await visit.Type(Visit.Cell("stages", 0), "1-10");
        await visit.Click("#add-range");
        await visit.Type(Visit.Cell("tray_spacing", 1), "700");
        await visit.Click("[data-tab=formulas]");
        await visit.Type("[data-formula=tray_drop] textarea", "1.1 * dry_drop + liquid_drop");
        await visit.Type("#reason", "A margin");
        var results = await visit.Text("#results");
        var bundle = await visit.Download("bundle", "case.zip");

        await using var colleague = await Visit.Open(chromium);
        await colleague.Drop(new DroppedFile("K-1.zip", File.ReadAllBytes(bundle)));

        Assert.Equal("11-40", await colleague.Value(Visit.Cell("stages", 1)));
        Assert.Equal(
            ("1.1 * dry_drop + liquid_drop", "A margin"),
            (await colleague.Value("textarea.edited"), await colleague.Value("#reason"))
        );
        Assert.Equal(visit.Server.Files.Scrub(results), colleague.Server.Files.Scrub(await colleague.Text("#results")));
        Assert.Equal(
            (40, 40),
            (await colleague.Count("#inputs [data-stage]"), await colleague.Count("#results .by-rows tbody tr"))
        );

        using var unpacked = new Scratch();
        ZipFile.ExtractToDirectory(bundle, unpacked.Folder);
        var run = ToolRun.Of("run", unpacked["case.yaml"], "--sections", unpacked["stages.csv"], "--format", "json");
        Assert.Equal(
            NumberText.Format(run.Number("tray_drop"), NumberText.SummaryDigits),
            await colleague.Text(TrayDrop)
        );
        Assert.Equal((600, 700), (run.Number("tray_spacing", 9), run.Number("tray_spacing", 10)));
    }

    [BrowserFact]
    public async Task The_user_says_what_unread_columns_hold_in_a_sheet_and_in_a_catalogue()
    {
        await using var visit = await Visit.OpenNewDesign(chromium);

        await visit.Drop(
            new DroppedFile(
                "de.csv",
                "Boden;Dampf;Liquid flow;Vapor density;Liquid density;Abstand [cm]\nKopf;28800;30;4;700;70"
            )
        );
        await visit.Click("[data-tab=files]");
        await visit.Choose("[data-header=Dampf] select", "Vapor flow");
        await visit.Type("[data-header=Dampf] input", "kg/h\n");
        await visit.Click("[data-tab=case]");
        await visit.Type(Visit.Cell("liquid_flow", 0), "35");
        await visit.Click("[data-tab=files]");
        Assert.Contains("Say what it holds on the Files tab", await visit.Text("#results .unread"));
        await visit.Choose("[data-header^=Abstand] select", "Tray spacing");
        await visit.Drop(new DroppedFile("trays.csv", Catalogue.Replace("weir_length", "Wehr")));
        Assert.Contains("has no column weir_length", await visit.Text("[data-replaces=catalog] .failure"));
        await visit.Choose("[data-header=Wehr] select", "Weir length");

        Assert.Contains("Verdict: PASS", await visit.Text(".verdict"));
        Assert.Equal("35", await visit.Value(Visit.Cell("liquid_flow", 0)));
        Assert.DoesNotContain("Not read", await visit.Text("#results"));
        Assert.Equal(
            ("28800 kg/h", "70 cm"),
            (await visit.Value(Visit.Cell("vapor_mass_flow", 0)), await visit.Value(Visit.Cell("tray_spacing", 0)))
        );

        await visit.Click("[data-replaces=catalog] [data-remove-file]");
        Assert.Contains("is an estimate", await visit.Text("#results"));
        Assert.Equal(0, await visit.Count("[data-header=Wehr]"));
    }

    [BrowserFact]
    public async Task A_formula_shows_its_errors_and_slips_of_unit_as_it_is_typed()
    {
        const string Field = "[data-formula=tray_drop] textarea";
        const string Faults = "[data-formula=tray_drop] .faults";
        await using var visit = await Visit.Open(chromium);
        await visit.Click("[data-tab=formulas]");
        var before = await visit.Text(TrayDrop);

        await visit.Type(Field, "dry_drop + liquid_dorp");
        Assert.Contains("Did you mean 'liquid_drop'?", await visit.Text(Faults + " .failure"));
        Assert.Equal(0, await visit.Count("#results .verdict"));

        await visit.Type(Field, "dry_drop * weir_length");
        var slip = await visit.Text(Faults + " .caution");
        Assert.Contains("mm", slip);
        Assert.Contains(slip, await visit.Text("#results .unread"));

        await visit.Type(Field, "liquid_drop + dry_drop");
        Assert.Equal(("", before), (await visit.Text(Faults), await visit.Text(TrayDrop)));

        await visit.Type(Field, " ");
        Assert.Equal("", await visit.Text("[data-tab=formulas] .count"));
    }

    [BrowserFact]
    public async Task An_edit_of_one_branch_keeps_the_warnings_of_the_others()
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Type(Visit.Cell("valve_area", -1), "0.03");
        await visit.Click("[data-tab=formulas]");

        await visit.Type("[data-formula=slot_share] label:nth-of-type(2) textarea", "0.99");

        Assert.Contains("slot_share: cases", await visit.Text("#results"));
        Assert.Contains(
            "It is capped at 1; check both areas.",
            await visit.Text("#results .remark.warning:not(.unread)")
        );
    }

    [BrowserFact]
    public async Task Another_method_runs_on_the_same_loads_and_takes_what_it_needs_from_their_file()
    {
        await using var visit = await Visit.OpenNewDesign(chromium);
        await visit.Drop(new DroppedFile("column.txt", DwsimTable));
        await visit.Click("[data-tab=comparison]");
        await visit.Click("#rivals [value=sieve-fair]");
        string[] sizes = ["weir_height=50", "hole_diameter=5", "plate_thickness=3"];
        foreach (var size in sizes.Select(size => size.Split('=')))
            await visit.Type($"[data-compared='sieve-fair:{size[0]}']", size[1]);

        using var files = new Scratch();
        var alone = files.Write(
            "sieve.yaml",
            "method: sieve-fair\nworkflow: design\ninputs: {system_factor: 1, tray_spacing: 600, drop_method: fair}"
        );
        var run = ToolRun.Of([
            "run",
            alone,
            "--sections",
            files.Write("column.txt", DwsimTable),
            "--format",
            "json",
            .. sizes.SelectMany(size => new[] { "--set", size }),
        ]);

        Assert.Contains("also take from the file of loads: Surface tension", await visit.Text("#compared"));
        Assert.Contains(
            NumberText.Format(run.Number("tray_drop_pa"), NumberText.SummaryDigits),
            await visit.Text("#compared table.grid")
        );
    }

    [BrowserFact]
    public async Task Forty_copied_stages_are_edited_in_rows()
    {
        await using var visit = await Visit.OpenNewDesign(chromium);
        await visit.Drop(FortyStages);
        await visit.Click("[data-tab=files]");
        await visit.Click("#copy-sections");
        await visit.Click("[data-tab=case]");

        await visit.Give(Visit.Cell("vapor_density", 38), "3.5\t700\n-1\t701\n");

        Assert.Equal(40, await visit.Count("#inputs .by-rows tbody tr"));
        Assert.Equal("701", await visit.Value(Visit.Cell("liquid_density", 39)));
        Assert.Equal("-1", await visit.Value("[aria-invalid]"));
    }

    [BrowserFact]
    public async Task The_Russian_page_s_steps_give_a_column_and_name_no_option_and_no_item()
    {
        await using var visit = await Visit.OpenNewDesign(chromium);
        await visit.Page.ClickAsync("#language");
        await visit.Until(".verdict", "Заключение");
        await visit.Drop(FortyStages);
        await visit.Click("#all-inputs");
        await visit.Type(Visit.Cell("diameter", -1), "1000");

        var shown = await visit.Page.EvaluateExpressionAsync<string>("document.querySelector('main').innerText");

        Assert.Contains("не выполнено: «", shown);
        Assert.DoesNotMatch(@"--[a-z]|[a-z]+_[a-z]+", shown.Replace(visit.Server.Files.Folder, ""));
    }

    [BrowserFact]
    public async Task Nothing_that_was_typed_or_dropped_is_passed_over_in_silence()
    {
        const string Stages =
            "stage,vapor_flow,liquid_flow,vapor_density,liquid_density,tray_spacing\n1,2,30,4,700,500\n2,2,31,4,700,500";
        await using var visit = await Visit.OpenNewDesign(chromium);

        await visit.Drop(new DroppedFile("a.csv", Stages), new DroppedFile("b.csv", Stages));
        Assert.Contains("b.csv is not used: it would take the place of a.csv", await visit.Text("#message.failure"));
        Assert.Contains("assumed: Vapor flow, m3/s", await visit.Text("#message"));
        Assert.Contains("what is typed here is not used", await visit.Text("tbody:has(#fault-tray_spacing)"));

        await visit.Click("#add-range");
        await visit.Type(Visit.Cell("tray_spacing", 0), "800");
        Assert.Contains("gives tray_spacing, but the file's own values are used", await visit.Text("#results .unread"));

        await visit.Click("#undo");
        Assert.Equal(
            ("", "1-2"),
            (await visit.Value(Visit.Cell("tray_spacing", 0)), await visit.Value(Visit.Cell("stages", 0)))
        );
    }
}
