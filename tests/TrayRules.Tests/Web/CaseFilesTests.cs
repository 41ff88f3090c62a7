using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using TrayRules.Cases;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Web;

/// <summary>The files that travel with a case, through the API.</summary>
[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class CaseFilesTests : IDisposable
{
    private const string Aeration = "tray_type,factor\nTSK-100,0.7";
    private const string CaseWithTable = $"method: {RtmPack.Id}\ntables: {{aeration: 'data\\k.csv'}}";

    private readonly Served served = new();

    public void Dispose() => served.Dispose();

    [Theory]
    [InlineData("a.csv", Aeration, "table")]
    [InlineData("a.csv", "name,diameter,tray_spacing\nTop,1000,600", "sections")]
    [InlineData(
        "a.csv",
        "modification,diameter,passes,working_area,downcomer_area,weir_length,vapor_flow\n1A,1,1,1,1,1,1",
        "sections"
    )]
    [InlineData(
        "a.csv",
        "Модификация;Диаметр;Количество потоков;Рабочее сечение тарелки;Площадь сечения переливов;Периметр "
            + "слива\n1A;1;1;1;1;1",
        "table"
    )]
    [InlineData("a.yml", $"overlay: {RtmPack.Id}\nreason: x\nconstants: {{dry_resistance: 5}}", "overlay")]
    [InlineData("a.yaml", $"method: {RtmPack.Id}", "case")]
    public async Task A_dropped_file_is_known_by_what_it_holds(string name, string text, string kind) =>
        Assert.Equal(kind, (string?)(await Open(new(name, text)))["kind"]);

    [Theory]
    [InlineData("~$loads.xlsx", "owner", "Open the workbook itself")]
    [InlineData("a.yaml", "overlay: sieve-fair\nreason: x", "sieve-fair")]
    [InlineData("a.yaml", CaseWithTable, "The case needs these files: k.csv.")]
    [InlineData("report.html", "<p>1", "a page to read")]
    [InlineData("a.zip", "PK and then nothing", "damaged")]
    [InlineData("a.pdf", "%PDF\0\0\u0001", "text")]
    public async Task A_file_that_cannot_be_used_is_refused_with_a_remedy(string name, string text, string words) =>
        Assert.Contains(words, (string?)(await Open(new(name, text), 422))["page_text"]);

    [Fact]
    public async Task A_case_takes_the_files_that_come_with_it_and_the_others_are_named()
    {
        var opened = await Open(
            Zip(new("job/case.yaml", CaseWithTable), new("job/data/k.csv", Aeration), new("job/old.csv", "1"))
        );

        Assert.True(
            JsonNode.DeepEquals(new DroppedFile("k.csv", Aeration).ToJson(), opened["files"]!["tables"]!["aeration"])
        );
        Assert.Equal("[\"old.csv\"]", opened["unused"]!.ToJsonString());
    }

    [Fact]
    public async Task One_file_never_stands_for_its_namesake()
    {
        var twoFolders = $"method: {RtmPack.Id}\noverlays: [a/x.yaml, b/x.yaml]";
        var overlay = $"overlay: {RtmPack.Id}\nreason: x";
        var body = Stabilizer();
        body["files"] = new JsonObject
        {
            ["tables"] = new JsonObject
            {
                ["aeration"] = new DroppedFile("k.csv", Aeration).ToJson(),
                ["catalog"] = new DroppedFile("K.csv", "other").ToJson(),
            },
        };

        Assert.Contains(
            "Two different files",
            (await Open(Zip(new("case.yaml", twoFolders), new("x.yaml", overlay)), 422)).ToJsonString()
        );
        Assert.Contains("Two different files", await served.Text("run", body, 422));
    }

    [Fact]
    public async Task A_changed_digit_in_an_archive_is_noticed()
    {
        var zip = Zip(new("case.yaml", CaseWithTable), new("k.csv", Aeration));
        zip.Content[zip.Content.AsSpan().IndexOf("0.7"u8) + 2] = (byte)'8';

        Assert.Contains("damaged", (await Open(zip, 422)).ToJsonString());
    }

    [Fact]
    public async Task An_overlay_that_was_changed_inside_a_bundle_beats_the_edits_that_it_was_written_from()
    {
        var body = Stabilizer();
        body["overlay"] = JsonNode.Parse(
            $$$"""{"overlay": "{{{RtmPack.Id}}}", "reason": "x", "constants": {"dry_resistance": "5"}}"""
        );
        body["edits"] = JsonNode.Parse("""{"reason": "x", "constants": {"dry_resistance": "5"}, "cells": {}}""");
        var files = await Bundle(served, body);

        var same = await Open(Zip([.. files.Select(file => new DroppedFile(file.Key, file.Value))]));
        var changed = await Open(
            Zip([
                .. files.Select(file => new DroppedFile(
                    file.Key,
                    file.Value.Replace("resistance: 5", "resistance: 6")
                )),
            ])
        );

        Assert.Equal(
            ("5", 0),
            ((string?)same["edits"]!["constants"]!["dry_resistance"], same["files"]!["overlays"]!.AsArray().Count)
        );
        Assert.Equal((null, 1), (changed["edits"], changed["files"]!["overlays"]!.AsArray().Count));
    }

    [Fact]
    public async Task A_bundle_holds_copies_of_the_files_that_the_server_was_started_with()
    {
        using var own = new Served(files =>
            CaseFile.Load(RtmPack.Stabilizer) with
            {
                Tables = new Dictionary<string, string> { ["aeration"] = files.Write("k.csv", Aeration) },
            }
        );

        var files = await Bundle(own, Stabilizer());

        Assert.Equal(Aeration, files["k.csv"]);
        Assert.EndsWith("tables:\n  aeration: k.csv\n", files["case.yaml"]);
    }

    [Fact]
    public async Task A_bundle_of_the_first_format_opens_whole()
    {
        const string Manifest = """
            {"format": 1, "sections": {"name": "s.xlsx", "sheet": "Summer", "stages": "2-3", "copied": false},
             "comparison": {"methods": ["sieve-fair"], "inputs": {"sieve-fair:weir_height": "50"}}}
            """;
        DroppedFile WithManifest(string text) =>
            Zip(new("case.yaml", $"method: {RtmPack.Id}"), new("workbench.json", text), new("s.xlsx", "x"));

        var opened = await Open(WithManifest(Manifest));

        Assert.Equal(
            ("Summer", "2-3"),
            ((string?)opened["files"]!["sections"]!["sheet"], (string?)opened["files"]!["sections"]!["stages"])
        );
        Assert.Equal("50", (string?)opened["comparison"]!["inputs"]!["sieve-fair:weir_height"]);
        Assert.Contains("newer TrayRules", (await Open(WithManifest("{\"format\": 2}"), 422)).ToJsonString());
    }

    [Fact]
    public async Task A_file_s_name_is_never_opened_and_never_leads_out_of_a_bundle()
    {
        var onDisk = served.Files.Write("k.csv", "tray_type,factor\nTSK-100,0.2");
        var body = Stabilizer();
        body["files"] = new JsonObject
        {
            ["tables"] = new JsonObject { ["aeration"] = new DroppedFile(onDisk, Aeration).ToJson() },
        };

        var expected = ToolRun.Of(
            "run",
            RtmPack.Stabilizer,
            "--table",
            "aeration=" + served.Files.Write("sent.csv", Aeration),
            "--format",
            "json"
        );
        var result = JsonNode.Parse(await served.Text("run", body))!;

        Assert.Equal(expected.Number("tray_drop"), (double)result["sections"]![0]!["values"]!["tray_drop"]!["value"]!);
        Assert.Equal(["case.yaml", "workbench.json", "k.csv"], (await Bundle(served, body)).Keys);
    }

    [Theory]
    [InlineData("""[{"name": "Top", "tray_spacing": "450"}]""", true, "The range 'Top' has no stages")]
    [InlineData("""[{"name": "Top", "stages": "1-5"}]""", false, "no file of stages")]
    public async Task Values_of_a_range_are_never_passed_over(string sections, bool hasFile, string words)
    {
        var body = Stabilizer();
        body["case"]!["sections"] = JsonNode.Parse(sections);
        if (hasFile)
            body["files"] = new JsonObject
            {
                ["sections"] = new DroppedFile("s.csv", "stage,vapor_flow\n1,1").ToJson(),
            };

        Assert.Contains(words, await served.Text("view", body, 422));
        Assert.Contains("data-input=\\\"stages", await served.Text("form", body));
    }

    [Theory]
    [InlineData("""{"overlays": [null]}""")]
    [InlineData("""{"tables": {"aeration": {"name": "k.csv"}}}""")]
    [InlineData("""{"sections": {"name": "k.csv", "content": "*"}}""")]
    public async Task Files_of_the_wrong_form_are_refused(string files)
    {
        var body = Stabilizer();
        body["files"] = JsonNode.Parse(files);

        Assert.Contains("docs/workbench.md", await served.Text("run", body, 422));
    }

    private static DroppedFile Zip(params DroppedFile[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                using var entry = archive.CreateEntry(file.Name, CompressionLevel.NoCompression).Open();
                entry.Write(file.Content);
            }
        }
        return new("case.zip", bytes.ToArray());
    }

    private static async Task<Dictionary<string, string>> Bundle(Served server, JsonNode body)
    {
        using var response = await server.Post("download/bundle", body);
        using var archive = new ZipArchive(await response.Content.ReadAsStreamAsync());
        return archive.Entries.ToDictionary(
            entry => entry.FullName,
            entry => new StreamReader(entry.Open(), Encoding.UTF8).ReadToEnd()
        );
    }

    private static JsonObject Stabilizer()
    {
        var file = CaseFile.Load(RtmPack.Stabilizer);
        var values = file.Inputs.Concat(file.Sections[0].Inputs);
        var inputs = new JsonObject(values.Select(value => KeyValuePair.Create(value.Name, (JsonNode?)value.Text)));
        return new()
        {
            ["case"] = new JsonObject { ["method"] = RtmPack.Id, ["inputs"] = inputs },
        };
    }

    private async Task<JsonNode> Open(DroppedFile file, int status = 200)
    {
        var body = file.ToJson();
        body["case"] = new JsonObject { ["method"] = RtmPack.Id };
        return JsonNode.Parse(await served.Text("open", body, status))!;
    }
}
