using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Studies.Checking;

/// <summary>
/// Follows units through the arithmetic of an expression. A null measure is one that cannot be known: that of a word,
/// of a host's function, or of a term that has been warned of already.
/// </summary>
/// <param name="pack">The rules.</param>
/// <param name="findings">Takes the warnings.</param>
/// <param name="isEmpirical">The expression belongs to a formula whose coefficients hide units.</param>
internal sealed class UnitInference(Pack pack, UnitFindings findings, bool isEmpirical)
{
    /// <summary>Checks what is inside an expression that may itself have any unit, or none.</summary>
    public void Check(Term term) => MeasureOf(term);

    /// <summary>Checks an expression that must give its value in a declared unit.</summary>
    public void Check(Term term, Unit declared)
    {
        var wanted = Measure.Of(declared);
        if (MeasureOf(term) is not { IsPlainNumber: false, HidesUnits: false } found)
            return;

        // Even a coefficient of 1, which nobody writes, can hide a unit.
        var isExcused = isEmpirical && !found.Dimension.Matches(wanted.Dimension);
        if (!isExcused && found.SharedWith(wanted) is null)
            findings.Mismatch(term, found, wanted, declared);
    }

    private Measure? MeasureOf(Term term) =>
        term switch
        {
            LiteralTerm literal => OfLiteral(literal),
            NameTerm name => OfName(name),
            UnaryTerm { Operator: Operator.Negate } negation => MeasureOf(negation.Operand),
            BinaryTerm { Operator: Operator.Add or Operator.Subtract } => Common(term.Operands),
            BinaryTerm { Operator: Operator.Multiply } product => OfProduct(product, powerOfRight: 1),
            BinaryTerm { Operator: Operator.Divide } quotient => OfProduct(quotient, powerOfRight: -1),
            BinaryTerm { Operator: Operator.Power } power => OfPower(power),
            ComparisonTerm comparison => OfComparison(comparison),
            CallTerm call => OfCall(call),
            _ => CheckInside(term),
        };

    private Measure? CheckInside(Term term)
    {
        foreach (var operand in term.Operands)
            Check(operand);
        return null;
    }

    private Measure? OfLiteral(LiteralTerm literal)
    {
        if (literal.Value.Kind != ValueKind.Number)
            return null;
        return Measure.OfNumber(literal.Value.Number) with { HidesUnits = isEmpirical };
    }

    private Measure OfName(NameTerm name)
    {
        var path = pack[name.Name];
        var unit = path.Heading.Unit;
        var isCoefficient = unit == Unit.None && path.Item is Constant or Table or Formula { IsEmpirical: true };
        return Measure.Of(unit) with { HidesUnits = isEmpirical && isCoefficient };
    }

    private Measure? OfProduct(BinaryTerm product, double powerOfRight)
    {
        var left = MeasureOf(product.Left);
        var right = MeasureOf(product.Right);
        return right is null ? null : left?.Times(right, powerOfRight);
    }

    private Measure? OfPower(BinaryTerm power)
    {
        var exponent = FixedNumbers.ValueOf(power.Right, pack);
        if (exponent is null)
        {
            // The unit of the result would change from case to case, unless the base has none.
            RequireNoUnit(power.Right);
            return RequireNoUnit(power.Left);
        }

        var raised = MeasureOf(power.Left)?.Raised(exponent.Value);
        var isFitted = isEmpirical && !double.IsInteger(exponent.Value);
        return isFitted && raised is not null ? raised with { HidesUnits = true } : raised;
    }

    private Measure? OfComparison(ComparisonTerm comparison)
    {
        Common(comparison.Operands);
        return null;
    }

    private Measure? OfCall(CallTerm call)
    {
        if (call is { Form: FunctionForm.Total, FunctionName: FunctionCatalog.Count })
            return Measure.Dimensionless;
        if (call.Result is { } result)
            return OfName(result);
        if (call.IsFromHost || call.Form is FunctionForm.Given or FunctionForm.Exists)
            return CheckInside(call);
        if (call.Form == FunctionForm.InUnit)
            return Measure.Of(pack.FindUnit(call.UnitText)!);

        var first = call.Operands[0];
        switch (call.FunctionName)
        {
            case "if":
                Check(first);
                return Common(call.Operands.Skip(1));
            case "min" or "max":
                return Common(call.Operands);
            case "abs" or "floor" or "ceiling" or "round":
                return MeasureOf(first);
            case "sqrt":
                return MeasureOf(first)?.Raised(0.5);
            default:
                return RequireNoUnit(first);
        }
    }

    /// <summary>Checks an exponent, or the argument of a function such as exp. Returns the result's measure.</summary>
    private Measure? RequireNoUnit(Term term)
    {
        var found = MeasureOf(term);
        if (isEmpirical)
            return Measure.Dimensionless with { HidesUnits = true };
        if (found is null || found.IsPlainNumber || found.SharedWith(Measure.Dimensionless) is not null)
            return Measure.Dimensionless;
        findings.Mismatch(term, found, Measure.Dimensionless, Unit.None);
        return null;
    }

    /// <summary>Checks terms that must be in one unit, such as those of a sum.</summary>
    private Measure? Common(IEnumerable<Term> terms)
    {
        Measure? common = null;
        var hasUnknown = false;
        var hasMismatch = false;
        foreach (var term in terms)
        {
            if (MeasureOf(term) is not { } next)
                hasUnknown = true;
            else if (common is null)
                common = next;
            else if (Join(common, next) is { } joined)
                common = joined;
            else
            {
                findings.Mismatch(term, next, common, declared: null);
                hasMismatch = true;
            }
        }
        return hasUnknown || hasMismatch ? null : common;
    }

    /// <summary>The measure of a sum of the two; null if they cannot be added.</summary>
    private static Measure? Join(Measure left, Measure right)
    {
        // The 100 of "100 + 5" converts nothing.
        if (left.IsPlainNumber && right.IsPlainNumber)
            return left with { Sizes = [1] };
        if (left.IsPlainNumber)
            return right;
        if (right.IsPlainNumber)
            return left;
        if (left.HidesUnits)
            return right.HidesUnits ? left : JoinWithCorrelation(right, left);
        return right.HidesUnits ? JoinWithCorrelation(left, right) : left.SharedWith(right);
    }

    // A coefficient may turn a density into millimetres. But "height + 2 * length", in mm and m, is taken for a slip.
    private static Measure? JoinWithCorrelation(Measure known, Measure correlation)
    {
        var isSameKind = !known.HasNoDimension && known.Dimension.Matches(correlation.Dimension);
        return isSameKind ? known.SharedWith(correlation) : known;
    }
}
