using System.Text.RegularExpressions;
using NCalc;
using RulesEngine.Models;

namespace TrayRules.Benchmarks.Rating;

/// <summary>
/// What a general engine is handed. To favor the peers, tables are looked up for them, and they give no utilizations
/// and check no inputs.
/// </summary>
public sealed record PeerCase(Tray Tray, double A0, double A1, double A2, double Knee, double Level, double Aeration);

/// <summary>The rating's formulas, in NCalc's evaluator and in Microsoft RulesEngine.</summary>
internal sealed partial class Peers
{
    private static readonly (string Name, string Text)[] Formulas =
    [
        ("difference", "LiquidDensity - VaporDensity"),
        ("load", "LiquidFlow / WeirLength"),
        ("factor", "VaporFlow * Sqrt(VaporDensity / difference) / (SystemFactor * WorkingArea)"),
        ("maxLine", "A0 + A1 * load + A2 * load * load"),
        ("minLine", "if(load <= Knee, 0.05 - 0.00114 * load, Level)"),
        ("slope", "factor / load"),
        ("high", "Min(100.0, 2.0 * A0 / (slope - A1 + Sqrt((slope - A1) * (slope - A1) - 4.0 * A2 * A0)))"),
        ("low", "Max(10.0, if(Level / slope > Knee, Level / slope, 0.05 / (slope + 0.00114)))"),
        ("least", "slope * low"),
        ("most", "slope * high"),
        ("turndown", "factor / least"),
        ("velocity", "LiquidFlow / (3600.0 * DowncomerArea)"),
        ("limit", "SystemFactor * Min(0.17, Sqrt(difference) * Min(0.007, 0.000253 * Sqrt(Spacing)))"),
        ("relative", "LiquidDensity / 1000.0"),
        ("open", "0.09 * SlotArea / ValveArea + 0.55"),
        (
            "share",
            "if(Type == 0, 1.0, Min(1.0, if(VaporFlow * Sqrt(VaporDensity) / SlotArea * open > 12.74, open, 0.03 "
                + "* SlotArea / ValveArea + 0.85)))"
        ),
        ("slot", "share * VaporFlow / SlotArea"),
        ("weir", "if(Type == 0, 0.0, if(load <= 80.0, 40.0, 20.0))"),
        ("crest", "3.0 * Pow(load, 2.0 / 3.0)"),
        ("dry", "4.5 * slot * slot / 19.62 * VaporDensity / relative"),
        ("wet", "Aeration * (27.0 + crest + weir + 0.02 / relative * Pow(slot * Sqrt(VaporDensity), 2.4))"),
        ("drop", "dry + wet"),
        ("pascals", "drop / 1000.0 * LiquidDensity * 9.81"),
        ("under", "19.3 * (load / DowncomerGap) * (load / DowncomerGap)"),
        ("room", "Spacing + weir + 80.0"),
        ("froth", "2.0 * (80.0 + weir + crest + drop + under)"),
    ];

    private static readonly string[] Checks =
    [
        "load >= 10.0 && load <= 100.0 && factor >= minLine && factor <= maxLine",
        "low <= high && turndown >= RequiredTurndown",
        "velocity <= limit",
        "factor <= most",
        "froth <= room",
    ];

    private readonly ExpressionContext context = new();
    private readonly Expression[] formulas;
    private readonly Expression[] checks;
    private readonly RulesEngine.RulesEngine engine = new([
        new Workflow
        {
            WorkflowName = "rating",
            GlobalParams =
            [
                .. Formulas.Select(formula => new ScopedParam
                {
                    Name = formula.Name,
                    Expression = InCSharp(formula.Text),
                }),
            ],
            Rules =
            [
                .. Checks.Select(
                    (check, index) => new Rule { RuleName = $"check{index}", Expression = InCSharp(check) }
                ),
            ],
        },
    ]);

    public Peers()
    {
        formulas = [.. Formulas.Select(formula => new Expression(formula.Text, context))];
        checks = [.. Checks.Select(check => new Expression(check, context))];
    }

    public static PeerCase CaseOf(Tray tray)
    {
        var (a0, a1, a2, knee, level, aeration) = HandWritten.Coefficients(tray.Spacing, tray.Type);
        return new(tray, a0, a1, a2, knee, level, aeration);
    }

    /// <summary>Each expression keeps its tree, so nothing is parsed after the first call.</summary>
    public (bool Passes, double Froth) InNCalc(PeerCase given)
    {
        var (values, t) = (formulas[0].Parameters, given.Tray);
        (values["A0"], values["A1"], values["A2"], values["Knee"], values["Level"], values["Aeration"]) = (
            given.A0,
            given.A1,
            given.A2,
            given.Knee,
            given.Level,
            given.Aeration
        );
        (values["Type"], values["Spacing"], values["SystemFactor"], values["RequiredTurndown"], values["WorkingArea"]) =
            (t.Type, t.Spacing, t.SystemFactor, t.RequiredTurndown, t.WorkingArea);
        (
            values["DowncomerArea"],
            values["WeirLength"],
            values["DowncomerGap"],
            values["SlotArea"],
            values["ValveArea"]
        ) = (t.DowncomerArea, t.WeirLength, t.DowncomerGap, t.SlotArea, t.ValveArea);
        (values["VaporDensity"], values["LiquidDensity"], values["LiquidFlow"], values["VaporFlow"]) = (
            t.VaporDensity,
            t.LiquidDensity,
            t.LiquidFlow,
            t.VaporFlow
        );
        for (var index = 0; index < formulas.Length; index++)
            values[Formulas[index].Name] = formulas[index].Evaluate();
        var passes = true;
        foreach (var check in checks)
            passes &= (bool)check.Evaluate()!;
        return (passes, (double)values["froth"]!);
    }

    public (bool Passes, double Froth) InRulesEngine(PeerCase given)
    {
        var results = engine
            .ExecuteAllRulesAsync("rating", new RuleParameter("given", given), new RuleParameter("tray", given.Tray))
            .AsTask()
            .Result;
        return (results.TrueForAll(result => result.IsSuccess), (double)results[0].Inputs["froth"]);
    }

    private static string InCSharp(string text) =>
        Capitalized()
            .Replace(text.Replace("if(", "iif("), word => (
                    word.Value is "Sqrt" or "Pow" or "Min" or "Max" ? "Math."
                    : typeof(Tray).GetProperty(word.Value) is null ? "given."
                    : "tray."
                ) + word.Value);

    [GeneratedRegex(@"\b[A-Z]\w*")]
    private static partial Regex Capitalized();
}
