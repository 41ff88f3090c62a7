using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;

namespace TrayRules.Cases;

/// <summary>What a run takes from a case, its sheet and its tables, and the warnings about what it leaves.</summary>
internal static class CaseSources
{
    /// <summary>
    /// The warnings about rules that were passed over, those of each file, and one for each entry of the map that no
    /// file used.
    /// </summary>
    public static List<Diagnostic> Warnings(CaseFile file, Method method)
    {
        List<Diagnostic> warnings = [.. method.Document.PassedOver];
        List<SourceAccount> accounts = [.. method.TableSources.Values];
        if (file.Source is not null)
            accounts.Insert(0, file.Source);
        if (accounts.Count == 0)
            return warnings;

        warnings.AddRange(accounts.SelectMany(account => account.Warnings));
        var usedHeaders = accounts.SelectMany(account => account.UsedMap).ToHashSet();
        foreach (var entry in file.Map.Where(entry => !usedHeaders.Contains(entry.Header)))
        {
            var header = Message.Quote(entry.Header);
            warnings.Add(SheetMessages.UnusedMap.At(entry.Location, header, Message.Quote(entry.Text)));
        }
        return warnings;
    }

    /// <summary>The items that the case gives a value for, in any of its sections.</summary>
    public static IEnumerable<Item> OfferedBy(Pack pack, CaseFile file)
    {
        var inSections = file.Sections.SelectMany(section => section.Inputs.Concat(section.Swept));
        var values = file.Inputs.Concat(file.Overrides).Concat(inSections);
        var names = values.Select(value => value.Name).Distinct();
        return names.Select(pack.Find).OfType<Item>();
    }

    /// <summary>A limit on the whole column is not checked row by row, and a PASS must not seem to cover it.</summary>
    public static IEnumerable<Diagnostic> WithoutTotals(Pack pack, Workflow workflow, IEnumerable<Item> offered)
    {
        var optional = offered.Where(item => item is Input { IsOptional: true }).ToList();
        var unused = optional.Count == 0 ? [] : pack.InputsOfTotals(workflow).Intersect(optional).ToList();
        if (unused.Count > 0)
            yield return InputMessages.NoTotals.At(null, string.Join(", ", unused.Select(input => input.Name)));
    }
}
