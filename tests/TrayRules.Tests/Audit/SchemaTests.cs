using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Rules;
using TrayRules.Studies.Testing;

namespace TrayRules.Tests.Audit;

public class SchemaTests
{
    private static readonly Dictionary<string, JsonSchema> Schemas = (
        (string[])["pack", "case", "overlay"]
    ).ToDictionary(kind => kind, kind => JsonSchema.FromFile(PathOf(kind)));

    [Fact]
    public void The_schemas_have_exactly_the_loader_s_keys()
    {
        var pack = Definitions("pack");
        var loader = typeof(Shapes)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Where(field =>
                field.FieldType == typeof(Shape) && field.Name is not ("PackFile" or "TableEdit" or "Overlay")
            )
            .ToDictionary(
                field => field.Name == "MethodFile" ? "" : JsonNamingPolicy.SnakeCaseLower.ConvertName(field.Name),
                field => ((Shape)field.GetValue(null)!).Keys
            );
        loader["translations"] = NodeReader.Translations.Keys;

        AssertKeys(loader, pack);
        AssertKeys(
            new()
            {
                [""] = CaseReader.Shape.Keys,
                ["document"] = CaseDocument.Shape.Keys,
                ["expectation"] = ExampleShapes.Expectation.Keys,
                ["expected_value"] = ExampleShapes.ExpectedValue.Keys,
            },
            Definitions("case")
        );
        var overlay = Definitions("overlay");
        AssertKeys(
            overlay
                .Keys.Union(Shapes.OverlaySections.Select(section => section[..^1]))
                .ToDictionary(
                    name => name,
                    name =>
                        name.Length == 0 ? Shapes.Overlay.Keys
                        : Shapes.OverlaySections.Contains(name + "s") ? [.. loader[name], .. Shapes.EditKeys]
                        : loader[name]
                ),
            overlay
        );
    }

    [Fact]
    public void Every_shipped_file_fits_the_schema_that_it_names()
    {
        var files = Directory
            .GetFiles("rules", "*.yaml", SearchOption.AllDirectories)
            .Where(path => Path.GetFileName(path) is not ("units.yaml" or "sheet-words.yaml"))
            .ToList();

        Assert.NotEmpty(files);
        Assert.All(files, path =>
        {
            var kind =
                path.Contains("examples") ? "case"
                : path.Contains("overlays") ? "overlay"
                : "pack";
            if (!path.Contains("templates"))
                Assert.Equal(
                    PathOf(kind),
                    Path.GetFullPath(
                        File.ReadLines(path).First().Split('=')[1],
                        Path.GetDirectoryName(Path.GetFullPath(path))!
                    )
                );
            Assert.True(Fits(kind, File.ReadAllText(path)), path);
        });
    }

    [Theory]
    [InlineData("pack", "formulas: {y: {vaule: 1}}")]
    [InlineData("pack", "tables: {t: {match: {x: nearest}}}")]
    [InlineData("pack", "checks: {c: {title: No requirement}}")]
    [InlineData("case", "sections: {name: Top}")]
    [InlineData("overlay", "overlay: x")]
    [InlineData("overlay", "{overlay: x, reason: y, constants: {a: {value: [1]}}}")]
    public void What_the_loader_refuses_does_not_fit(string kind, string yaml) => Assert.False(Fits(kind, yaml));

    private static string PathOf(string kind) => Path.GetFullPath($"rules/schemas/{kind}.schema.json");

    private static Dictionary<string, List<string>> Definitions(string kind)
    {
        var root = JsonNode.Parse(File.ReadAllText(PathOf(kind)))!;
        return root["$defs"]!
            .AsObject()
            .Append(new("", root))
            .Where(definition => definition.Value!["properties"] is not null)
            .ToDictionary(
                definition => definition.Key,
                definition => definition.Value!["properties"]!.AsObject().Select(property => property.Key).ToList()
            );
    }

    private static void AssertKeys(
        Dictionary<string, IReadOnlyList<string>> loader,
        Dictionary<string, List<string>> schema
    ) =>
        Assert.Equal(
            loader.SelectMany(shape => shape.Value.Select(key => $"{shape.Key}.{key}")).Order(StringComparer.Ordinal),
            schema.SelectMany(shape => shape.Value.Select(key => $"{shape.Key}.{key}")).Order(StringComparer.Ordinal)
        );

    private static bool Fits(string kind, string yaml) =>
        Schemas[kind]
            .Evaluate(JsonSerializer.SerializeToElement(ToJson(YamlParser.Parse(SourceText.Of(yaml, "")))))
            .IsValid;

    // Scalars are typed as an editor would type them.
    private static JsonNode? ToJson(YamlNode node) =>
        node switch
        {
            YamlMap map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Name, ToJson(entry.Value)))
            ),
            YamlList list => new JsonArray([.. list.Items.Select(ToJson)]),
            { IsNull: true } => null,
            YamlScalar { IsPlain: true, Text: "true" or "false" } flag => flag.Text == "true",
            YamlScalar { IsPlain: true } plain when int.TryParse(plain.Text, out var number) => number,
            _ => ((YamlScalar)node).Text,
        };
}
