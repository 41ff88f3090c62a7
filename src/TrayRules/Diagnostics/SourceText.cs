namespace TrayRules.Diagnostics;

/// <summary>A decoded file, with \n line ends.</summary>
/// <param name="path">Where the user finds it.</param>
/// <param name="text">Its content.</param>
/// <param name="name">Its name within a rules folder, which is the same on every machine.</param>
public sealed class SourceText(string path, string text, string? name = null)
{
    private List<int>? lineStarts;

    /// <summary>Where the user finds it.</summary>
    public string Path => path;

    /// <summary>Its name within a rules folder.</summary>
    public string Name => name ?? path;

    /// <summary>Its content.</summary>
    public string Text => text;

    /// <summary>The place of something typed outside any file, such as an option.</summary>
    public static SourceLocation Outside(string place) => new(new SourceText(place, ""), -1, 0);

    /// <summary>The place of some of its characters.</summary>
    public SourceLocation At(int offset, int length = 0) => new(this, Math.Clamp(offset, 0, text.Length), length);

    /// <summary>The line that an offset is in.</summary>
    public int LineOf(int offset)
    {
        var index = LineStarts().BinarySearch(offset);
        return index >= 0 ? index + 1 : ~index;
    }

    /// <summary>The offset at which a line starts. Lines count from 1.</summary>
    public int StartOfLine(int line) => LineStarts()[Math.Clamp(line, 1, LineStarts().Count) - 1];

    /// <summary>The text of a line.</summary>
    public string Line(int line)
    {
        var start = StartOfLine(line);
        var end = text.IndexOf('\n', start);
        return text[start..(end < 0 ? text.Length : end)];
    }

    /// <summary>Takes a text with any line ends.</summary>
    public static SourceText Of(string text, string path, string? name = null)
    {
        // A byte-order mark can sit mid-file where two files were joined; old Windows tools end a file with Ctrl-Z.
        var withoutMarks = text.Replace("\uFEFF", "").TrimEnd('\x1A');
        return new(path, withoutMarks.Replace("\r\n", "\n").Replace('\r', '\n'), name);
    }

    private List<int> LineStarts()
    {
        if (lineStarts is not null)
            return lineStarts;
        List<int> starts = [0];
        for (var end = text.IndexOf('\n'); end >= 0; end = text.IndexOf('\n', end + 1))
            starts.Add(end + 1);
        return lineStarts = starts;
    }
}
