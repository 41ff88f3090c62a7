using TrayRules.Diagnostics;

namespace TrayRules.Sheets.Profiles;

/// <summary>A stage that is not a tray, such as a condenser or a reboiler.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Why">Why it is left out.</param>
/// <param name="Row">Its row, if the profile's sheet has one.</param>
public sealed record LeftOutStage(string Name, LocalizedText Why, SheetRow? Row = null);

/// <summary>
/// A simulator's column as a sheet of trays, each with the vapor that reaches it and the liquid that leaves it.
/// </summary>
/// <param name="Sheet">The sheet.</param>
/// <param name="HeaderStart">The index of its row of labels, which a row of units follows.</param>
/// <param name="Columns">The simulator's own columns, by their place in a row.</param>
public sealed record Profile(Sheet Sheet, int HeaderStart, IReadOnlyDictionary<int, ProfileColumn> Columns)
{
    /// <summary>The header is a row of labels and a row of units.</summary>
    internal const int HeaderHeight = 2;

    /// <summary>The sheet is the user's file itself, and not one that a reader put together.</summary>
    public bool IsUsersSheet { get; init; }

    /// <summary>The stages that are not trays.</summary>
    public IReadOnlyList<LeftOutStage> LeftOut { get; init; } = [];

    /// <summary>Choices that the reader made.</summary>
    public IReadOnlyList<LocalizedText> Notes { get; init; } = [];

    /// <summary>Doubts to be shown beside the verdict.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];
}
