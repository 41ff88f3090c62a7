using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using TrayRules.Diagnostics;

namespace TrayRules.Web;

/// <summary>
/// The secret that authenticates requests to one server. It is never stored in a cookie, because a browser sends a
/// host's cookies to all of its ports.
/// </summary>
internal sealed class AccessToken
{
    private const string QueryParameter = "token";
    private const string BearerPrefix = "Bearer ";
    private const int RandomHexDigitCount = 48;

    private readonly byte[] expectedHash;

    private AccessToken(string value)
    {
        Value = value;
        expectedHash = ComputeHash(value);
    }

    public string Value { get; }

    /// <summary>The URL-encoded query string that carries the token, with its leading "?".</summary>
    public string Query => $"?{QueryParameter}={Uri.EscapeDataString(Value)}";

    /// <summary>Generates a random token if <paramref name="value"/> is null or empty.</summary>
    public static AccessToken Create(string? value)
    {
        if (string.IsNullOrEmpty(value))
            return new(RandomNumberGenerator.GetHexString(RandomHexDigitCount, lowercase: true));

        // An HTTP header does not preserve other characters, so the page could not call the API.
        if (value.ContainsAnyExceptInRange('!', '~'))
            throw ApiTexts.InvalidTokenCharacter.Stop(SourceText.Outside(Workbench.TokenVariable));
        return new(value);
    }

    /// <summary>Whether <paramref name="request"/> has this token in its Authorization header or its query.</summary>
    public bool IsPresentIn(HttpRequest request) =>
        IsMatch(GetBearerToken(request)) || IsMatch(request.Query[QueryParameter]);

    private static string? GetBearerToken(HttpRequest request)
    {
        var header = request.Headers.Authorization.ToString();
        var isBearer = header.StartsWith(BearerPrefix, StringComparison.OrdinalIgnoreCase);
        return isBearer ? header[BearerPrefix.Length..].TrimStart(' ') : null;
    }

    private static byte[] ComputeHash(string value) => SHA256.HashData(Encoding.UTF8.GetBytes(value));

    // FixedTimeEquals returns early if the lengths differ. Hashes have equal lengths.
    private bool IsMatch(string? candidate) =>
        candidate is not null && CryptographicOperations.FixedTimeEquals(ComputeHash(candidate), expectedHash);
}
