using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Loading.Documents;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Loading.Reading;

/// <summary>
/// Turns a document into a pack, in the order that its parts need: headings, tables, then everything else.
/// </summary>
internal sealed class PackBuilder(PackDocument document, NodeReader nodes, FunctionCatalog functions)
{
    private static readonly string[] ReservedWords =
    [
        "and",
        "or",
        "not",
        "true",
        "false",
        "pi",
        "π",
        "absent",
        "choices",
        "name",
        "expect",
        "stages",
    ];

    private readonly PartReader parts = new(nodes, new UnitTable(document.Units, nodes), functions, document.Changes);

    public Pack Build(IReadOnlyDictionary<string, TableReplacement> replacements)
    {
        Dictionary<string, SourceLocation> takenNames = [];
        var sections = ItemsBySection(takenNames);
        var misses = new NearestMissReader(parts, sections["searches"]);
        foreach (var name in misses.Names)
            TakeName(name, takenNames);
        parts.Vocabulary = new()
        {
            Items = [.. takenNames.Keys],
            Tables = [.. sections["tables"].Select(table => table.Name)],
        };
        var functionReader = new FunctionReader(parts);
        sections["functions"].ForEach(functionReader.Declare);

        var inputs = Declare(sections["inputs"], Shapes.Input, shorthand: null);
        ReadFittedRanges(inputs.ConvertAll(input => input.Name));
        var constants = Declare(sections["constants"], Shapes.Constant, shorthand: "value");
        var formulas = Declare(sections["formulas"], Shapes.Formula, shorthand: "value");
        var tables = ReadTables(sections["tables"], replacements);
        foreach (var input in inputs)
            TakeChoicesFromTable(input, tables);

        var itemReader = new QuantityItemReader(parts);
        var workflowReader = new WorkflowReader(parts, misses);
        var ownFunctions = sections["functions"].ConvertAll(functionReader.Read);
        var searches = sections["searches"].ConvertAll(workflowReader.ReadSearch);
        List<Item> items =
        [
            .. inputs.ConvertAll(input => itemReader.ReadInput(HeadingOf(input), input.Map)),
            .. constants.ConvertAll(constant => itemReader.ReadConstant(HeadingOf(constant), constant.Map)),
            .. tables,
            .. ownFunctions,
            .. formulas.ConvertAll(formula => itemReader.ReadFormula(HeadingOf(formula), formula.Map)),
            .. sections["checks"].ConvertAll(itemReader.ReadCheck),
            .. sections["scenarios"].ConvertAll(workflowReader.ReadScenario),
            .. searches,
            .. searches.Select(misses.For).OfType<Search>(),
            .. sections["invariants"].ConvertAll(workflowReader.ReadInvariant),
        ];
        var workflows = WellNamedEntries("workflows", takenNames: []).ConvertAll(workflowReader.ReadWorkflow);
        return Assemble(items, workflows, () => functionReader.UnlistedItems(ownFunctions));
    }

    // Items of all kinds share one set of names. Workflows and charts each have their own.
    private Dictionary<string, List<YamlEntry>> ItemsBySection(Dictionary<string, SourceLocation> takenNames)
    {
        Dictionary<string, List<YamlEntry>> sections = [];
        foreach (var section in Shapes.ItemSections)
            sections[section] = WellNamedEntries(section, takenNames);
        if (takenNames.Count > Limits.Items)
        {
            var location = document.Header.Location;
            throw RuleMessages.TooLarge.Stop(location, Limits.Items, Limits.Steps, Limits.DependencyChain);
        }
        return sections;
    }

    /// <summary>The entries of a section, without those whose names are reported as invalid or taken.</summary>
    private List<YamlEntry> WellNamedEntries(string section, Dictionary<string, SourceLocation> takenNames) =>
        document.Sections[section].FindAll(entry => TakeName(entry.Key, takenNames));

    private bool TakeName(YamlScalar name, Dictionary<string, SourceLocation> takenNames)
    {
        if (!Tokenizer.IsName(name.Text) || ReservedWords.Contains(name.Text.ToLowerInvariant()))
            nodes.Report(
                RuleMessages.BadName,
                name.Location,
                Message.Quote(name.Text),
                string.Join(", ", ReservedWords)
            );
        else if (!takenNames.TryAdd(name.Text, name.Location))
            nodes.Report(FileMessages.DuplicateKey, name.Location, name.Text, takenNames[name.Text]);
        else
            return true;
        return false;
    }

    private List<DeclaredQuantity> Declare(List<YamlEntry> entries, Shape shape, string? shorthand)
    {
        List<DeclaredQuantity> declared = [];
        foreach (var entry in entries)
        {
            var map = parts.Map(entry.Value, shape, shorthand);
            parts.Quantities[entry.Name] = parts.Heading(entry.Key, map);
            declared.Add(new(entry.Name, map));
        }
        return declared;
    }

    private void ReadFittedRanges(List<string> inputs)
    {
        foreach (var overlay in document.Overlays.Where(overlay => overlay.IsFitted))
            parts.FittedRanges[overlay.Source] = new FittedRangeReader(parts, inputs, overlay).Read();
    }

    private Heading HeadingOf(DeclaredQuantity quantity) => parts.Quantities[quantity.Name];

    private List<Table> ReadTables(List<YamlEntry> entries, IReadOnlyDictionary<string, TableReplacement> replacements)
    {
        var reader = new TableReader(parts, document);
        return entries.ConvertAll(entry => reader.Read(entry, replacements.GetValueOrDefault(entry.Name)));
    }

    private void TakeChoicesFromTable(DeclaredQuantity input, List<Table> tables)
    {
        var tableName = nodes.Scalar(input.Map["choices_from"]);
        if (tableName is null)
            return;
        var table = tables.Find(known => known.Name == tableName.Text);
        if (table is null || table.ColumnIndex(input.Name) < 0)
        {
            var wanted = PackReadingTexts.TableWithKey.With(input.Name);
            nodes.Report(RuleMessages.WrongKind, tableName.Location, tableName.Text, wanted);
            return;
        }
        var choices = new ChoiceSet(table.ChoicesIn(table.ColumnIndex(input.Name))) { Table = table.Name };
        parts.Quantities[input.Name] = HeadingOf(input) with { Choices = choices };
    }

    private Pack Assemble(List<Item> items, List<Workflow> workflows, Func<List<Item>> unlistedItems)
    {
        var header = document.Header;
        nodes.Required(header, "format", Shapes.MethodFile);
        var id = nodes.Scalar(nodes.Required(header, "id", Shapes.MethodFile));
        id ??= YamlScalar.Plain(header.Location, document.Folder.Id);
        var defaultWorkflow = ReadDefaultWorkflow(workflows);

        var chartReader = new ChartReader(parts);
        return new(parts.Heading(id, header), items, workflows, parts.Units)
        {
            Charts = [.. WellNamedEntries("charts", takenNames: []).Select(chartReader.ReadChart).OfType<Chart>()],
            Window = chartReader.ReadWindow(document.Sections["window"]),
            Column = new ColumnReader(parts).Read(document.Sections["column"]),
            Evidence = WellNamedEntries("evidence", takenNames: []).ConvertAll(new EvidenceReader(parts).Read),
            Comparable = parts.Names(header["compare"]),
            Description = nodes.Localized(header["description"]),
            DefaultWorkflow = defaultWorkflow,

            // This stays last: any expression above may call a function.
            Unlisted = unlistedItems(),
        };
    }

    private string? ReadDefaultWorkflow(List<Workflow> workflows)
    {
        var header = document.Header;
        var offered = workflows.Where(workflow => !workflow.IsInternal).Select(workflow => workflow.Name).ToList();
        var named = nodes.Scalar(header["default_workflow"]);
        if (offered.Count == 0)
            nodes.Report(FileMessages.MissingKey, header.Location, "workflows", PackReadingTexts.ThePack);
        else if (named is not null && !offered.Contains(named.Text))
            nodes.Report(InputMessages.UnknownWorkflow, named.Location, named.Text, Spelling.Hint(named.Text, offered));

        if (named is not null)
            return named.Text;
        return offered.Count == 1 ? offered[0] : null;
    }

    /// <summary>An input, a constant or a formula of which only the heading has been read so far.</summary>
    private sealed record DeclaredQuantity(string Name, YamlMap Map);
}
