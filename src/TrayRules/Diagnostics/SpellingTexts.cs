namespace TrayRules.Diagnostics;

internal static class SpellingTexts
{
    public static readonly LocalizedText DidYouMean = new("Did you mean '{0}'?", "Возможно, имелось в виду «{0}».");
    public static readonly LocalizedText CyrillicLetter = new(
        "Its letter {0}, '{1}', is Cyrillic. Type '{2}' again with a Latin keyboard.",
        "Буква № {0}, «{1}», набрана кириллицей. Наберите «{2}» заново в латинской раскладке."
    );
    public static readonly LocalizedText LatinLetter = new(
        "Its letter {0}, '{1}', is Latin, but in '{2}' that letter is Cyrillic.",
        "Буква № {0}, «{1}», латинская, а в «{2}» она набрана кириллицей."
    );
    public static readonly LocalizedText Known = new("Known: {0}.", "Допустимо: {0}.");
}
