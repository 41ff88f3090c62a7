using TrayRules.Diagnostics;
using TrayRules.Loading.Approvals;
using TrayRules.Loading.Documents;
using TrayRules.Loading.Sources;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;

namespace TrayRules.Loading;

/// <summary>A pack that has been loaded and checked. It is immutable and safe to share between threads.</summary>
public sealed class Method
{
    private string? fingerprint;

    internal Method(Pack pack, PackDocument document, Attachments attachments, IReadOnlyList<Diagnostic> warnings)
    {
        Pack = pack;
        Document = document;
        Attachments = attachments;
        Warnings = warnings;
    }

    /// <summary>The name that cases use for it.</summary>
    public string Id => Pack.Id;

    /// <summary>Its title.</summary>
    public LocalizedText Title => Pack.Heading.Title;

    /// <summary>The folder that it was read from.</summary>
    public string Location => Document.Folder.DisplayPath;

    /// <summary>
    /// A hash of its rules, as <c>sha256:...</c>. Any edit but a comment or a change of layout alters it.
    /// </summary>
    public string Fingerprint => fingerprint ??= Documents.Fingerprint.Of(Document, Pack);

    /// <summary>The names of the workflows that a case may ask for.</summary>
    public IReadOnlyList<string> Workflows => [.. Pack.PublicWorkflows.Select(workflow => workflow.Name)];

    /// <summary>Its rules, to be read.</summary>
    public Pack Pack { get; }

    /// <summary>Its approved revision, with the edits since; null if it has none.</summary>
    public Approval? Approval { get; internal init; }

    /// <summary>
    /// It was loaded from the rules inside a record or an approval, so a null <see cref="Approval"/> does not mean that
    /// they were not approved.
    /// </summary>
    public bool IsSnapshot => Folder.Source is MemorySource { IsSnapshot: true };

    internal PackDocument Document { get; }

    /// <summary>Warnings about its rules and files.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>The tables whose rows come from a user's file.</summary>
    public IEnumerable<Table> ReplacedTables => Pack.Items.OfType<Table>().Where(table => table.ReplacedBy is not null);

    /// <summary>The folder of its pack.</summary>
    public PackFolder Folder => Document.Folder;

    /// <summary>The overlays in it, in their order.</summary>
    public IReadOnlyList<Overlay> Overlays => Document.Overlays;

    internal Attachments Attachments { get; }

    /// <summary>The account of each file that replaces a table, by the table's name.</summary>
    public IReadOnlyDictionary<string, SourceAccount> TableSources => Document.TableSources;

    /// <summary>The words are read anew for each sheet, so that a run with no sheet spends no time on them.</summary>
    internal SheetWords ReadSheetWords() => SheetWordsLoader.Load(Document.Sources, RuleLibrary.Read);

    /// <summary>What overlays changed, in their order.</summary>
    internal IReadOnlyList<RuleChange> Changes => Document.Changes;

    /// <summary>How one of its formulas or checks is written; null for any other item.</summary>
    public ItemWording? WordingOf(Item item) => ItemWording.Of(item, Document);

    /// <summary>What one of its overlays changed.</summary>
    public IEnumerable<RuleChange> ChangesBy(Overlay overlay) =>
        Changes.Where(change => change.Overlay!.Source == overlay.Source);

    /// <summary>
    /// The same method with other rules, for trial runs whose results are only compared, never reported.
    /// </summary>
    internal Method With(Pack variant) => new(variant, Document, Attachments, Warnings);
}
