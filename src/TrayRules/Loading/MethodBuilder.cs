using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Loading.Checking;
using TrayRules.Loading.Documents;
using TrayRules.Loading.Overlays;
using TrayRules.Loading.Reading;
using TrayRules.Loading.Sources;

namespace TrayRules.Loading;

/// <summary>Turns a pack's files into a checked method. All of its faults are thrown together.</summary>
internal sealed class MethodBuilder(FunctionCatalog functions)
{
    public Method Build(PackFolder folder, RuleLibrary library, Attachments attachments)
    {
        List<Diagnostic> diagnostics = [];
        var nodes = new NodeReader(diagnostics);
        var document = new PackDocument(folder, library, nodes);
        if (document.IsIncomplete)
            throw new TrayRulesException(diagnostics);
        var merger = new OverlayMerger(document, nodes);
        foreach (var overlay in attachments.Overlays)
            merger.Apply(overlay);
        var replacements = ReplacementsByName(attachments.Tables, document, nodes);

        var pack = new PackBuilder(document, nodes, functions).Build(replacements);
        new PackChecker(pack, diagnostics).Check();
        var missingFiles = FittedCompanions.Check(document, pack, nodes).ToList();
        diagnostics.AddRange(missingFiles);
        document.PassedOver.AddRange(missingFiles);
        if (diagnostics.Exists(diagnostic => diagnostic.IsError))
            throw new TrayRulesException(InFileOrder(diagnostics));
        return new(pack, document, attachments, diagnostics);
    }

    private static Dictionary<string, TableReplacement> ReplacementsByName(
        IReadOnlyList<TableReplacement> replacements,
        PackDocument document,
        NodeReader nodes
    )
    {
        var tableNames = document.Sections["tables"].ConvertAll(table => table.Name);
        Dictionary<string, TableReplacement> byName = [];
        foreach (var replacement in replacements)
        {
            byName[replacement.Name] = replacement;
            if (tableNames.Contains(replacement.Name))
                continue;
            var hint = Spelling.Hint(replacement.Name, tableNames);
            nodes.Report(InputMessages.UnknownTable, replacement.Location, replacement.Name, hint);
        }
        return byName;
    }

    private static IEnumerable<Diagnostic> InFileOrder(List<Diagnostic> diagnostics) =>
        diagnostics
            .OrderBy(fault => fault.Location?.File, StringComparer.Ordinal)
            .ThenBy(fault => fault.Location?.Offset);
}
