using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>A hydraulic property of a backup file. The file names it, and its unit, only by codes.</summary>
internal sealed record AspenProperty(StageValue Value, Dictionary<string, string> UnitsByCode)
{
    private const string LiquidMassFlow = "242";
    private const string VaporMassFlow = "243";
    private const string LiquidFlow = "244";
    private const string VaporFlow = "245";
    private const string LiquidDensity = "246";
    private const string VaporDensity = "247";
    private const string LiquidViscosity = "248";
    private const string VaporViscosity = "249";
    private const string SurfaceTension = "250";

    private static readonly Dictionary<string, string> MassUnits = new()
    {
        ["1"] = "kg/s",
        ["2"] = "lb/h",
        ["3"] = "kg/h",
    };

    private static readonly Dictionary<string, string> VolumeUnits = new()
    {
        ["1"] = "m3/s",
        ["2"] = "ft3/h",
        ["3"] = "l/min",
    };

    private static readonly Dictionary<string, string> DensityUnits = new()
    {
        ["1"] = "kg/m3",
        ["2"] = "lb/ft3",
        ["3"] = "g/cm3",
    };

    private static readonly Dictionary<string, string> ViscosityUnits = new() { ["2"] = "cP" };

    private static readonly Dictionary<string, string> SurfaceTensionUnits = new() { ["2"] = "dyn/cm" };

    public static readonly Dictionary<string, AspenProperty> ByCode = new()
    {
        [LiquidMassFlow] = new(StageValue.LiquidMassFlow, MassUnits),
        [VaporMassFlow] = new(StageValue.VaporMassFlow, MassUnits),
        [LiquidFlow] = new(StageValue.LiquidFlow, VolumeUnits),
        [VaporFlow] = new(StageValue.VaporFlow, VolumeUnits),
        [LiquidDensity] = new(StageValue.LiquidDensity, DensityUnits),
        [VaporDensity] = new(StageValue.VaporDensity, DensityUnits),
        [LiquidViscosity] = new(StageValue.LiquidViscosity, ViscosityUnits),
        [VaporViscosity] = new(StageValue.VaporViscosity, ViscosityUnits),
        [SurfaceTension] = new(StageValue.SurfaceTension, SurfaceTensionUnits),
    };

    /// <summary>A block must have at least one property of each of these groups.</summary>
    public static readonly string[][] RequiredCodes =
    [
        [LiquidMassFlow, LiquidFlow],
        [VaporMassFlow, VaporFlow],
        [LiquidDensity],
        [VaporDensity],
    ];
}
