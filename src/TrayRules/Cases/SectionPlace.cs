using TrayRules.Sheets.Headers;

namespace TrayRules.Cases;

/// <summary>Where a section lies in its column.</summary>
/// <param name="Position">
/// Set if it is one of several loads of one piece of the column: that piece's name, which may be empty.
/// </param>
/// <param name="Stage">Its number, if it is one stage of a profile.</param>
/// <param name="Range">The name of the case's range that it is in, if any.</param>
internal sealed record SectionPlace(string? Position = null, int? Stage = null, string? Range = null)
{
    private static readonly char[] Separators = [' ', ',', ';', ':', '-', '–', '_', '/', '.', '(', ')'];

    /// <summary>The inputs that its range gives, and that it does not give itself.</summary>
    public IReadOnlyList<string> FromRange { get; init; } = [];

    /// <summary>How many stages its range names.</summary>
    public int RangeSize { get; init; }

    /// <summary>A name without its words for a load, as "Top" of "Top, max"; null if it has none.</summary>
    public static string? WithoutLoad(string name, SheetWords words)
    {
        var pieces = name.Replace(" %", "%").Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        bool IsLoad(string piece) => piece.EndsWith('%') || words.LoadOfWord(HeaderText.Fold(piece)) is not null;
        if (!Array.Exists(pieces, IsLoad))
            return null;

        // Beside "max", a word such as "load" says nothing of the place. One such as "zone" is a word for a case too.
        var others = Array.FindAll(pieces, piece => !IsLoad(piece));
        var saysNothing = Array.TrueForAll(others, piece => words.Has(WordList.Cases, piece));
        return saysNothing ? "" : string.Join(' ', others);
    }
}
