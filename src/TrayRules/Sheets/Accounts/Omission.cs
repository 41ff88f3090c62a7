using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Sheets.Accounts;

/// <summary>Some cells that are left out for one reason, while they are being gathered.</summary>
/// <param name="reason">Why.</param>
/// <param name="place">As "column D" or "row 5".</param>
/// <param name="label">Their header, or their first text.</param>
internal sealed class Omission(OmissionReason reason, LocalizedText place, string label)
{
    private const int LongestProse = 200;

    private OmittedRange? range;

    public OmissionReason Reason => reason;

    public LocalizedText Place => place;

    public string Label { get; } = label;

    /// <summary>The quantity that they give, where that is known.</summary>
    public Heading? Field { get; init; }

    /// <summary>The unit that stands with them, if any.</summary>
    public string Unit { get; init; } = "";

    /// <summary>All the words over them, which may hint at what they are.</summary>
    public string Context { get; init; } = label;

    /// <summary>It is in its ledger's list.</summary>
    public bool IsListed { get; set; }

    /// <summary>The user can have them read with --map.</summary>
    public bool CanBeMapped { get; init; }

    /// <summary>How many of the cells are numbers.</summary>
    public long Numbers { get; set; }

    /// <summary>The start of a title or a note; empty for anything else.</summary>
    public string Prose { get; private set; } = "";

    /// <summary>The quantities that the headers of another worksheet name.</summary>
    public IReadOnlyList<Heading> OtherFields { get; init; } = [];

    /// <summary>The first of the numbers, as typed.</summary>
    public string? Sample { get; private set; }

    /// <summary>Where the first cell stands, unless the file is streamed or has no cells.</summary>
    public SheetCell? First { get; set; }

    /// <summary>The cells' range as Excel writes it: "D2:D9". Empty if there are no cells.</summary>
    public string Range => range?.ToString() ?? "";

    public void Add(int line, int column, ReadOnlySpan<char> text, bool isNumber)
    {
        range = range?.Including(line, column) ?? new OmittedRange(line, column, line, column);
        if (reason.IsProse && Prose.Length < LongestProse)
        {
            var start = text[..Math.Min(text.Length, LongestProse)];
            Prose = $"{Prose} {start}".TrimStart();
        }
        if (isNumber)
        {
            Numbers++;
            Sample ??= text.ToString();
        }
    }

    /// <summary>The place of the first cell; if that is not known, the file as a whole.</summary>
    public SourceLocation Locate(SourceText source) => First?.Locate(source) ?? SourceText.Outside(source.Path);

    private readonly record struct OmittedRange(int Top, int Left, int Bottom, int Right)
    {
        public OmittedRange Including(int line, int column) =>
            new(Math.Min(Top, line), Math.Min(Left, column), Math.Max(Bottom, line), Math.Max(Right, column));

        public override string ToString()
        {
            var first = $"{SheetCell.Letters(Left)}{Top}";
            var last = $"{SheetCell.Letters(Right)}{Bottom}";
            return first == last ? first : $"{first}:{last}";
        }
    }
}
