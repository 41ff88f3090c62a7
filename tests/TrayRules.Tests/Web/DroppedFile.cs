using System.Text;
using System.Text.Json.Nodes;

namespace TrayRules.Tests.Web;

internal sealed record DroppedFile(string Name, byte[] Content)
{
    public DroppedFile(string name, string text)
        : this(name, Encoding.UTF8.GetBytes(text)) { }

    public JsonObject ToJson() => new() { ["name"] = Name, ["content"] = Convert.ToBase64String(Content) };
}
