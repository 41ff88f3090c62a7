namespace TrayRules.Diagnostics;

/// <summary>Messages about a pack's approved revision.</summary>
internal static class ApprovalMessages
{
    public static readonly Message Unusable = new(
        "unusable-approval",
        "The rules count as not approved. Their approved.json cannot be used, because {0}.",
        "Restore that file from a copy, or approve the pack again.",
        "Правила считаются неутверждёнными. Файл approved.json непригоден: {0}.",
        "Восстановите его из копии или утвердите пакет заново."
    )
    {
        IsWarning = true,
    };

    public static readonly Message Edited = new(
        "edited-since-approval",
        "Edited since revision {0}: {1}: {2}.",
        "Undo the edit, or run 'trayrules test' and then 'trayrules approve'.",
        "Изменено после редакции {0}: {1}: {2}.",
        "Отмените правку или выполните «trayrules test», а затем «trayrules approve»."
    )
    {
        IsWarning = true,
    };

    public static readonly Message OtherRules = new(
        "other-revision",
        "The case must run on revision {0} of '{1}', but {2}.",
        "Use the rules of that revision, or change 'method_revision'.",
        "Задание должно считаться по редакции {0} методики «{1}», но {2}.",
        "Возьмите правила этой редакции или измените «method_revision»."
    );

    public static readonly Message Refused = new(
        "not-approved",
        "'{0}' was not approved: {1}.",
        "Write: trayrules approve DIR --revision NEW-LABEL --by NAME --reason TEXT",
        "«{0}» не утверждён: {1}.",
        "Пишите: trayrules approve ПАПКА --revision НОВОЕ-ОБОЗНАЧЕНИЕ --by ИМЯ --reason ТЕКСТ"
    );

    public static readonly Message NotOwnPack = new(
        "not-own-pack",
        "'{0}' is not in a folder of yours, so its files cannot be changed.",
        "Copy the pack to your own rules folder, and name that folder.",
        "«{0}» лежит не в вашей папке, и его файлы менять нельзя.",
        "Скопируйте пакет в свою папку правил и укажите её."
    );
}
