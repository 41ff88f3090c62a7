using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>A remark that compiled code can raise.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Key">Its short key.</param>
/// <param name="Source">The remark or the bound that it comes from. It tells apart two sites with one key.</param>
internal sealed record RemarkSite(RemarkKind Kind, string Key, object Source);

/// <summary>Which remarks a generated method raises on the items that it reads.</summary>
internal enum RaisedRemarks
{
    None,
    AboutMethod,
    All,
}

/// <summary>
/// Compiled code words nothing: it only sets a flag for each remark that applies. It still evaluates their conditions
/// and quoted values, because an error in one of those is an error of the row.
/// </summary>
internal sealed class RemarkCompiler(Compilation compilation, CodeWriter code, ItemCompiler items, RaisedRemarks raised)
{
    /// <summary>Whether to read an input or a constant may raise a remark.</summary>
    public bool MayRaiseOn(Heading heading) =>
        raised switch
        {
            RaisedRemarks.None => false,
            RaisedRemarks.AboutMethod => heading.Remarks.Any(remark => remark.IsAboutMethod),
            _ => heading.Remarks.Count > 0 || heading.Valid is not null,
        };

    /// <summary>Raises the remarks on an item that has just been calculated, as the interpreter does.</summary>
    public void RaiseOn(Item item, CodeScope scope, CompiledItem compiled, bool isBound)
    {
        if (raised == RaisedRemarks.None)
            return;

        // The errors of what the row gives were looked for when its inputs were validated.
        var isValidated = raised == RaisedRemarks.All && scope.Parent is null && items.Given.ContainsKey(item);

        // An item that a scenario binds has not used its own formula or table.
        if (isValidated)
            Raise([.. item.Heading.Remarks.Where(remark => !remark.IsError)], item.Name, scope);
        else if (!isBound || item is Input)
            Raise(item.Heading.Remarks, item.Name, scope);
        if (!isBound)
            RaiseOnBranchOrRow(item, scope, compiled);
        if (raised != RaisedRemarks.All)
            return;

        foreach (var bound in item.Heading.Valid?.Bounds ?? [])
        {
            var warning = new RemarkSite(RemarkKind.Warning, item.Name, bound);
            items.InIsolation(() => IfBroken(bound, compiled.Value, scope, () => SetFlag(warning)));
        }
    }

    /// <summary>Raises the remarks whose conditions hold. If one of them is an error, the row is given up.</summary>
    public void Raise(IReadOnlyList<Remark> remarks, string? itemName, CodeScope scope)
    {
        if (raised != RaisedRemarks.All)
            remarks = [.. remarks.Where(remark => remark.IsAboutMethod)];
        foreach (var error in remarks.Where(remark => remark.IsError))
            items.AllowingMissingInputs(() => code.GiveUpIf(Applies(error, scope)));
        foreach (var remark in remarks.Where(remark => !remark.IsError))
        {
            void RaiseIfItApplies() => code.If(Applies(remark, scope), () => RaiseOne(remark, itemName, scope));

            if (remark.AllowsMissingInputs)
                items.AllowingMissingInputs(RaiseIfItApplies);
            else
                items.InIsolation(RaiseIfItApplies);
        }
    }

    /// <summary>Runs the statements if the value and the limit are both there and the bound does not hold.</summary>
    public void IfBroken(Bound bound, Code value, CodeScope scope, Action then)
    {
        code.Unless(value.IsAbsent, () =>
        {
            var limit = items.Evaluate(bound.Limit, scope);
            code.Unless(limit.IsAbsent, () =>
            {
                var holds = ConditionCompiler.Holds(bound.Operator, value.Tree, limit.Tree);
                code.If(Linq.Not(holds), then);
            });
        });
    }

    private void RaiseOnBranchOrRow(Item item, CodeScope scope, CompiledItem compiled)
    {
        if (item is Formula formula)
        {
            foreach (var (index, branch) in formula.Branches.Index())
                RaiseIfTaken(branch.Remarks, index, compiled.Variables.BranchNumber);
        }
        else if (item is Table table && compiled.Value != Code.Absent)
        {
            foreach (var (index, row) in table.Rows.Index())
                RaiseIfTaken(row.Remarks, index, compiled.Variables.Lookup!.RowNumber);
        }

        void RaiseIfTaken(IReadOnlyList<Remark> remarks, int number, Linq numberTaken)
        {
            if (remarks.Count > 0)
                code.If(Linq.Equal(numberTaken, Linq.Constant(number)), () => Raise(remarks, item.Name, scope));
        }
    }

    private Linq Applies(Remark remark, CodeScope scope) => items.EvaluateWhen(remark.When, scope).IsTrue;

    private void RaiseOne(Remark remark, string? itemName, CodeScope scope)
    {
        foreach (var quoted in remark.Quoted)
            items.Read(quoted.Name, scope);
        if (remark.Kind != RemarkKind.Advice)
            SetFlag(new(remark.Kind, remark.KeyOn(itemName), remark));
    }

    private void SetFlag(RemarkSite site)
    {
        var sites = compilation.Sites;
        if (!sites.Contains(site))
            sites.Add(site);
        var flags = compilation.InFrame(nameof(RowFrame.RaisedRemarks));
        code.Set(CodeWriter.Element(flags, sites.IndexOf(site)), Linq.Constant(true));
    }
}
