using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Sheets.Headers;

/// <summary>Works out what one column holds from the cells over it: "Vapor", "flow", "V", "m3/s".</summary>
internal sealed class ColumnHeaderReader(HeaderMatcher matcher, HeaderMap map)
{
    /// <summary>Only this many cells, from the bottom, are tried in every combination.</summary>
    private const int MostNameCells = 5;

    /// <summary>The names of sections usually stand in this many columns from the left.</summary>
    private const int UsualNameColumns = 2;

    public HeaderMatcher Matcher => matcher;

    public HeaderMap Map => map;

    private SheetWords Words => matcher.Words;

    /// <summary>Whether a cell holds nothing but a unit.</summary>
    public bool IsUnitCell(string cell)
    {
        // One letter may be a symbol, and "min" may be a load. Neither counts as a unit until its column is known.
        var text = HeaderText.UnitCell(cell);
        var isOneLetter = text.Length == 1 && char.IsLetter(text[0]);
        if (isOneLetter || !matcher.Units.LooksLikeUnit(text) || Words.LoadOf(text) is not null)
            return false;

        // "L m3/h" is the liquid, not litres times cubic metres.
        return matcher.Match(cell) is null;
    }

    /// <summary>Whether a cell is only a symbol, a filler, or the field's title again in either language.</summary>
    public bool AddsNothing(string cell, Heading field)
    {
        var isOwnSymbol = cell == field.Symbol?.English || cell == field.Symbol?.Russian;
        if (isOwnSymbol || HeaderText.IsSymbol(cell) || Words.Meanings(cell).All(Words.IsFiller))
            return true;
        return matcher.Match(cell) is { Unit: "" } match && match.Fields.Contains(field);
    }

    public ColumnHeader Read(int index, LocalizedText place, IReadOnlyList<HeaderCell> cells)
    {
        var names = cells.Where(IsNameCell).TakeLast(MostNameCells).ToList();
        var ownNames = names.FindAll(cell => !cell.IsSpread);
        var header = new ColumnHeader(index, place, cells)
        {
            Text = Join(ownNames.Count > 0 ? ownNames : names),
            UnitCells = [.. cells.Where(cell => IsUnitCell(cell.Text))],
        };

        List<string> mapKeys = [place.English, place.Russian, Join(cells), Join(names), header.Text];
        mapKeys.AddRange(ownNames.Select(cell => cell.Text));
        if (map.Find(mapKeys) is { } entry && ReadByMap(header, entry, names) is { } mapped)
            return mapped;
        if (ReadByWords(header, names) is { } matched)
            return matched;
        return header with { Kind = KindOf(ownNames, index) };
    }

    private bool IsNameCell(HeaderCell cell) => !SheetCell.IsBlank(cell.Text) && !IsUnitCell(cell.Text);

    private static string Join(IEnumerable<HeaderCell> cells) => string.Join(' ', cells.Select(cell => cell.Text));

    /// <summary>Null if the entry names nothing that this sheet can give.</summary>
    private ColumnHeader? ReadByMap(ColumnHeader header, MapEntry entry, List<HeaderCell> names)
    {
        header = header with { MapEntry = entry };
        if (matcher.Fields.FirstOrDefault(field => field.Name == entry.Target) is { } mappedField)
            return AsMappedValue(header, mappedField, names);
        return entry.Target switch
        {
            MapEntry.Ignore => header with { Kind = ColumnKind.Ignored },
            MapEntry.Name => header with { Kind = ColumnKind.Name },
            MapEntry.Stage => header with { Kind = ColumnKind.Stage },
            _ => null,
        };
    }

    private ColumnHeader AsMappedValue(ColumnHeader header, Heading field, List<HeaderCell> names)
    {
        // Now that the field is known, a cell such as "m" can be recognised as its unit.
        var oneLetterUnits = names.Skip(1).Where(cell => IsOwnUnitOf(field, cell)).ToList();
        var otherNames = names.Except(oneLetterUnits).ToList();
        var unit = field.Choices is null ? UnitIn(otherNames, field) : "";
        return header with
        {
            Kind = ColumnKind.Value,
            Text = oneLetterUnits.Count > 0 ? Join(otherNames) : header.Text,
            Match = new HeaderMatch([field], Certainty.Mapped, unit),
            UnitCells = [.. header.UnitCells, .. oneLetterUnits],
            Load = LastLoadIn(otherNames, unit),
        };
    }

    private bool IsOwnUnitOf(Heading field, HeaderCell cell) =>
        !cell.IsSpread && matcher.Takes(field, HeaderText.UnitCell(cell.Text));

    // A mapped header keeps its own unit. One that we cannot read is kept too, so that it is refused and not dropped.
    private string UnitIn(List<HeaderCell> names, Heading field)
    {
        foreach (var cell in Enumerable.Reverse(names))
        {
            var unitsAtEnd = HeaderText.Partings(cell.Text).Select(parts => parts.Unit);
            if (unitsAtEnd.FirstOrDefault(IsUnitCell) is { } unitAtEnd)
                return unitAtEnd;

            var unitsAnywhere = matcher.Units.Partings(cell.Text).ConvertAll(parts => parts.Unit);
            if (unitsAnywhere.Find(HeaderText.IsClearlyUnit) is { } clearUnit)
                return clearUnit;
            if (unitsAnywhere.Find(text => matcher.Takes(field, text)) is { } fittingUnit)
                return fittingUnit;
        }
        return "";
    }

    // The unit is taken out first, because the "min" of "l/min" is no load.
    private string? LastLoadIn(List<HeaderCell> names, string unit)
    {
        string? load = null;
        foreach (var cell in names)
        {
            var text = unit.Length > 0 ? cell.Text.Replace(unit, " ") : cell.Text;
            foreach (var word in Words.Meanings(text))
                load = Words.LoadOfWord(word) ?? load;
        }
        return load;
    }

    /// <summary>Null if no combination of the cells names a field.</summary>
    private ColumnHeader? ReadByWords(ColumnHeader header, List<HeaderCell> names)
    {
        var needsExactMatch = Words.Forbids(Join(names));
        var unit = header.UnitCells.Count > 0 ? HeaderText.UnitCell(header.UnitCells[^1].Text) : null;
        List<ColumnHeader> doubtful = [];
        foreach (var used in Combinations(names))
        {
            var match = MatchTogether(used, unit);
            if (match is null || (needsExactMatch && match.Certainty == Certainty.Likely))
                continue;

            var column = header with { Kind = ColumnKind.Value, Match = match, Text = Join(used) };
            column = WithUnusedCells(column, used, names);
            if (!match.HasBadUnit && !column.IsQualified)
                return column;
            doubtful.Add(column);
        }

        var bestFirst = doubtful
            .OrderBy(column => column.IsQualified)
            .ThenByDescending(column => column.Match!.Certainty);
        return bestFirst.FirstOrDefault();
    }

    // The largest combinations come first, and of equal ones the lowest, which are nearest the values.
    private static IEnumerable<List<HeaderCell>> Combinations(List<HeaderCell> cells)
    {
        // Each bit of a mask stands for one cell.
        for (var size = cells.Count; size > 0; size--)
        {
            for (var mask = (1 << cells.Count) - 1; mask > 0; mask--)
            {
                if (int.PopCount(mask) == size)
                    yield return cells.Where((_, index) => (mask & (1 << index)) != 0).ToList();
            }
        }
    }

    private HeaderMatch? MatchTogether(List<HeaderCell> cells, string? unit)
    {
        var text = string.Join("; ", cells.Select(cell => cell.Text));
        var match = matcher.Match(text);

        // Only its unit may tell a measured head from a measured pressure.
        var needsUnit = match is null or { Fields: [{ Measures: not null }, _, ..] };
        if (needsUnit && unit is not null)
            match = matcher.Match($"{text} [{unit}]");
        if (match is null)
            return null;

        // Words from a lower cell are not a bad unit of the title above them.
        if (match.HasBadUnit && match.Unit.Contains(';'))
            return null;

        // "Max" over "Vapor flow" is as certain as "Vapor flow". A title that only reaches here from the left is not.
        var ownCells = cells.FindAll(cell => !cell.IsSpread);
        var hasExactTitle = ownCells.Exists(cell => IsExactTitleOf(match.Fields[0], cell));
        var isExact = hasExactTitle || (ownCells.Count > 0 && match.Certainty == Certainty.Exact);
        return match with { Certainty = isExact ? Certainty.Exact : Certainty.Likely };
    }

    private bool IsExactTitleOf(Heading field, HeaderCell cell) =>
        matcher.Match(cell.Text) is { Certainty: Certainty.Exact } match && match.Fields[0] == field;

    /// <summary>Gives a meaning to the cells that the match did not need: a load, a unit or a caption.</summary>
    private ColumnHeader WithUnusedCells(ColumnHeader header, List<HeaderCell> used, List<HeaderCell> names)
    {
        var loadCell = used.Find(cell => Words.LoadOf(cell.Text) is not null);
        header = header with { Load = header.Match!.Load, IsGroupSpread = loadCell?.IsSpread == true };
        foreach (var cell in names.Except(used))
        {
            var isBelowTitle = names.IndexOf(cell) > names.IndexOf(used[^1]);
            header = WithUnusedCell(header, cell, used, isBelowTitle);
        }
        return header;
    }

    private ColumnHeader WithUnusedCell(ColumnHeader header, HeaderCell cell, List<HeaderCell> used, bool isBelowTitle)
    {
        if (Words.LoadOf(cell.Text) is { } load)
            return header with { Load = header.Load ?? load, IsGroupSpread = cell.IsSpread };

        if (header.Field.Choices is not null || Words.Has(WordList.NoUnit, HeaderText.UnitCell(cell.Text)))
            return header;

        var isOwnWordAmongUnits = !cell.IsSpread && cell.IsAmongUnits && !cell.Text.Contains(' ');
        if (IsOwnUnitOf(header.Field, cell) || isOwnWordAmongUnits)
            return header with { UnitCells = [.. header.UnitCells, cell] };

        // Under a title that only reaches here from the left, even a symbol may name another quantity.
        var isUnderSpreadTitle = isBelowTitle && !cell.IsSpread && used.TrueForAll(title => title.IsSpread);
        if (AddsNothing(cell.Text, header.Field) && !isUnderSpreadTitle)
            return header;

        var mayChangeMeaning =
            isBelowTitle || OutweighsSymbol(cell, used) || Words.Mentions(WordList.Equipment, cell.Text);
        return header with
        {
            Caption = $"{header.Caption} {cell.Text.TrimEnd(':')}".TrimStart(),
            IsGroupSpread = header.Load is null ? cell.IsSpread : header.IsGroupSpread,
            IsQualified = header.IsQualified || mayChangeMeaning,
        };
    }

    // "Feed flow" over "G" says that this G is not the vapor flow, even if the pack writes G for the vapor flow.
    private bool OutweighsSymbol(HeaderCell title, List<HeaderCell> used) =>
        !title.IsSpread && used.TrueForAll(cell => HeaderText.IsSymbol(cell.Text)) && Words.NamesQuantity(title.Text);

    private ColumnKind KindOf(List<HeaderCell> ownNames, int index)
    {
        if (ownNames.Count == 0)
            return ColumnKind.Unknown;
        var kindOfWhole = KindOf(Join(ownNames));
        if (kindOfWhole != ColumnKind.Unknown)
            return kindOfWhole;

        // "Tray" over "efficiency" numbers no trays, so an upper cell alone counts only where names usually stand.
        var decidingCells = index < UsualNameColumns ? ownNames : ownNames.TakeLast(1);
        foreach (var cell in decidingCells)
        {
            var kind = KindOf(cell.Text);
            if (kind != ColumnKind.Unknown)
                return kind;
        }
        return ColumnKind.Unknown;
    }

    private ColumnKind KindOf(string text)
    {
        if (Words.Has(WordList.Names, text))
            return ColumnKind.Name;
        if (Words.Has(WordList.Stages, text))
            return ColumnKind.Stage;
        if (Words.Has(WordList.Counters, text))
            return ColumnKind.Counter;
        if (Words.Has(WordList.Cases, text))
            return ColumnKind.Case;
        if (Words.Has(WordList.Units, text))
            return ColumnKind.Unit;
        return ColumnKind.Unknown;
    }
}
