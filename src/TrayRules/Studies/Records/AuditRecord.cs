using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Loading.Documents;
using TrayRules.Loading.Sources;
using TrayRules.Results;
using TrayRules.Sheets;
using TrayRules.Sheets.Headers;

namespace TrayRules.Studies.Records;

/// <summary>
/// All that a run rested on, with its result and trace, in one JSON file. Every format that was ever written is still
/// read.
/// </summary>
public sealed class AuditRecord
{
    internal const int Format = 1;
    internal const string Kind = "trayrules-record";

    /// <summary>The members that have a digest each.</summary>
    internal static readonly string[] Parts = ["engine", "created", "case", "rules", "overlays", "tables", "result"];

    private AuditRecord(RecordFile file, string path)
    {
        var root = file.Root;
        if (root.Member("kind").AsText() != Kind)
            throw new FormatException($"\"kind\": \"{Kind}\" is missing.");
        var format = root.Required("format").GetRawText();
        if (format != $"{Format}")
            throw RuleMessages.NewerFormat.Stop(SourceText.Outside(path), format, Format);

        File = file;
        var rules = root.Required("rules");
        Case = CaseOf(root.Required("case")) with { Method = rules.RequiredText("method") };
        Library = new([.. rules.RequiredList("sources").Select(source => SourceOf(source, path))]);
        Attachments = new(
            [.. root.RequiredList("tables").Select(TableOf)],
            [.. root.RequiredList("overlays").Select(TextOf)]
        );
        Result = root.Required("result");
        Engine = root.RequiredText("engine");
        Created = root.RequiredText("created");

        var warnings = Result.Member("warnings").Items();
        var aboutSheets = warnings.Where(warning => SheetMessages.Codes.Contains(warning.Member("code").AsText()));
        SourceWarnings = [.. aboutSheets.Select(warning => warning.Member("message").AsText() ?? "")];
    }

    /// <summary>The version of TrayRules that wrote it.</summary>
    public string Engine { get; }

    /// <summary>When it was written, as the record has it.</summary>
    public string Created { get; }

    /// <summary>The case, with every value as it was typed.</summary>
    public CaseFile Case { get; }

    /// <summary>
    /// What the run said of the cells that it did not read. A replay cannot find this again: the sheet is not in the
    /// record.
    /// </summary>
    public IReadOnlyList<string> SourceWarnings { get; }

    internal RecordFile File { get; }

    internal RuleLibrary Library { get; }

    internal Attachments Attachments { get; }

    internal JsonElement Result { get; }

    /// <summary>Opens a record of any size. The file must stay in place until the record has been verified.</summary>
    /// <exception cref="TrayRulesException">The file is unreadable, or is not a whole record.</exception>
    public static AuditRecord Load(string path)
    {
        var file = new RecordFile(path);
        return file.Guard(() => new AuditRecord(file, path));
    }

    /// <summary>The same for a file's bytes. Messages call it <paramref name="name"/>.</summary>
    /// <exception cref="TrayRulesException">The bytes are not a whole record.</exception>
    public static AuditRecord FromBytes(byte[] content, string name)
    {
        var file = new RecordFile(name, content);
        return file.Guard(() => new AuditRecord(file, name));
    }

    /// <summary>Writes the record of a run. It has a trace, whether or not the run was asked for one.</summary>
    public static void Write(RunResult result, Stream output, Language language) =>
        JsonOutput.WriteDocument(output, json => new RecordWriter(result, json, language).Write());

    private static CaseFile CaseOf(JsonElement typed) =>
        new()
        {
            Workflow = typed.RequiredText("workflow"),
            Title = typed.Member("title").AsText(),
            Inputs = ValuesOf(typed, "inputs"),
            Sections = [.. typed.RequiredList("sections").Select(SectionOf)],
            Overrides = ValuesOf(typed, "set"),
        };

    private static CaseSection SectionOf(JsonElement section) =>
        new(section.RequiredText("name"), ValuesOf(section, "inputs")) { Place = PlaceOf(section.Member("place")) };

    private static SectionPlace? PlaceOf(JsonElement place)
    {
        if (place.IsMissing())
            return null;
        int? stage = place.Member("stage").IsMissing() ? null : place.Member("stage").GetInt32();
        return new(place.Member("position").AsText(), stage, place.Member("range").AsText())
        {
            FromRange = [.. place.Member("from_range").Items().Select(name => name.AsText() ?? "")],
            RangeSize = place.Member("range_size").IsMissing() ? 0 : place.Member("range_size").GetInt32(),
        };
    }

    private static List<InputValue> ValuesOf(JsonElement owner, string name) =>
        [.. owner.RequiredList(name).Select(ValueOf)];

    private static InputValue ValueOf(JsonElement value) =>
        new(value.RequiredText("name"), value.RequiredText("typed"));

    private static MemorySource SourceOf(JsonElement source, string name) =>
        new(name, source.RequiredList("files").ToDictionary(file => file.RequiredText("path"), LinesOf))
        {
            IsSnapshot = true,
        };

    private static string LinesOf(JsonElement file) =>
        string.Join('\n', file.RequiredList("lines").Select(line => line.GetString()));

    private static SourceText TextOf(JsonElement file)
    {
        var path = file.RequiredText("path");
        return SourceText.Of(LinesOf(file), path, Path.GetFileName(path));
    }

    private static TableReplacement TableOf(JsonElement table)
    {
        var entries = table.Member("map").Items();
        var map = entries.Select(entry => new MapEntry(entry.RequiredText("header"), entry.RequiredText("holds")));
        return new(table.RequiredText("name"), null, DelimitedText.Read(TextOf(table))) { Map = [.. map] };
    }
}
