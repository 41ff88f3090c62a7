using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using TrayRules.Diagnostics;

namespace TrayRules.Json;

/// <summary>Writes JSON as all our outputs have it. It does without the serializer, which is slow to start.</summary>
public static class JsonOutput
{
    /// <summary>A design's trace nests deeper than the reader's usual limit.</summary>
    internal static readonly JsonDocumentOptions ReadOptions = new()
    {
        MaxDepth = 256,
        AllowDuplicateProperties = false,
    };

    // Relaxed escaping keeps Cyrillic readable. JSON is never embedded in a page.
    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>Writes one object to a stream, as it is made.</summary>
    public static void WriteDocument(Stream output, Action<Utf8JsonWriter> writeMembers)
    {
        using var json = new Utf8JsonWriter(new SteeringEscaper(output), Options);
        json.WriteStartObject();
        writeMembers(json);
        json.WriteEndObject();
        json.Flush();
        output.WriteByte((byte)'\n');
    }

    /// <summary>How JSON and CSV spell a verdict, a status or a kind: its name in small letters.</summary>
    public static string KeyOf(Enum word) => word.ToString().ToLowerInvariant();

    /// <summary>Writes an object and reads it back.</summary>
    internal static JsonDocument ToDocument(Action<Utf8JsonWriter> writeMembers)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(text, Options with { Indented = false }))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }
        return JsonDocument.Parse(text.WrittenMemory, ReadOptions);
    }

    /// <summary>Writes a member that is an object.</summary>
    public static void WriteObject(this Utf8JsonWriter json, string name, Action writeMembers)
    {
        json.WriteStartObject(name);
        writeMembers();
        json.WriteEndObject();
    }

    /// <summary>Writes a member that is a list of objects.</summary>
    public static void WriteObjects<T>(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Action<T> writeMembers
    )
    {
        json.WriteStartArray(name);
        json.WriteItems(items, writeMembers);
        json.WriteEndArray();
    }

    /// <summary>Writes objects into a list that has been started.</summary>
    internal static void WriteItems<T>(this Utf8JsonWriter json, IEnumerable<T> items, Action<T> writeMembers)
    {
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }
    }

    /// <summary>As <see cref="WriteObjects"/>, but leaves an empty list out.</summary>
    public static void WriteAny<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        if (items.Any())
            json.WriteObjects(name, items, writeMembers);
    }

    /// <summary>Writes a member that is a list of texts.</summary>
    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
            json.WriteStringValue(item);
        json.WriteEndArray();
    }

    /// <summary>Writes a member that is a text, unless it is null.</summary>
    public static void WriteOptional(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
            json.WriteString(name, text);
    }

    /// <summary>Writes the members of a diagnostic.</summary>
    public static void WriteMembers(this Utf8JsonWriter json, Diagnostic diagnostic, Language language)
    {
        json.WriteString("code", diagnostic.Code);
        json.WriteString("message", diagnostic.Message.In(language));
        json.WriteString("remedy", diagnostic.Remedy.In(language));
        json.WriteOptional("input", diagnostic.Input);
        json.WriteOptional("file", diagnostic.Location?.File);
        if (diagnostic.Location is { Line: > 0 } place)
        {
            json.WriteNumber("line", place.Line);
            json.WriteNumber("column", place.Column);
        }
    }
}
