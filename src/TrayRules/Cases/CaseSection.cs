using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Cases;

/// <summary>One section of a column: a tray with its loads.</summary>
/// <param name="Name">What results call it.</param>
/// <param name="Inputs">Its own values, which beat the common ones.</param>
public sealed record CaseSection(string Name, IReadOnlyList<InputValue> Inputs)
{
    /// <summary>If it stands for a range of a sheet's stages: those stages, as typed.</summary>
    public string? StageRange => Stages?.Text;

    /// <summary>If it came from a sheet: the number of its stage.</summary>
    public int? StageNumber => Place?.Stage;

    /// <summary>Its sheet joins it to other sections: it is a stage, or one of several loads of one tray.</summary>
    public bool IsJoined => Place is { Stage: not null } or { Position: not null };

    /// <summary>The inputs that it has from the case's range of stages, and not from its own row.</summary>
    public IReadOnlyList<string> InputsFromRange => Place?.FromRange ?? [];

    internal SourceLocation? Location { get; init; }

    internal IReadOnlyList<Diagnostic> Faults { get; init; } = [];

    internal YamlNode? Expected { get; init; }

    /// <summary>In a case file: the stages of a sheet that take these values, as typed.</summary>
    internal YamlScalar? Stages { get; init; }

    /// <summary>Null until a sheet, or a look at the names of all sections, has said where it lies.</summary>
    internal SectionPlace? Place { get; init; }

    /// <summary>Values of a sweep, which beat all others and may be constants'.</summary>
    internal IReadOnlyList<InputValue> Swept { get; init; } = [];
}
