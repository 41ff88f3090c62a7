using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>
/// What the parser must know of a pack: its own functions, and which names are tables. It also makes the names that
/// only the engine uses. Each has a sign that no name of a pack can have.
/// </summary>
internal sealed class PackVocabulary
{
    /// <summary>What a total runs over to take in the whole column, unless the pack has an item of this name.</summary>
    private const string Sections = "sections";

    public Dictionary<string, FunctionDefinition> Functions { get; } = [];

    public HashSet<string> Tables { get; init; } = [];

    public HashSet<string> Items { get; init; } = [];

    /// <summary>The function whose definition is being read, and in which its arguments are names.</summary>
    public FunctionDefinition? Defining { get; set; }

    /// <summary>The calls of the pack's own functions, by the names of their scenarios.</summary>
    public Dictionary<string, PackCall> Calls { get; } = [];

    public static string ArgumentName(string function, string argument) => $"{function}:{argument}";

    /// <summary>The name of the search that takes each row of a table.</summary>
    public static string RowsName(string table) => $"{table}:rows";

    /// <summary>An argument or a call as its pack writes it. Any other name stays as it is.</summary>
    public static string AsWritten(string name) => name[(name.IndexOf(':') + 1)..].Replace('·', '.');

    public NameTerm Name(SourceLocation location, string text)
    {
        if (Defining is not { } function)
            return new(location, text);
        if (function.Arguments.Contains(text))
            return new(location, ArgumentName(function.Name, text)) { Written = text };
        return new(location, text) { MayNameFunction = text == function.Name };
    }

    /// <summary>
    /// A call is a scenario that binds the function's arguments, so both engines and the trace treat it as one.
    /// Returns the name under which its result is read.
    /// </summary>
    public NameTerm Register(CallTerm call, IReadOnlyList<Expression> arguments)
    {
        // The same text means the same call in any version of the pack. A dot would split the name.
        var text = $"{Defining?.Name}:{TermPrinter.Names.Print(call)}".Replace('.', '·');
        Calls.TryAdd(text, new(call, arguments));
        return new(call.Location, $"{text}.{call.FunctionName}") { MayNameFunction = true };
    }

    /// <summary>The search whose candidates a total runs over; null for the sections of the column.</summary>
    public NameTerm? SearchFor(NameTerm over)
    {
        if (over.Name == Sections && !Items.Contains(Sections))
            return null;
        var isTable = Tables.Contains(over.Name[(over.Name.LastIndexOf('.') + 1)..]);
        return isTable ? new(over.Location, RowsName(over.Name)) : over;
    }
}

/// <summary>A call of one of the pack's own functions, with each argument as an expression by itself.</summary>
internal sealed record PackCall(CallTerm Term, IReadOnlyList<Expression> Arguments);
