using TrayRules.Diagnostics;

namespace TrayRules.Loading.Documents;

/// <summary>The wording of changes to the rules, and of what is wrong with a pack's files.</summary>
internal static class PackDocumentTexts
{
    public static readonly LocalizedText FileInPackFolder = new(
        "the name of a file in the pack's folder",
        "имя файла в папке методики"
    );

    public static readonly LocalizedText ItemWithRow = new("{0} ({1})", "{0} ({1})");

    public static readonly LocalizedText Added = new("added: {0}", "добавлено: {0}");

    public static readonly LocalizedText Removed = new("removed; it was {0}", "удалено; было {0}");

    public static readonly LocalizedText Changed = new("{0} → {1}", "{0} → {1}");

    public static readonly LocalizedText AddedByOverlay = new("added by {0}: {1}", "добавлено надстройкой {0}: {1}");

    public static readonly LocalizedText ChangedByOverlay = new(
        "was {0}, before {1}: {2}",
        "было {0} до надстройки {1}: {2}"
    );
}
