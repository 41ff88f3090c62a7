using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace TrayRules.Web.Api;

/// <summary>How the API's own records are read and written. Bytes are Base64.</summary>
internal static class ApiJson
{
    public static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
    };

    /// <summary>Writes nothing for null.</summary>
    public static void WriteRecord<T>(this Utf8JsonWriter json, string name, T? record)
        where T : class
    {
        if (record is null)
            return;
        json.WritePropertyName(name);
        JsonSerializer.Serialize(json, record, Options);
    }
}
