using TrayRules.Cases;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Running;

/// <summary>One piece of a column: a stage or a section, at one load or several.</summary>
/// <param name="Name">Its name, without the load.</param>
/// <param name="Place">Where it lies.</param>
/// <param name="Sections">The indexes of its loads among the sections of the run.</param>
internal sealed record ColumnPiece(string Name, SectionPlace Place, List<int> Sections);

/// <summary>Pieces that are to have one tray.</summary>
internal sealed record PieceRange(List<ColumnPiece> Pieces)
{
    public List<int> Sections => [.. Pieces.SelectMany(piece => piece.Sections)];

    public bool IsProposed => Pieces[0].Place is { Range: null, Stage: not null };

    public string Name
    {
        get
        {
            var (first, last) = (Pieces[0], Pieces[^1]);
            var span = first == last ? first.Name : $"{first.Place.Stage}–{last.Place.Stage}";

            // A range that the case does not name has only its number in the list.
            var isNamed = first.Place.Range is { } name && !name.All(char.IsAsciiDigit);
            return isNamed ? $"{first.Place.Range} ({span})" : span;
        }
    }
}

/// <summary>Puts a case's sections together into pieces, and the pieces into ranges.</summary>
internal sealed class ColumnLayout
{
    private readonly ColumnDefinition column;

    public ColumnLayout(ColumnDefinition column, IReadOnlyList<CaseSection> sections)
    {
        this.column = column;
        var numbered = sections.Select(
            (section, index) => new NumberedSection(index, section.Name, section.Place ?? new())
        );
        var named = numbered.GroupBy(section => section.Place.Position ?? section.Name);
        Pieces = InOrderOfStages([.. named.SelectMany(PiecesOf)]);
    }

    public List<ColumnPiece> Pieces { get; }

    /// <summary>Its pieces are stages, and none is missing between the first and the last.</summary>
    public bool IsProfile
    {
        get
        {
            for (var index = 1; index < Pieces.Count; index++)
            {
                if (!AreNeighbours(Pieces[index - 1], Pieces[index]))
                    return false;
            }
            return Pieces.Count > 1;
        }
    }

    /// <summary>
    /// The case, with the sections whose names differ only by a load, such as "max", marked as one piece.
    /// </summary>
    public static CaseFile WithLoadsMarked(CaseFile file, Method method)
    {
        var needsMarks = method.Pack.Column is not null && file.Sections.Count > 1 && !file.IsSweep;
        if (!needsMarks || file.Sections.Any(section => section.Place is not null))
            return file;

        var words = method.ReadSheetWords();
        CaseSection Marked(CaseSection section) =>
            section with
            {
                Place = new(SectionPlace.WithoutLoad(section.Name, words)),
            };
        return file with { Sections = [.. file.Sections.Select(Marked)] };
    }

    /// <param name="results">What each section gave by itself.</param>
    /// <param name="haveSameTray">Whether two sections give the same values for the tray.</param>
    public List<PieceRange> Ranges(IReadOnlyList<SectionResult> results, Func<int, int, bool> haveSameTray)
    {
        bool Continues(ColumnPiece before, ColumnPiece piece)
        {
            if (before.Place.Range != piece.Place.Range || !haveSameTray(before.Sections[0], piece.Sections[0]))
                return false;
            return piece.Place.Range is not null || (AreNeighbours(before, piece) && !HasJump(before, piece, results));
        }

        List<PieceRange> ranges = [];
        foreach (var piece in Pieces)
        {
            if (ranges is [.., var last] && Continues(last.Pieces[^1], piece))
                last.Pieces.Add(piece);
            else
                ranges.Add(new([piece]));
        }
        return ranges;
    }

    private static bool AreNeighbours(ColumnPiece first, ColumnPiece second) =>
        first.Place.Stage - second.Place.Stage is 1 or -1;

    // A sheet may have been sorted by something else. A profile that counts down keeps its order.
    private static List<ColumnPiece> InOrderOfStages(List<ColumnPiece> pieces)
    {
        if (pieces.Exists(piece => piece.Place.Stage is null))
            return pieces;
        var rising = pieces.OrderBy(piece => piece.Place.Stage).ToList();
        var repeatsNumber = pieces.DistinctBy(piece => piece.Place.Stage).Count() < pieces.Count;
        var countsDown = Enumerable.Reverse(rising).SequenceEqual(pieces);
        return repeatsNumber || countsDown ? pieces : rising;
    }

    // One stage has one tray, however many rows it has. Other rows that merely have one name are pieces apart.
    private static IEnumerable<ColumnPiece> PiecesOf(IGrouping<string, NumberedSection> named)
    {
        var loads = named.ToList();
        if (loads.Count == 1 || loads.TrueForAll(load => load.Place is { Position: null, Stage: null }))
            return loads.Select(load => new ColumnPiece(load.Name, load.Place, [load.Index]));
        var name = named.Key.Length > 0 ? named.Key : string.Join(" / ", loads.Select(load => load.Name));
        return [new(name, loads[0].Place, loads.ConvertAll(load => load.Index))];
    }

    private bool HasJump(ColumnPiece first, ColumnPiece second, IReadOnlyList<SectionResult> results)
    {
        double? LoadOf(ColumnPiece piece, string name) =>
            piece.Sections.Max(index => results[index].Values.GetValueOrDefault(name)?.Number);

        return column.Loads.Any(load =>
            LoadOf(first, load.Name) is { } before
            && LoadOf(second, load.Name) is { } after
            && Math.Abs(after - before) > column.Jump * Math.Min(before, after)
        );
    }

    private sealed record NumberedSection(int Index, string Name, SectionPlace Place);
}
