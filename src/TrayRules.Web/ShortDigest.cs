using System.Security.Cryptography;
using System.Text;

namespace TrayRules.Web;

/// <summary>Eight hexadecimal digits that tell one text from another.</summary>
internal static class ShortDigest
{
    private const int ByteCount = 4;

    public static string Of(string text)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(text));
        return Convert.ToHexStringLower(hash, 0, ByteCount);
    }
}
