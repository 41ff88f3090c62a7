namespace TrayRules.Sheets.Profiles;

/// <summary>
/// What simulators report for a stage. Each member's name is matched to an input as a header would be, so its words
/// must be ones that the shared rules know.
/// </summary>
public enum StageValue
{
    /// <summary>Temperature.</summary>
    Temperature,

    /// <summary>Pressure.</summary>
    Pressure,

    /// <summary>Vapor mass flow.</summary>
    VaporMassFlow,

    /// <summary>Vapor volume flow.</summary>
    VaporFlow,

    /// <summary>Liquid mass flow.</summary>
    LiquidMassFlow,

    /// <summary>Liquid volume flow.</summary>
    LiquidFlow,

    /// <summary>Vapor density.</summary>
    VaporDensity,

    /// <summary>Liquid density.</summary>
    LiquidDensity,

    /// <summary>Vapor viscosity.</summary>
    VaporViscosity,

    /// <summary>Liquid viscosity.</summary>
    LiquidViscosity,

    /// <summary>Surface tension.</summary>
    SurfaceTension,

    /// <summary>System factor.</summary>
    SystemFactor,

    /// <summary>Diameter.</summary>
    Diameter,

    /// <summary>Number of passes.</summary>
    Passes,

    /// <summary>Tray spacing.</summary>
    TraySpacing,

    /// <summary>Weir height.</summary>
    WeirHeight,

    /// <summary>Weir length.</summary>
    WeirLength,

    /// <summary>Downcomer clearance.</summary>
    DowncomerClearance,

    /// <summary>Downcomer area.</summary>
    DowncomerArea,

    /// <summary>Active area.</summary>
    ActiveArea,

    /// <summary>Plate thickness.</summary>
    PlateThickness,

    /// <summary>Hole diameter.</summary>
    HoleDiameter,

    /// <summary>Hole fraction.</summary>
    HoleFraction,
}
