using System.Text.RegularExpressions;

namespace TrayRules.Tests.Support;

internal static class Texts
{
    /// <summary>Wrapped text as one line, so that a sentence can be found wherever it breaks.</summary>
    public static string Squeezed(this string text) => Regex.Replace(text, @"\s+", " ").Trim();
}
