using System.Collections.Concurrent;
using TrayRules.Expressions;
using TrayRules.Sheets;
using TrayRules.Sheets.Layouts;

namespace TrayRules.Batches;

/// <summary>Reads the cells of one column as numbers for compiled code. All threads share it.</summary>
internal sealed class PlainCellReader
{
    private const int MostSpellings = 1000;

    private readonly NumberStyle numbers;
    private readonly bool holdsWords;

    /// <summary>The number of each choice by its own key, which can be looked up without making a string.</summary>
    private readonly Dictionary<string, double>.AlternateLookup<ReadOnlySpan<char>> choices;

    /// <summary>Other spellings of the choices, as they turn up.</summary>
    private readonly ConcurrentDictionary<string, double> otherSpellings = [];

    public PlainCellReader(InputColumn column, int slot, NumberStyle numbers)
    {
        Column = column;
        Slot = slot;
        this.numbers = numbers;
        if (column.Input.Heading.Choices is { } allowed)
        {
            holdsWords = true;
            var byKey = allowed.Choices.ToDictionary(choice => choice.Key, choice => NumberOfChoice(choice.Key));
            choices = byKey.GetAlternateLookup<ReadOnlySpan<char>>();
        }
    }

    public InputColumn Column { get; }

    /// <summary>The place of the column's input in a row's inputs.</summary>
    public int Slot { get; }

    /// <summary>NaN if the cell holds anything but a plain value.</summary>
    public double Read(ReadOnlySpan<char> cell) => holdsWords ? ReadWord(cell) : ReadNumber(cell);

    private double ReadNumber(ReadOnlySpan<char> cell)
    {
        var number = numbers.ParseBare(cell);
        if (Column.Unit is not null)
            number = Column.Unit.Convert(number, Column.Input.Heading.Unit);
        return double.IsFinite(number) ? number : double.NaN;
    }

    private double ReadWord(ReadOnlySpan<char> cell)
    {
        if (choices.TryGetValue(cell, out var number))
            return number;
        if (otherSpellings.Count >= MostSpellings)
            otherSpellings.Clear();
        return otherSpellings.GetOrAdd(cell.ToString(), static (text, reader) => reader.NumberOfSpelling(text), this);
    }

    private double NumberOfSpelling(string text)
    {
        var key = Column.Input.Heading.Choices!.Match(text);
        return key is null ? double.NaN : NumberOfChoice(key);
    }

    private static double NumberOfChoice(string key) => Vocabulary.NumberOf(Value.Of(key));
}
