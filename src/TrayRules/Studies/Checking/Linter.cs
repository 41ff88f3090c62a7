using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Loading.Sources;
using TrayRules.Rules;

namespace TrayRules.Studies.Checking;

/// <summary>Warnings for a pack's author about what does not stop a run.</summary>
internal static class Linter
{
    /// <summary>What can make a number wrong comes first, and translations last.</summary>
    public static List<Diagnostic> Examine(Method method)
    {
        var pack = method.Pack;
        return
        [
            .. method.Approval?.Warnings ?? [],
            .. InFileOrder(UnitLinter.Examine(pack)),
            .. InFileOrder(TableLinter.Examine(pack)),
            .. InFileOrder(Unused(pack)),
            .. InFileOrder(WithoutReference(pack)),
            .. InFileOrder(TranslationLinter.Examine(method)),
        ];
    }

    private static IEnumerable<Diagnostic> InFileOrder(IEnumerable<Diagnostic> warnings)
    {
        var byFile = warnings.Distinct().OrderBy(warning => warning.Location!.File, StringComparer.Ordinal);
        return byFile.ThenBy(warning => warning.Location!.Offset);
    }

    private static IEnumerable<Diagnostic> Unused(Pack pack)
    {
        var usage = new Usage(pack, pack.PublicWorkflows, withChartsAndInvariants: true);
        var items = pack.Items.Except(usage.Items).Select(item => item.Heading);
        var workflows = pack.Workflows.Except(usage.Workflows).Select(workflow => workflow.Heading);

        // A pack need not use all that it includes.
        var own = items.Concat(workflows).Where(heading => !RuleLibrary.IsShared(heading.Location));
        return own.Select(heading => RuleMessages.Unused.At(heading.Location, heading.Name));
    }

    private static IEnumerable<Diagnostic> WithoutReference(Pack pack) =>
        pack.Items.Where(LacksReference).Select(item => RuleMessages.NoReference.At(item.Location, item.Name));

    private static bool LacksReference(Item item)
    {
        if (item.Heading.Reference is not null)
            return false;
        return item is Constant || (item is Table table && table.Rows.Any(row => row.Reference is null));
    }
}
