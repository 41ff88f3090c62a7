using System.Linq.Expressions;
using TrayRules.Expressions;
using TrayRules.Turndown;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>A row's checks at a share of its loads, as <see cref="LoadProbe"/> gives them, in compiled code.</summary>
/// <param name="compilation">The workflow.</param>
/// <param name="bound">The names that its steps have adopted. Their values are the frame's tray.</param>
internal sealed class CompiledLoadProbe(Compilation compilation, IReadOnlyList<BoundName> bound)
{
    private readonly ProbeProgram program = new ProbeCompiler(compilation).Compile(bound);

    private delegate bool ProbeProgram(double[] inputs, RowFrame frame, double share, double[] ratings);

    public int BoundCount { get; } = bound.Count;

    /// <summary>The checks that are followed to lower loads.</summary>
    public static List<string> ChecksOf(CompilerInput input) =>
        input.Layout.Checks.FindAll(name => LoadProbe.IsRepeatedAtOtherLoads(input.Pack, name));

    /// <summary>
    /// Fills in each check's <see cref="TurndownScan.EffectiveUtilization"/>. False if the interpreter must.
    /// </summary>
    public bool TryRun(double[] inputs, RowFrame frame, double share, double[] ratings) =>
        program(inputs, frame, share, ratings);

    private sealed class ProbeCompiler
    {
        private readonly ParameterExpression share = Linq.Parameter(typeof(double));
        private readonly ParameterExpression ratings = Linq.Parameter(typeof(double[]));
        private readonly CodeWriter code = new();
        private readonly Compilation compilation;
        private readonly ItemCompiler items;

        public ProbeCompiler(Compilation compilation)
        {
            this.compilation = compilation;
            items = new(compilation, code, RaisedRemarks.None);
        }

        public ProbeProgram Compile(IReadOnlyList<BoundName> bound)
        {
            var cells = code.Keep(compilation.InFrame(nameof(RowFrame.Cells)));
            var scope = ScopeAtShare(BoundName.Receive(code, bound, compilation.InFrame(nameof(RowFrame.Tray))));
            foreach (var (index, name) in ChecksOf(compilation.Input).Index())
            {
                var rating = CodeWriter.Element(ratings, index);
                code.Set(rating, Linq.Constant(0.0));

                // A check counts only if the row itself made it and passed it.
                var status = CodeWriter.Element(cells, compilation.Input.Layout.StatusCellOf(name));
                var hasPassed = Linq.Equal(status, Linq.Constant(RowFrame.Passed));
                code.If(hasPassed, () => Rate(name, scope, rating));
            }
            return Linq.Lambda<ProbeProgram>(code.Finish(), compilation.Inputs, compilation.Frame, share, ratings)
                .Compile();
        }

        private CodeScope ScopeAtShare(CodeScope tray)
        {
            var window = items.Pack.Window!;
            var atFullLoad = items.Bind(window.With, tray);
            var scope = atFullLoad;
            foreach (var name in new[] { window.Liquid.Name, window.Vapor.Name })
            {
                var load = items.Read(name, atFullLoad);
                code.GiveUpUnless(Linq.GreaterThan(load.Number, Linq.Constant(0.0)));
                var scaled = code.Keep(Linq.Multiply(load.Number, share));
                scope = new(scope, items.Pack[name].Item, new Code(scaled, ValueKind.Number));
            }
            return scope;
        }

        private void Rate(string check, CodeScope scope, Linq rating)
        {
            var outcome = items.Read(check, scope, out var utilization);
            code.Unless(outcome.IsAbsent, () =>
            {
                var holds = Linq.Convert(outcome.IsTrue, typeof(bool?));
                code.Set(rating, CodeWriter.Call(TurndownScan.EffectiveUtilization, holds, utilization!));
            });
        }
    }
}
