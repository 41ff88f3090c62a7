using System.Globalization;

namespace TrayRules.Diagnostics;

/// <summary>One text in each language. Where a pack lacks a translation, both are the same.</summary>
/// <param name="English">The English text.</param>
/// <param name="Russian">The Russian text.</param>
public sealed record LocalizedText(string English, string Russian)
{
    /// <summary>No text.</summary>
    public static readonly LocalizedText Empty = Same("");

    /// <summary>The text in one language.</summary>
    public string In(Language language) => language == Language.Russian ? Russian : English;

    /// <summary>The English text.</summary>
    public override string ToString() => English;

    /// <summary>A text that is the same in both languages.</summary>
    public static LocalizedText Same(string text) => new(text, text);

    /// <summary>Writes a text once for each language.</summary>
    public static LocalizedText From(Func<Language, string> write) =>
        new(write(Language.English), write(Language.Russian));

    /// <summary>Joins texts, language by language.</summary>
    public static LocalizedText Join(string separator, IEnumerable<LocalizedText> parts) =>
        From(language => string.Join(separator, parts.Select(part => part.In(language))));

    /// <summary>Fills {0}, {1}... with texts, numbers and other localized texts.</summary>
    public LocalizedText With(params object?[] arguments) => From(language => Format(language, arguments));

    /// <summary>As <see cref="With"/>, for one language.</summary>
    public string Format(Language language, params object?[] arguments)
    {
        object? Worded(object? argument) =>
            argument switch
            {
                LocalizedText text => text.In(language),
                double number => NumberText.Format(number, NumberText.TraceDigits, language),
                _ => argument,
            };

        return string.Format(CultureInfo.InvariantCulture, In(language), Array.ConvertAll(arguments, Worded));
    }
}
