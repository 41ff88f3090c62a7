using TrayRules.Diagnostics;

namespace TrayRules.Sheets.Accounts;

/// <summary>What was read from a user's file, and what was left out and why. It is part of the result.</summary>
public sealed record SourceAccount(string File)
{
    /// <summary>The program that wrote the file, if it is a simulator.</summary>
    public string? Simulator { get; init; }

    /// <summary>The worksheet, or the simulator's column.</summary>
    public string? Sheet { get; init; }

    /// <summary>The encoding; null for a file that is not text.</summary>
    public string? Encoding { get; init; }

    /// <summary>The file does not show its encoding.</summary>
    public bool IsEncodingGuessed { get; init; }

    /// <summary>The columns and rows that give inputs.</summary>
    public IReadOnlyList<ReadEntry> Read { get; init; } = [];

    /// <summary>What was not read.</summary>
    public IReadOnlyList<LeftOutEntry> LeftOut { get; init; } = [];

    /// <summary>Choices that the reader made.</summary>
    public IReadOnlyList<LocalizedText> Notes { get; init; } = [];

    /// <summary>What stands beside the verdict.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    /// <summary>Null for a simulator's own file, which has no cells.</summary>
    public CellCounts? Cells { get; init; }

    /// <summary>The entries of the map that this file put to use, by their headers.</summary>
    public IReadOnlyList<string> UsedMap { get; init; } = [];

    internal static SourceAccount Of(Sheet sheet) =>
        new(sheet.Source.Path)
        {
            Sheet = sheet.Worksheet,
            Encoding = sheet.Encoding?.Name,
            IsEncodingGuessed = sheet.Encoding?.IsGuess == true,
        };
}

/// <summary>A column or a row that gives an input.</summary>
/// <param name="Header">What the file calls it.</param>
/// <param name="Place">As "column D"; empty in a simulator's file.</param>
/// <param name="Input">The input, or the table's column.</param>
/// <param name="Unit">The unit of its bare numbers; empty for words and plain numbers.</param>
public sealed record ReadEntry(string Header, LocalizedText Place, string Input, LocalizedText Unit)
{
    /// <summary>What a message calls the input; null to call it by its name.</summary>
    public LocalizedText? Mention { get; init; }

    /// <summary>It holds measurements of a result, and no input.</summary>
    public bool IsMeasurement => Input.StartsWith(Headers.MapEntry.Measured, StringComparison.Ordinal);

    /// <summary>The file gives no unit, so the input's own is assumed.</summary>
    public bool IsUnitAssumed { get; init; }

    /// <summary>The load that it belongs to, such as "max".</summary>
    public string? Load { get; init; }

    /// <summary>How many sections have nothing in it, and so take the case's value or a default.</summary>
    public long EmptyCells { get; init; }
}

/// <summary>Something that was not read.</summary>
/// <param name="Text">Its header, or its first text.</param>
/// <param name="Place">As "column D", "row 5" or "stage 1".</param>
/// <param name="Reason">A code for the reason.</param>
/// <param name="Why">The reason in words.</param>
public sealed record LeftOutEntry(string Text, LocalizedText Place, string Reason, LocalizedText Why)
{
    /// <summary>As "D2:D9"; empty if it has no cells.</summary>
    public string Range { get; init; } = "";

    /// <summary>How many numbers it holds.</summary>
    public long Numbers { get; init; }

    /// <summary>The inputs that it may hold, which the run took from the case or a default.</summary>
    public IReadOnlyList<string> MayBe { get; init; } = [];

    /// <summary>The header by which a map can say what it holds; null if a map cannot have it read.</summary>
    public string? MapHeader { get; init; }

    /// <summary>It is listed by its text alone.</summary>
    public bool IsBrief { get; init; }

    /// <summary>As "column D 'Remark'".</summary>
    public LocalizedText Subject
    {
        get
        {
            if (Text.Length == 0)
                return Place;
            if (Place.English.Length == 0)
                return SheetTexts.Quoted.With(Text);
            return SheetTexts.PlaceAndText.With(Text, Place);
        }
    }
}

/// <summary>The cells of a sheet that hold anything, by what became of them.</summary>
public sealed record CellCounts(long Values, long Names, long Headers, long Units, long LeftOut);
