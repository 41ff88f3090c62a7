using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Loading.Checking;

/// <summary>
/// Catches millimetres added to, compared with or passed off as inches. Products and powers are left alone, because an
/// empirical equation hides its units in its coefficients.
/// </summary>
internal sealed class UnitChecker(Pack pack, List<Diagnostic> diagnostics)
{
    public void Check(Term term, Unit? wanted) => CommonUnit([term], wanted);

    /// <summary>Checks a term and all that is inside it. Returns its unit, if that is known.</summary>
    private Unit? UnitOf(Term term)
    {
        switch (term)
        {
            case NameTerm name:
                var unit = pack.Resolve(name.Name)?.Heading.Unit;
                return unit == Unit.None ? null : unit;
            case CallTerm { Form: FunctionForm.Total, FunctionName: FunctionCatalog.Count }:
                return null;
            case CallTerm { Result: { } result }:
                return UnitOf(result);
            case CallTerm { Function.Form: FunctionForm.InUnit, Operands: [_, LiteralTerm target] }:
                return pack.FindUnit(target.Value.Text);
            case CallTerm { Function.Form: FunctionForm.If } choice:
                UnitOf(choice.Operands[0]);
                return CommonUnit(choice.Operands.Skip(1));
            case BinaryTerm { Operator: Operator.Add or Operator.Subtract }:
            case UnaryTerm { Operator: Operator.Negate }:
            case CallTerm { Function.Name: "min" or "max" or "abs" }:
                return CommonUnit(term.Operands);
            case ComparisonTerm:
                CommonUnit(term.Operands);
                return null;
            default:
                foreach (var operand in term.Operands)
                    UnitOf(operand);
                return null;
        }
    }

    /// <summary>Checks terms that must be in one unit. Returns that unit, if it is known.</summary>
    private Unit? CommonUnit(IEnumerable<Term> terms, Unit? wanted = null)
    {
        var common = wanted;
        foreach (var term in terms)
        {
            var unit = UnitOf(term);
            if (unit is null)
                continue;
            if (common is null)
                common = unit;
            else if (DifferInSize(unit, common))
                ReportMismatch(term, unit, common);
        }
        return common;
    }

    // The zero points of the scales are not compared: a difference of two °C values is rightly in K.
    private static bool DifferInSize(Unit unit, Unit other) =>
        unit.Matches(other) && !Numbers.Same(unit.Factor, other.Factor);

    private void ReportMismatch(Term term, Unit unit, Unit wanted)
    {
        var text = Message.Quote(TermPrinter.Names.Print(term));
        diagnostics.Add(RuleMessages.UnitMismatch.At(term.Location, text, unit.Name, wanted.Name));
    }
}
