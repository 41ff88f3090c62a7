using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>The name of an item, or of a table's column.</summary>
public sealed class NameTerm : Term
{
    internal NameTerm(SourceLocation location, string name)
        : base(location)
    {
        Name = name;
    }

    /// <summary>The name, which may have dots in it.</summary>
    public string Name { get; }

    /// <summary>As the rules spell it. Only the argument of a function has a longer name than that.</summary>
    internal string Written
    {
        get => field ?? Name;
        init;
    }

    /// <summary>It is the result of a call, or a function's own unknown in its equation.</summary>
    internal bool MayNameFunction { get; init; }
}
