using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading.Documents;
using TrayRules.Rules;

namespace TrayRules.Loading.Overlays;

/// <summary>Fitted values hold only with the overlays and tables that they were fitted on.</summary>
internal static class FittedCompanions
{
    /// <summary>A warning for each file that an overlay names under "fitted_with" and the method lacks.</summary>
    public static IEnumerable<Diagnostic> Check(PackDocument document, Pack pack, NodeReader nodes)
    {
        var tableFiles = pack.Items.OfType<Table>().Select(table => table.ReplacedBy);
        var files = document.Overlays.Select(overlay => overlay.Source.Path).Concat(tableFiles);
        var inUse = files.Select(Path.GetFileName).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return from overlay in document.Overlays
            from name in NodeReader.Items(overlay.FittedWith).Select(nodes.Scalar)
            where name is not null && !inUse.Contains(name.Text)
            select RuleMessages.FittedWithOtherRules.At(
                name.Location,
                Path.GetFileName(overlay.Source.Path),
                name.Text
            );
    }
}
