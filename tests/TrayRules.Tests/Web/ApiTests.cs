using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using TrayRules.Cases;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Web;

[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class ApiTests : IDisposable
{
    private readonly Served served = new();

    public void Dispose() => served.Dispose();

    [Fact]
    public async Task Every_example_gives_the_command_line_s_JSON_and_a_page_of_results()
    {
        var examples = (await Methods(served))["methods"]!
            .AsArray()
            .SelectMany(method => method!["examples"]!.AsArray())
            .ToList();

        Assert.NotEmpty(examples);
        foreach (var body in examples)
        {
            var saved = served.Files.Write("case.yaml", await served.Text("download/case", body!));
            Assert.Equal(ToolRun.Of("run", saved, "--format", "json").Output, await served.Text("run", body!));
            Assert.Contains("class=\\\"verdict", await served.Text("view", body!));
            Assert.Contains("data-input", await served.Text("form", body!));
        }
    }

    [Theory]
    [InlineData("a: b # c")]
    [InlineData("\"quoted\" \\ 'text'\nnext")]
    [InlineData("- null 😀 Верх")]
    [InlineData("*alias")]
    public async Task Any_text_comes_back_from_a_downloaded_case(string text)
    {
        var body = await Stabilizer();
        (body["case"]!["title"], body["case"]!["sections"]![0]!["name"]) = (text, text);

        var saved = CaseFile.Parse(await served.Text("download/case", body), "case.yaml");

        Assert.Equal((text, text), (saved.Title, saved.Sections[0].Name));
    }

    [Fact]
    public async Task A_downloaded_record_verifies_and_a_case_with_errors_gives_no_report()
    {
        var body = await Stabilizer();
        body["overlay"] = JsonNode.Parse(
            $$"""{"overlay": "{{RtmPack.Id}}", "reason": "Test", "tables": {"aeration": {"rows": [{"tray_type": "TSK-100", "factor": 0.6}]} } }"""
        );

        ToolRun.Of("verify", served.Files.Write("record.json", await served.Text("download/record", body))).Expect(0);
        Assert.Contains("factor = 0.5 → factor = 0.6", await served.Text("download/html", body));
        Assert.StartsWith("PK", await served.Text("download/xlsx", body));

        body["case"]!["inputs"]!["weir_length"] = "long";
        Assert.Contains("not-a-number", await served.Text("download/html", body, 422));
    }

    [Fact]
    public async Task The_starting_case_s_own_files_apply_and_its_download_names_them()
    {
        using var own = new Served(files =>
            CaseFile.Load(RtmPack.Stabilizer) with
            {
                Tables = new Dictionary<string, string>
                {
                    ["aeration"] = files.Write("k.csv", "tray_type,factor\nTSK-100,0.7"),
                },
            }
        );
        var body = new JsonObject { ["case"] = (await Methods(own))["start"]!.DeepClone() };

        var run = ToolRun.Of(
            "run",
            own.Files.Write("elsewhere/case.yaml", await own.Text("download/case", body)),
            "--format",
            "json"
        );

        Assert.Equal(run.Output, await own.Text("run", body));
        Assert.NotEqual(
            ToolRun.Of("run", RtmPack.Stabilizer, "--format", "json").Number("tray_drop"),
            run.Number("tray_drop")
        );
    }

    [Fact]
    public async Task A_dropped_sheet_s_account_reaches_every_result_and_download()
    {
        var body = await Stabilizer();
        (body["name"], body["content"]) = (
            "loads.csv",
            Convert.ToBase64String("Stage,Vapor flow,Liquid flow,Abstand [mm]\n1,1,60,450\n1,1,50,450"u8)
        );

        var answer = JsonNode.Parse(await served.Text("import", body))!;
        body = new JsonObject
        {
            ["case"] = answer["case"]!.DeepClone(),
            ["imported"] = answer["imported"]!.DeepClone(),
        };
        body["case"]!["inputs"] = JsonNode.Parse(
            """
            {"system_factor": 1, "required_turndown": 1, "tray_type": "TS", "tray_spacing": 600, "diameter": 2000, "modification": "1A", "vapor_density": 6, "liquid_density": 600}
            """
        );

        Assert.Equal(
            ["1", "1 (2)"],
            answer["case"]!["sections"]!.AsArray().Select(section => (string?)section!["name"])
        );
        Assert.Equal(
            answer["source"]!.ToJsonString(),
            JsonNode.Parse(await served.Text("run", body))!["source"]!.ToJsonString()
        );
        foreach (var route in new[] { "view", "download/html", "download/record", "download/case" })
            Assert.Contains("It may be tray_spacing", await served.Text(route, body));
        body["case"]!["sections"]![0]!["liquid_flow"] = "55";
        Assert.Contains("edited on the page since", await served.Text("view", body));
        body["imported"] = "{}";
        await served.Text("view", body, 422);
    }

    [Fact]
    public async Task An_edit_to_a_table_in_a_subfolder_is_seen()
    {
        const string Table = "rules/sample/data/factors.csv";
        served.Files.Write(Table, "x,factor\n1,2\n");
        served.Files.Write(
            "rules/sample/method.yaml",
            Engines.Header
                + """
                inputs: {x: {default: 1}}
                tables: {factors: {match: {x: exact}, columns: {factor: }, file: data/factors.csv}}
                workflows: {run: {steps: [{compute: factors.factor}]}}
                """
        );
        async Task<double> Factor() =>
            (double)
                JsonNode.Parse(await served.Text("run", JsonNode.Parse("""{"case": {"method": "sample"}}""")!))![
                    "sections"
                ]![0]!["values"]!["factors.factor"]!["value"]!;
        var revision = await served.Client.GetStringAsync("api/revision");
        Assert.Equal((2, revision), (await Factor(), await served.Client.GetStringAsync("api/revision")));

        served.Files.Write(Table, "x,factor\n1,30\n");

        Assert.NotEqual(revision, await served.Client.GetStringAsync("api/revision"));
        Assert.Equal(30, await Factor());
    }

    [Fact]
    public async Task A_request_cannot_name_a_file()
    {
        var secret = served.Files.Write("secret.csv", "tray_type,factor\nprivate,1");
        async Task Refused(string route, Action<JsonNode> spoil)
        {
            var body = await Stabilizer();
            spoil(body);
            Assert.DoesNotContain("private", await served.Text(route, body, 422));
        }

        await Refused("run", body => body["case"]!["tables"] = new JsonObject { ["aeration"] = secret });
        await Refused("run", body => body["case"]!["overlays"] = new JsonArray(secret));
        await Refused("run", body => body["case"]!["method"] = served.Files["rules/" + RtmPack.Id]);
        await Refused("run", body =>
            body["overlay"] = JsonNode.Parse(
                $$"""{"overlay": "{{RtmPack.Id}}", "reason": "x", "tables": {"t": {"new": true, "match": {"tray_type": "exact"}, "columns": {"factor": null}, "file": "../../secret.csv"} } }"""
            )
        );
        await Refused("import", body => (body["name"], body["content"]) = (secret, ""));
        await Refused("import", body =>
            (body["name"], body["content"]) = (
                "case.yaml",
                Convert.ToBase64String(Encoding.UTF8.GetBytes($"tables: {{aeration: '{secret}'}}"))
            )
        );
    }

    [Theory]
    [InlineData("Host", "elsewhere.example")]
    [InlineData("Origin", "http://elsewhere.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    public async Task A_foreign_host_or_origin_is_refused(string header, string value)
    {
        served.Client.DefaultRequestHeaders.Add(header, value);

        Assert.Equal(HttpStatusCode.Forbidden, (await served.Client.GetAsync("api/methods")).StatusCode);
    }

    [Fact]
    public async Task The_server_is_on_loopback_with_a_policy_and_limits()
    {
        async Task<HttpStatusCode> Send(string text, string type = "application/json") =>
            (await served.Client.PostAsync("api/run", new StringContent(text, Encoding.UTF8, type))).StatusCode;
        served.Client.DefaultRequestHeaders.ExpectContinue = true;
        var crowded = await Stabilizer();
        crowded["case"]!["sections"] = new JsonArray([.. Enumerable.Range(0, 201).Select(_ => new JsonObject())]);

        Assert.Equal("127.0.0.1", served.Client.BaseAddress!.Host);
        Assert.StartsWith(
            "default-src 'none'; script-src 'self';",
            (await served.Client.GetAsync("")).Headers.GetValues("Content-Security-Policy").Single()
        );
        Assert.Equal(HttpStatusCode.UnsupportedMediaType, await Send("{}", "text/plain"));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await Send(new(' ', 5 << 20)));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, await Send("{\"case\": [1"));
        Assert.Contains("up to 200 sections", await served.Text("run", crowded, 422));
    }

    [Fact]
    public void A_port_in_use_is_a_clear_error() =>
        Assert.Contains(
            "is in use",
            ToolRun.Of("serve", "--port", $"{served.Client.BaseAddress!.Port}").Expect(2).Errors
        );

    private static async Task<JsonNode> Methods(Served server) =>
        JsonNode.Parse(await server.Client.GetStringAsync("api/methods"))!;

    private async Task<JsonNode> Stabilizer() =>
        (await Methods(served))["methods"]!.AsArray().Single(method => (string?)method!["id"] == RtmPack.Id)![
            "examples"
        ]![0]!.DeepClone();
}
