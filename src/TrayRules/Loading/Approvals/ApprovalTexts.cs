using TrayRules.Diagnostics;

namespace TrayRules.Loading.Approvals;

internal static class ApprovalTexts
{
    public static readonly LocalizedText Unedited = new(
        "Revision {0}, approved by {1} on {2}",
        "Редакция {0}, утверждена {2}: {1}"
    );

    public static readonly LocalizedText Edited = new(
        "NOT APPROVED: {3} edit(s) since revision {0} ({1}, {2})",
        "НЕ УТВЕРЖДЕНО: правок после редакции {0} ({1}, {2}) — {3}"
    );

    public static readonly LocalizedText Forced = new(
        "{0}; FORCED: its tests failed",
        "{0}; ПРИНУДИТЕЛЬНО: тесты не пройдены"
    );

    public static readonly LocalizedText TestsFail = new(
        "it does not pass 'trayrules test'. Correct the rules or the examples, or add --force, which every result then states",
        "он не проходит «trayrules test». Исправьте правила или примеры либо добавьте --force: это будет указано в каждом результате"
    );

    public static readonly LocalizedText Order = new("order", "порядок");

    public static readonly LocalizedText NotOurs = new(
        "it is not as 'approve' writes it",
        "его записала не команда «approve»"
    );

    public static readonly LocalizedText Altered = new(
        "it has been changed since 'approve' wrote it",
        "он изменён после того, как его записала команда «approve»"
    );

    public static readonly LocalizedText RulesDoNotLoad = new(
        "the rules cannot be compared with it: {0}",
        "правила не удаётся с ним сравнить: {0}"
    );

    public static readonly LocalizedText NoRevision = new(
        "the pack has no approved revision",
        "у пакета нет утверждённой редакции"
    );

    public static readonly LocalizedText OtherRevision = new("the pack has revision {0}", "у пакета редакция {0}");

    public static readonly LocalizedText HasEdits = new(
        "the pack has {0} edit(s) since, the first of them {1}",
        "после неё в пакете есть правки ({0}), первая — {1}"
    );

    public static readonly LocalizedText ForeignOverlay = new(
        "the overlay {0}, which the case does not name, changes the rules",
        "правила меняет надстройка {0}, не названная в задании"
    );

    public static readonly LocalizedText NeedsOneLine = new(
        "the revision, the approver and the reason must each be one line that is not empty",
        "редакция, утверждающий и причина должны быть непустыми и занимать по одной строке"
    );

    public static readonly LocalizedText LabelUsed = new(
        "the label {0} has been used already, and must go on meaning those rules",
        "обозначение {0} уже использовано и должно означать прежние правила"
    );

    public static readonly LocalizedText HasAttachments = new(
        "overlays and replaced tables are not a part of a pack",
        "надстройки и заменённые таблицы не входят в пакет"
    );
}
