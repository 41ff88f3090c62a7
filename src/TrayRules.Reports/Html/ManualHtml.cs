using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Reports.Measurements;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports.Html;

/// <summary>A whole pack, typeset, to compare with its standard. Every symbol links to its definition.</summary>
internal sealed class ManualHtml(Method method, IReadOnlyList<EvidenceResult> evidence, Language language)
{
    private readonly Pack pack = method.Pack;
    private readonly IReadOnlySet<Item> usedItems = method.Pack.UsedItems();
    private readonly ManualPhrasesHtml phrases = new(method.Pack, language);
    private readonly ManualStepsHtml steps = new(method.Pack, language);

    public void Write(Stream output) => HtmlPage.Write(output, pack.Heading.Title.In(language), [Body()], language);

    private Markup Body()
    {
        var title = pack.Heading.Cited.In(language);
        var departures = SummaryHtml.Departures(method, language);
        var description = pack.Description?.In(language);
        var remarks = phrases.Remarks(pack.Heading.Remarks);
        var workflows = pack.Workflows.Select(steps.Workflow);
        Markup[] itemChapters =
        [
            Chapter<Input>(HtmlTexts.Inputs, Input),
            Chapter<Formula>(HtmlTexts.Formulas, Formula),
            Chapter<Check>(HtmlTexts.Checks, Check),
            Chapter<Search>(HtmlTexts.Searches, steps.Search),
            Chapter<Constant>(HtmlTexts.Coefficients, Coefficient),
            Chapter<Table>(HtmlTexts.Tables, TableKeys),
        ];
        return Markup.Of(
            $"""
            <div class="manual">
              <header>
                <h1>{title}</h1>
                <p class="source">{pack.Id} · {method.Fingerprint}</p>
                {departures}
              </header>
              <p>{description}</p>
              {remarks}
              <p class="remark accuracy">{new Accuracy(method, caseFile: null).Statement.In(language)}</p>
              {new EvidencePassages(evidence, language).ToHtml()}
              <h2>{HtmlTexts.Workflows.In(language)}</h2>
              {workflows}
              {itemChapters}
            </div>
            """
        );
    }

    /// <summary>The items of one kind under a heading; nothing if there are none.</summary>
    private Markup Chapter<TItem>(LocalizedText title, Func<TItem, Markup> define)
        where TItem : Item
    {
        // Shared files may bring items that this pack never uses.
        var items = pack.Items.OfType<TItem>().Where(usedItems.Contains).ToList();
        if (items.Count == 0)
            return Markup.Empty;

        var entries = items.Select(item => ItemEntry(item, define(item)));
        return Markup.Of($"<h2>{title.In(language)}</h2>{entries}");
    }

    private Markup ItemEntry(Item item, Markup definition)
    {
        var heading = item.Heading;
        var anchor = ManualPhrasesHtml.AnchorOf(item);
        var title = heading.Typeset.AxisTitle.In(language);
        var clause = heading.Reference is null ? "" : Heading.Bracketed(heading.Reference).In(language);
        var validRange = Limits(HtmlTexts.ValidFor, heading.Valid, heading);
        var remarks = phrases.Remarks(heading.Remarks);
        var tableRows = item is Table table ? TableRows(table) : null;
        return Markup.Of(
            $"""
            <div class="node" id="{anchor}">
              <div class="what">{title} <small>{clause}</small><code>{item.Name}</code></div>
              <div class="how">{definition}{validRange}{remarks}</div>
            </div>
            {tableRows}
            """
        );
    }

    private Markup Limits(LocalizedText label, Interval? interval, Heading heading)
    {
        if (interval is null)
            return Markup.Empty;

        var bounds = string.Join(", ", interval.Bounds.Select(bound => bound.Describe(heading.Typeset).In(language)));
        var reason = interval.Why?.In(language);
        return Markup.Of($"<div><small>{label.In(language)}: {bounds}. {reason}</small></div>");
    }

    private Markup LeftSide(Heading heading)
    {
        if (heading.Symbol is null)
            return Markup.Empty;

        var symbol = MathWriter.SymbolIfAny(heading, language);
        return Markup.Of($"{symbol}= ");
    }

    private Markup Input(Input input)
    {
        var heading = input.Heading;
        var symbol = MathWriter.SymbolIfAny(heading, language);
        var choiceTitles = heading.Choices?.Choices.Select(choice => choice.Title.In(language)) ?? [];
        var choices = string.Join("; ", choiceTitles);
        var substitute = ValueIfNotGiven(input);
        var limits = Limits(HtmlTexts.MustBe, heading.Bounds, heading);
        return Markup.Of($"{symbol}{choices}{substitute}{limits}");
    }

    private Markup ValueIfNotGiven(Input input)
    {
        if (input.Substitute is null)
            return Markup.Empty;

        var ifNotGiven = HtmlTexts.IfNotGiven.In(language);
        var value = phrases.AssignedValue(input.Substitute, input.Heading);
        return Markup.Of($""" <span class="condition">{ifNotGiven}:</span> {value}""");
    }

    private Markup Formula(Formula formula)
    {
        var body = Markup.Join([FormulaBody(formula), Arguments(formula)]);
        if (!formula.IsEmpirical)
            return body;
        var mark = HtmlTexts.Empirical.In(language);
        return Markup.Of($"""{body}<div class="condition">{mark}</div>""");
    }

    private Markup Arguments(Formula function)
    {
        if (function.Arguments.Count == 0)
            return Markup.Empty;

        Markup Described(Heading argument) =>
            Markup.Of($" {MathWriter.SymbolIfAny(argument, language)}{argument.Typeset.AxisTitle.In(language)};");
        var label = HtmlTexts.ArgumentsAre.In(language);
        return Markup.Of($"""<div class="condition">{label}:{function.Arguments.Select(Described)}</div>""");
    }

    private Markup FormulaBody(Formula formula)
    {
        if (formula.Equation is not null)
            return Equation(formula.Equation, formula.Heading);
        return Markup.Join(formula.Branches.Select(branch => Branch(branch, formula)));
    }

    private Markup Equation(Equation equation, Heading unknown)
    {
        var sides = phrases.Typeset(equation.Sides.Root);
        var solvedFor = HtmlTexts.SolvedFor.In(language);
        var symbol = MathWriter.SymbolIfAny(unknown, language);
        var between = HtmlTexts.Between.In(language);
        var low = phrases.Typeset(equation.Low.Root);
        var high = phrases.Typeset(equation.High.Root);
        return Markup.Of(
            $"""
            {sides}
            <div>
              <small>{solvedFor}</small> {symbol}
              <small>{between}</small> {low}… {high}
            </div>
            """
        );
    }

    private Markup Branch(Branch branch, Formula formula)
    {
        var value = BranchValue(branch, formula.Heading);
        var isOtherwise = branch.When is null && formula.Branches.Count > 1;
        var otherwise = isOtherwise ? ReportWords.Otherwise.In(language) : "";
        var condition = phrases.When(branch.When);
        var clause = branch.Reference?.In(language);
        var remarks = phrases.Remarks(branch.Remarks);
        return Markup.Of(
            $"""
            <div class="case">
              <span>{value}</span>
              <span class="condition">{otherwise}{condition}{clause}</span>
            </div>
            {remarks}
            """
        );
    }

    /// <summary>What a branch gives, or why it gives nothing.</summary>
    private Markup BranchValue(Branch branch, Heading heading)
    {
        if (branch.Value is null)
            return Markup.Of($"— {branch.Reason?.In(language)}");
        return Markup.Join([LeftSide(heading), phrases.AssignedValue(branch.Value, heading)]);
    }

    private Markup Check(Check check) =>
        Markup.Join([phrases.Typeset(check.Requirement.Root), phrases.Remarks(check.Advice)]);

    private Markup Coefficient(Constant constant)
    {
        var leftSide = LeftSide(constant.Heading);
        var value = constant.Heading.Typeset.Show(constant.Value, ManualPhrasesHtml.CoefficientDigits).In(language);
        return Markup.Of($"{leftSide}<b>{value}</b>");
    }

    private Markup TableKeys(Table table)
    {
        var keys = string.Join("; ", table.Keys.Select(DescribeKey));
        return Markup.Of($"{keys}");
    }

    private string DescribeKey(TableKey key)
    {
        var title = pack[key.Quantity.Name].Heading.Title;
        var matching = key.Matching switch
        {
            Matching.Exact => HtmlTexts.ExactMatching,
            Matching.Floor => HtmlTexts.FloorMatching,
            Matching.Ceiling => HtmlTexts.CeilingMatching,
            Matching.Linear => HtmlTexts.LinearMatching,
            _ => HtmlTexts.LogMatching,
        };
        return $"{title.In(language)}: {matching.In(language)}";
    }

    private Markup TableRows(Table table)
    {
        var header = table.Columns.Select(column => column.Typeset.AxisTitle.In(language)).ToArray();
        List<string[]> rows = [header];
        foreach (var row in table.Rows)
            rows.Add([.. row.Cells.Select((cell, index) => CellText(cell, table.Columns[index]))]);

        var grid = GridHtml.Write(new Grid(Title: "", rows));
        var remarks = phrases.Remarks(table.Rows.SelectMany(row => row.Remarks).Distinct());
        return Markup.Join([grid, remarks]);
    }

    private string CellText(Value cell, Heading column)
    {
        if (cell.Kind != ValueKind.Text)
            return cell.Format(ManualPhrasesHtml.CoefficientDigits, language);

        // If the column is named after an item, that item knows the title of the word.
        var item = pack.Find(column.Name);
        return item?.Heading.Show(cell).In(language) ?? cell.Text;
    }
}
