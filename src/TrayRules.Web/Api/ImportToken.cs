using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Sheets.Accounts;

namespace TrayRules.Web.Api;

/// <summary>
/// The account of a dropped file, in both languages, as one text. The page keeps it and sends it back with each
/// request, and the server keeps nothing. So the account survives a reload and a restart, and reaches every report
/// and record.
/// </summary>
internal static class ImportToken
{
    private static readonly JsonSerializerOptions Options = new()
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static string Write(CaseFile file)
    {
        var account = file.Source!;
        var warnings = account.Warnings.Select(Warning.From).ToList();
        var token = new ImportedAccount(account with { Warnings = [] }, warnings, DigestOfSections(file));
        return JsonSerializer.Serialize(token, Options);
    }

    public static SourceAccount Read(string text, CaseFile file)
    {
        var token = JsonSerializer.Deserialize<ImportedAccount>(text, Options);
        if (token is null)
            throw ApiRequest.Malformed(ApiTexts.BadImportToken);

        var account = token.Account;
        var isEdited = token.Sections != DigestOfSections(file);
        if (isEdited)
            account = account with { Notes = [.. account.Notes, ApiTexts.SectionsEdited] };

        var place = SourceText.Outside(account.File);
        return account with { Warnings = token.Warnings.ConvertAll(warning => warning.At(place)) };
    }

    private static string DigestOfSections(CaseFile file)
    {
        var lines = file.Sections.SelectMany(SortedValueLines);
        return ShortDigest.Of(string.Join('\n', lines));
    }

    private static IEnumerable<string> SortedValueLines(CaseSection section)
    {
        // If an input has two values, the later one is used, as it is on the page.
        var latestValues = section.Inputs.Reverse().DistinctBy(value => value.Name);
        var givenValues = latestValues.Where(value => value.Text.Length > 0);
        var lines = givenValues.Select(value => $"{section.Name}\t{value.Name}\t{value.Text}");
        return lines.Order(StringComparer.Ordinal);
    }

    /// <summary>The content of a token. Browsers keep tokens, so the names of its members must not change.</summary>
    /// <param name="Account">The account without its warnings.</param>
    /// <param name="Warnings">Its warnings.</param>
    /// <param name="Sections">The digest of the sections as they were read.</param>
    private sealed record ImportedAccount(SourceAccount Account, List<Warning> Warnings, string Sections);

    /// <summary>The parts of a diagnostic that a token keeps.</summary>
    private sealed record Warning(string Code, LocalizedText Message, LocalizedText Remedy, string? Input)
    {
        public static Warning From(Diagnostic warning) =>
            new(warning.Code, warning.Message, warning.Remedy, warning.Input);

        public Diagnostic At(SourceLocation place)
        {
            var wording = new Message(Code, "{0}", "{1}", "{0}", "{1}") { IsWarning = true };
            return wording.At(place, Message, Remedy) with { Input = Input };
        }
    }
}
