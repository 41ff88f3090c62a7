using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Web.Bundles;

namespace TrayRules.Web.Api;

/// <summary>A request's body: a case and perhaps an overlay, each as its file would be in JSON.</summary>
internal sealed class ApiRequest
{
    private static readonly JsonDocumentOptions BodyOptions = new()
    {
        MaxDepth = RequestLimits.Nesting,
        AllowDuplicateProperties = false,
    };

    private readonly JsonObject body;
    private readonly RuleStore rules;
    private string? revision;
    private CaseFile? caseToRun;

    private ApiRequest(JsonObject body, RuleStore rules, Language language, CancellationToken cancellation)
    {
        this.body = body;
        this.rules = rules;
        Cancellation = cancellation;
        Language = language;

        if (body["case"] is not JsonObject caseJson)
            throw Malformed(ApiTexts.CaseIsNotObject);
        CaseText = JsonToYaml.Write(caseJson);
        Case = ParseCase(CaseText, importToken: Text("imported"));
        Overlay = ReadOverlay(body["overlay"]);
        Comparison = Member<ComparisonChoice>("comparison");
        Files = Member<RequestFiles>("files") ?? RequestFiles.None;
        if (Files.All().Any(file => file is null))
            throw Malformed(ApiTexts.FileIsNull);
        RequestFiles.EnsureDistinct(Files.OfRules());
    }

    public Language Language { get; }

    /// <summary>Set when nobody waits for the answer any longer.</summary>
    public CancellationToken Cancellation { get; }

    /// <summary>The case, written as YAML.</summary>
    public string CaseText { get; }

    public CaseFile Case { get; }

    /// <summary>The page's edits of coefficients and formulas.</summary>
    public SourceText? Overlay { get; }

    public RequestFiles Files { get; }

    /// <summary>The file that every run reads its sections from, if there is one.</summary>
    public SectionsFile? LinkedFile => Files.Sections is { Copied: false } file ? file : null;

    public ComparisonChoice? Comparison { get; }

    public TrayEngine Engine => rules.Engine;

    public static Language LanguageOf(HttpContext context, Language defaultLanguage = Language.English)
    {
        string? code = context.Request.Query["lang"];
        return code switch
        {
            "ru" => Language.Russian,
            "en" => Language.English,
            _ => defaultLanguage,
        };
    }

    public static async Task<ApiRequest> Read(HttpContext context, RuleStore rules, CancellationToken cancellation)
    {
        try
        {
            var json = await JsonNode.ParseAsync(context.Request.Body, nodeOptions: null, BodyOptions, cancellation);
            if (json is not JsonObject body)
                throw Malformed(ApiTexts.BodyIsNotObject);
            return new ApiRequest(body, rules, LanguageOf(context), cancellation);
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            throw Malformed(failure.Message);
        }
    }

    public static TrayRulesException Malformed(string cause) => ApiTexts.MalformedRequest.Stop(null, cause);

    /// <summary>
    /// It depends on the content, so that a downloaded case cannot pick up an older download by mistake.
    /// </summary>
    public static string NameOfOverlay(string text) => $"overlay-{ShortDigest.Of(text)}.yaml";

    /// <summary>A member of the body as a record. Null if it is missing.</summary>
    public T? Member<T>(string name)
        where T : class
    {
        try
        {
            return body[name]?.Deserialize<T>(ApiJson.Options);
        }
        catch (JsonException failure)
        {
            throw Malformed(ApiTexts.BadMember(name, failure.Path));
        }
    }

    /// <summary>A member of the body as text. Null if it is missing, or is a list or an object.</summary>
    public string? Text(string name) => (body[name] as JsonValue)?.ToString();

    public bool IsTrue(string name) => Text(name) == "true";

    /// <summary>The items of a member of the body as texts. Null if the member is not a list.</summary>
    public List<string>? TextList(string name)
    {
        if (body[name] is not JsonArray items)
            return null;
        return [.. items.Select(item => item?.ToString() ?? "")];
    }

    /// <summary>The bytes of the file that came with the request.</summary>
    public byte[] Content()
    {
        var text = Text("content") ?? "";
        var buffer = new byte[text.Length];
        if (!Convert.TryFromBase64String(text, buffer, out var length))
            throw Malformed(ApiTexts.ContentIsNotBase64);
        return buffer[..length];
    }

    public Method LoadMethod(bool withOverlay) => Load(Case.Method, Files, withOverlay ? Overlay : null);

    /// <summary>The case's method with other files than the request's, and without the page's edits.</summary>
    public Method LoadMethod(RequestFiles files) => Load(Case.Method, files, overlay: null);

    public Method LoadOther(string id, RequestFiles files) => Load(id, files, overlay: null);

    /// <summary>The case, with the sections of its linked file in place of its ranges.</summary>
    public CaseFile CaseToRun()
    {
        if (caseToRun is not null)
            return caseToRun;
        CaseAdmission.EnsureRangesFit(Case, hasLinkedFile: LinkedFile is not null);
        if (LinkedFile is null)
            return caseToRun = Case;
        return caseToRun = Engine.ReadSections(LoadMethod(withOverlay: false), Case, LinkedFile.ToSource());
    }

    public RunResult Run(RunOptions options, bool withOverlay = true)
    {
        var method = LoadMethod(withOverlay);
        return Engine.Run(method, CaseToRun(), options, cancellation: Cancellation);
    }

    private Method Load(string? id, RequestFiles files, SourceText? overlay)
    {
        revision ??= rules.Revision();
        return rules.Load(
            revision,
            new(id)
            {
                Files = files,
                Map = Case.Map,
                Overlay = overlay,
            }
        );
    }

    private static CaseFile ParseCase(string text, string? importToken)
    {
        var file = CaseFile.Parse(text, "case.yaml");
        CaseAdmission.EnsureAllowed(file);
        if (importToken is null)
            return file;
        return file with { Source = ImportToken.Read(importToken, file) };
    }

    private static SourceText? ReadOverlay(JsonNode? json)
    {
        if (json is null)
            return null;
        if (json is not JsonObject overlay)
            throw Malformed(ApiTexts.OverlayIsNotObject);

        var text = JsonToYaml.Write(overlay);
        return SourceText.Of(text, NameOfOverlay(text));
    }
}
