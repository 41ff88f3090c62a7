using System.Text.RegularExpressions;
using TrayRules.Diagnostics;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>Makes a profile of one RadFrac block of a backup file.</summary>
internal sealed partial class AspenBlockReader(AspenBlock block, SourceText source, SimulatorFile file)
{
    /// <summary>A mass flow may differ by this share from the volume flow times the density.</summary>
    private const double FlowTolerance = 0.02;

    /// <summary>The file's word for a condenser or a reboiler that the column does not have.</summary>
    private const string None = "NONE";

    public Profile Read()
    {
        var results = block.Results.FindAll(result => AspenProperty.ByCode.ContainsKey(result.Property));
        if (results.Count == 0)
            throw SimulatorTexts.NoHydraulics.Stop(SourceText.Outside(source.Path), $" ({block.Name})");
        CheckResultsAgree(results);

        var stages = results[0].Stages.ConvertAll(name => new Stage(name, results[0].Line, []));
        var columns = results.ConvertAll(result => ReadProperty(result, stages));
        var profile = new ProfileBuilder(source, columns);
        CheckRequiredProperties(results);
        CheckFlows(profile, stages, StageValue.LiquidMassFlow, StageValue.LiquidFlow, StageValue.LiquidDensity);
        CheckFlows(profile, stages, StageValue.VaporMassFlow, StageValue.VaporFlow, StageValue.VaporDensity);

        AddTrays(profile, stages);
        return profile.Build();
    }

    private void CheckResultsAgree(List<AspenResult> results)
    {
        foreach (var result in results)
        {
            var isRepeated = results.Count(other => other.Property == result.Property) > 1;
            var hasSameStages = result.Stages.SequenceEqual(results[0].Stages);
            if (isRepeated || !hasSameStages)
                throw Refusal(result.Line, SimulatorTexts.OutOfSequence);
        }
    }

    private void CheckRequiredProperties(List<AspenResult> results)
    {
        foreach (var codes in AspenProperty.RequiredCodes)
        {
            if (results.Exists(result => codes.Contains(result.Property)))
                continue;
            var missing = $"TRAY_HYD {string.Join(" or ", codes)}";
            throw Refusal(results[0].Line, SimulatorTexts.Lacks.With(missing));
        }
    }

    /// <summary>Puts a property's values into the stages, and returns its column.</summary>
    private ProfileColumn ReadProperty(AspenResult result, List<Stage> stages)
    {
        var values = ValueWithUnitCode().Matches(result.Values);
        if (values.Count != stages.Count)
            throw Refusal(result.Line, SimulatorTexts.WrongCount.With(values.Count, stages.Count));

        var property = AspenProperty.ByCode[result.Property];
        var unit = UnitOf(result, values);
        var column = new ProfileColumn(property.Value, $"TRAY_HYD {result.Property}", unit);
        foreach (var (stage, value) in stages.Zip(values))
            stage.Cells[column] = NumberOf(value);
        return column;
    }

    // An exponent starts with D, as in Fortran. "*" is a missing value.
    private static string NumberOf(Match value) => value.Groups["number"].Value.Replace('D', 'E').Replace("*", "");

    private string UnitOf(AspenResult result, MatchCollection values)
    {
        // A missing value and a zero need no unit.
        var valuesWithUnit = values.Where(value => !ProfileBuilder.IsNoFlow(NumberOf(value)));
        var codes = valuesWithUnit.Select(value => value.Groups["unit"].Value).Distinct().ToList();

        var unitsByCode = AspenProperty.ByCode[result.Property].UnitsByCode;
        if (codes.Count == 0)
            return unitsByCode.Values.First();
        if (codes.Count == 1 && unitsByCode.TryGetValue(codes[0], out var unit))
            return unit;

        var quotedCodes = string.Join(", ", codes.Select(code => $"<{code}>"));
        throw Refusal(result.Line, SimulatorTexts.UnknownUnitCode.With(result.Property, quotedCodes));
    }

    private void CheckFlows(
        ProfileBuilder profile,
        List<Stage> stages,
        StageValue massFlow,
        StageValue volumeFlow,
        StageValue density
    )
    {
        foreach (var stage in stages)
        {
            // A value that is missing is null, and then so is the ratio.
            var mass = InBaseUnits(stage, profile.Column(massFlow));
            var volume = InBaseUnits(stage, profile.Column(volumeFlow));
            var ratio = volume * InBaseUnits(stage, profile.Column(density)) / mass;
            if (mass > 0 && ratio is not null && Math.Abs(ratio.Value - 1) > FlowTolerance)
                throw Refusal(stage.Line, SimulatorTexts.FlowsDisagree.With(stage.Name));
        }
    }

    private double? InBaseUnits(Stage stage, ProfileColumn? column)
    {
        if (column is null)
            return null;
        return stage.Number(column) * file.FindUnit(column.Unit)?.Factor;
    }

    private void AddTrays(ProfileBuilder profile, List<Stage> stages)
    {
        bool? hasCondenser = block.Condenser is null ? null : block.Condenser != None;
        foreach (var (index, stage) in stages.Index())
        {
            var isBottom = index > 0 && index == stages.Count - 1;
            if (stage.Name == "1")
                profile.AddFirst(stage, isCondenser: hasCondenser, file.WantsFirstStage);
            else if (isBottom && block.Reboiler == None)
                profile.Add(AsBottomTray(stage, stages[index - 1], profile));
            else
                profile.Add(stage);
        }
    }

    // With no reboiler the last stage is a tray. If the file gives no vapor to it, the vapor that leaves it is used.
    private static Stage AsBottomTray(Stage stage, Stage above, ProfileBuilder profile)
    {
        var flow = profile.VaporFlowColumn!;
        if (!ProfileBuilder.IsNoFlow(stage[flow]))
            return stage;
        var tray = stage.Copy();
        foreach (var column in profile.Columns.Where(column => column.IsOfVapor))
            tray.Cells[column] = above[column];
        profile.Notes.Add(SimulatorTexts.FeedVaporEstimated.With(stage.Name, above.Number(flow) ?? 0, flow.Unit));
        return tray;
    }

    private TrayRulesException Refusal(int line, LocalizedText cause) =>
        SimulatorTexts.Refusal(source, line, AspenBackupReader.Name, cause);

    // "1.5D+03 <3>"
    [GeneratedRegex(@"(?<number>[^\s<]+)(?:\s*<\s*(?<unit>[^\s<>]*)\s*>)?")]
    private static partial Regex ValueWithUnitCode();
}
