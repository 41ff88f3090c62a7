using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace TrayRules.Studies.Records;

/// <summary>
/// A hash of what a part of a record says, whatever its layout and key order. Stored records quote it, so it must never
/// change.
/// </summary>
internal sealed class Digest : IDisposable
{
    private const int LettersPerBlock = 16 * 1024;

    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly StringBuilder pending = new();

    /// <param name="part">The part. One that is missing counts as null.</param>
    /// <param name="sections">Further items of its list "sections", which are too large to be held with it.</param>
    public static string Of(JsonElement part, IEnumerable<JsonElement>? sections = null)
    {
        using var digest = new Digest();
        if (part.ValueKind == JsonValueKind.Object)
            digest.AddObject(part, sections ?? []);
        else
            digest.Add(part);
        digest.HashPending();
        return "sha256:" + Convert.ToHexStringLower(digest.hash.GetHashAndReset());
    }

    public void Dispose() => hash.Dispose();

    private void Add(JsonElement element)
    {
        switch (element.ValueKind)
        {
            case JsonValueKind.Object:
                AddObject(element, []);
                break;
            case JsonValueKind.Array:
                AddList(element.EnumerateArray());
                break;
            case JsonValueKind.String:
                AddWord("s" + element.GetString());
                break;
            case JsonValueKind.Number:
                // Adding zero turns -0 into 0.
                AddWord("n" + (element.GetDouble() + 0.0).ToString("R", CultureInfo.InvariantCulture));
                break;
            case JsonValueKind.Undefined:
                AddWord("null");
                break;
            default:
                AddWord(element.GetRawText());
                break;
        }
    }

    private void AddObject(JsonElement element, IEnumerable<JsonElement> sections)
    {
        pending.Append('{');
        foreach (var member in element.EnumerateObject().OrderBy(member => member.Name, StringComparer.Ordinal))
        {
            AddWord("s" + member.Name);
            if (member.NameEquals("sections") && member.Value.ValueKind == JsonValueKind.Array)
                AddList(member.Value.EnumerateArray().Concat(sections));
            else
                Add(member.Value);
        }

        // An object ends with the same sign as a list. Stored digests rest on that.
        pending.Append(']');
    }

    private void AddList(IEnumerable<JsonElement> items)
    {
        pending.Append('[');
        foreach (var item in items)
            Add(item);
        pending.Append(']');
    }

    private void AddWord(string word)
    {
        pending.Append(word.Length).Append(':').Append(word);
        if (pending.Length >= LettersPerBlock)
            HashPending();
    }

    private void HashPending()
    {
        hash.AppendData(Encoding.UTF8.GetBytes(pending.ToString()));
        pending.Clear();
    }
}
