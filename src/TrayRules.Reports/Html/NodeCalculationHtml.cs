using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Json;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Html;

/// <summary>How a node of a trace got its result: the formula in symbols, the same in numbers, and the value.</summary>
/// <param name="pack">Gives names their symbols.</param>
/// <param name="language">The language.</param>
/// <param name="idOf">The id of a node on the page, to which its symbol links.</param>
internal sealed class NodeCalculationHtml(Pack pack, Language language, Func<TraceNode, string> idOf)
{
    private static readonly Markup EqualsSign = MathWriter.Math(MathElements.Sign("="));

    public Markup Write(TraceNode node)
    {
        if (node.Check is not null)
            return Check(node.Check, node.Formula);
        if (node.Kind is TraceKind.Table or TraceKind.Search)
            return FoundValues(node);
        if (node.Values.Count == 0)
            return MissingValue(node);
        if (node.IsSolved)
            return SolvedEquation(node, node.Formula!);

        var formula = node.Formula;
        if (formula is null || formula.Term is LiteralTerm)
            return PlainValue(node);
        if (formula.Term is NameTerm source)
            return CopiedValue(node, formula, source);
        if (formula.Value.Kind == ValueKind.Condition)
            return LogicalFormula(node, formula);
        return OrdinaryFormula(node, formula);
    }

    /// <summary>A condition that was tried, and whether it held.</summary>
    public Markup Condition(TraceFormula condition)
    {
        var when = ReportWords.When.In(language);
        var symbols = InSymbols(condition);
        var readsNumbers = condition.Operands.Any(operand => operand.Value.Number is not null);
        var numbers = readsNumbers ? Markup.Of($"<i>→</i> {InNumbers(condition)}") : null;
        var outcome = condition.Value.Format(0, language);
        return Markup.Of($"""<div class="condition">{when} {symbols}{numbers}<i>→</i> {outcome}</div>""");
    }

    /// <summary>As "pass, 82 %" or "FAIL 104 %".</summary>
    public Markup Status(CheckResult check)
    {
        var style = JsonOutput.KeyOf(check.Status);
        var text = ReportWords.CheckCell(check, language);

        // In a table's cell, a check that passes shows only its utilization.
        if (check is { Status: CheckStatus.Pass, Utilization: not null })
            text = $"{ReportWords.Of(check.Status).In(language)}, {text}";
        return Markup.Of($"""<span class="status {style}">{text}</span>""");
    }

    private Markup Check(CheckResult check, TraceFormula? requirement)
    {
        var lines = requirement is null ? null : SymbolsAboveNumbers(requirement);
        var status = Status(check);
        var reason = check.Status == CheckStatus.Skipped ? check.Reason?.In(language) : "";
        return Markup.Of($"{lines}{status} {reason}");
    }

    /// <summary>The values that were taken from a table or found by a search.</summary>
    private Markup FoundValues(TraceNode node) => Markup.Join([.. node.Values.Select(FoundValue), Detail(node)]);

    private Markup FoundValue(ResultValue value)
    {
        var symbol = MathWriter.Math(MathWriter.Symbol(value.Heading, language));
        var result = Result(value);
        return Markup.Of($"""<span class="cell">{symbol}= {result}</span> """);
    }

    private Markup MissingValue(TraceNode node) => Markup.Of($"{LeftSide(node)}— {Detail(node)}");

    private Markup SolvedEquation(TraceNode node, TraceFormula equation) =>
        Markup.Join([SymbolsAboveNumbers(equation), PlainValue(node)]);

    private Markup PlainValue(TraceNode node) => Markup.Join([LeftSide(node), Result(node.Values[0]), Detail(node)]);

    /// <summary>A formula that is only the name of another value. A symbol that both share is written once.</summary>
    private Markup CopiedValue(TraceNode node, TraceFormula formula, NameTerm source)
    {
        var sharesSymbol = pack[source.Name].Heading.Symbol == node.Symbol;
        var leftSide = sharesSymbol ? Markup.Empty : LeftSide(node);
        return Markup.Join([leftSide, InSymbols(formula), EqualsSign, Result(node.Values[0]), Detail(node)]);
    }

    private Markup LogicalFormula(TraceNode node, TraceFormula formula)
    {
        var symbols = InSymbols(formula);
        var numbers = InNumbers(formula);
        var result = Result(node.Values[0]);
        return Markup.Of($"{symbols}<i>→</i> {numbers}<i>→</i> {result}");
    }

    private Markup OrdinaryFormula(TraceNode node, TraceFormula formula)
    {
        var leftSide = LeftSide(node);
        var symbols = InSymbols(formula);
        var numbers = InNumbers(formula);
        var result = Result(node.Values[0]);
        var detail = Detail(node);
        return Markup.Of(
            $"""
            {leftSide}{symbols}
            <span class="part">{EqualsSign}{numbers}</span>
            <span class="part">{EqualsSign}{result}</span>
            {detail}
            """
        );
    }

    private Markup LeftSide(TraceNode node)
    {
        if (node.Symbol is null)
            return Markup.Empty;
        return Markup.Join([MathWriter.SymbolIfAny(node.Heading, language), EqualsSign]);
    }

    private Markup Detail(TraceNode node) =>
        node.Detail is null ? Markup.Empty : Markup.Of($" <small>{node.Detail.In(language)}</small>");

    private Markup Result(ResultValue value)
    {
        var text = value.Heading.Typeset.Show(value.Value).In(language);

        // A number gets a true minus sign. A word keeps its hyphens.
        if (value.Number is not null)
            text = text.Replace('-', '−');
        return Markup.Of($"""<b class="result">{text}</b>""");
    }

    private Markup SymbolsAboveNumbers(TraceFormula formula) =>
        Markup.Of(
            $"""
            <div>{InSymbols(formula)}</div>
            <div>{InNumbers(formula)}</div>
            """
        );

    private Markup InSymbols(TraceFormula formula)
    {
        string? IdOfSource(string name) => formula.Operand(name)?.Node is { } source ? idOf(source) : null;

        var writer = new MathWriter(pack, language, substitute: _ => null, anchorOf: IdOfSource);
        return writer.Write(formula.Term);
    }

    private Markup InNumbers(TraceFormula formula)
    {
        var writer = new MathWriter(pack, language, substitute: formula.ValueOf, anchorOf: _ => null);
        return writer.Write(formula.Term);
    }
}
