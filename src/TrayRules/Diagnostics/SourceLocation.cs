namespace TrayRules.Diagnostics;

/// <summary>A place in a case, a pack or a table.</summary>
public sealed record SourceLocation
{
    internal SourceLocation(SourceText source, int offset, int length)
    {
        Source = source;
        Offset = offset;
        Length = length;
    }

    /// <summary>The file's path, or a name for what is not a file, such as a command-line option.</summary>
    public string File => Source.Path;

    /// <summary>The line, from 1; 0 when the place has no lines.</summary>
    public int Line => Offset < 0 ? 0 : Source.LineOf(Offset);

    /// <summary>The column, from 1; 0 when the place has no lines.</summary>
    public int Column => Offset < 0 ? 0 : Offset - Source.StartOfLine(Line) + 1;

    /// <summary>The text that it is in.</summary>
    public SourceText Source { get; }

    internal int Offset { get; }

    /// <summary>How many characters it covers.</summary>
    public int Length { get; }

    /// <summary>File and line as a trace cites them: the same wherever the rules are installed.</summary>
    public string Citation => Offset < 0 ? Source.Name : $"{Source.Name}:{Line}";

    /// <summary>The place as <c>file:line:column</c>.</summary>
    public override string ToString() => Offset < 0 ? File : $"{File}:{Line}:{Column}";

    internal SourceLocation Through(SourceLocation last) => new(Source, Offset, last.Offset + last.Length - Offset);
}
