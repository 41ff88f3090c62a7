namespace TrayRules.Sheets.Profiles;

/// <summary>One column of a file. It is read only once chosen, so a fault in another column does not matter.</summary>
/// <param name="Name">What the file calls the column; empty if it has no name.</param>
/// <param name="Read">Reads its stages.</param>
public sealed record SimulatedColumn(string Name, Func<Profile> Read)
{
    /// <summary>The program that wrote the file.</summary>
    public string Simulator { get; init; } = "";
}
