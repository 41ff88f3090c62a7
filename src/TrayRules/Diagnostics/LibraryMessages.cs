namespace TrayRules.Diagnostics;

/// <summary>Rules on the search path that a run would otherwise pass over in silence.</summary>
internal static class LibraryMessages
{
    public static readonly Message Misnamed = new(
        "misnamed-rules",
        "This file looks like rules, but cannot be used under its name.",
        "Rename it to {0}, and keep only one such file. Windows may be hiding a .txt at its end.",
        "Файл похож на правила, но под таким именем не может быть использован.",
        "Переименуйте его в {0} и оставьте один такой файл. Windows может скрывать .txt в конце имени."
    );

    public static readonly Message Misplaced = new(
        "misplaced-pack",
        "This looks like your copy of '{0}', but {1}.",
        "A pack is a folder with a method.yaml, directly inside a rules folder. Mend it, or move it away.",
        "Это похоже на вашу копию методики «{0}», но {1}.",
        "Методика — это папка с файлом method.yaml, лежащая прямо в папке правил. Исправьте её или уберите."
    );

    public static readonly LocalizedText TooDeep = new("its folder lies too deep", "её папка вложена слишком глубоко");
    public static readonly LocalizedText NoMethodFile = new("it has no method.yaml", "в ней нет method.yaml");

    public static readonly Message UnreadRules = new(
        "unread-rules",
        "{0} looks like rules, but is not used.",
        "If it holds your edits, give it the name of the file that it replaces. If not, move it away.",
        "Файл {0} похож на правила, но не используется.",
        "Если в нём ваши правки, дайте ему имя файла, который он заменяет. Иначе уберите его."
    )
    {
        IsWarning = true,
    };

    public static readonly Message NoId = new(
        "no-method-id",
        "This pack gives no id, so it may be your copy of the method that is asked for.",
        "Add a line such as 'id: my-method', or move the folder away.",
        "В методике не указан id, поэтому она может оказаться вашей копией запрошенной методики.",
        "Добавьте строку вида «id: my-method» или уберите папку."
    );

    public static readonly Message StrayRules = new(
        "stray-rules",
        "{0} looks like rules, but is part of no pack and is not used.",
        "A pack is a folder with a method.yaml, directly inside a rules folder. "
            + "Put the file in its pack, or move it away.",
        "Файл {0} похож на правила, но не входит ни в одну методику и не используется.",
        "Методика — это папка с файлом method.yaml, лежащая прямо в папке правил. "
            + "Положите файл в его методику или уберите."
    )
    {
        IsWarning = true,
    };

    public static readonly Message OtherId = new(
        "other-method-id",
        "Your pack in {0} is not used: its id is '{1}', and '{2}' is asked for.",
        "To use it, ask for '{1}', or correct the id in its method.yaml.",
        "Ваша методика в {0} не используется: её id — «{1}», а запрошена «{2}».",
        "Чтобы использовать её, запросите «{1}» или исправьте id в её method.yaml."
    )
    {
        IsWarning = true,
    };

    public static readonly Message UnusedShared = new(
        "unused-shared-rules",
        "Your {0} is not used: '{1}' takes the file of that name from its own rules folder.",
        "To use yours, copy the pack into the same rules folder, or put your edits in an overlay.",
        "Ваш файл {0} не используется: методика «{1}» берёт одноимённый файл из своей папки правил.",
        "Чтобы использовать ваш, скопируйте методику в ту же папку правил или внесите правки в надстройку."
    )
    {
        IsWarning = true,
    };

    public static readonly Message UnusedUnit = new(
        "unused-unit",
        "Your definition of '{0}' in {1} is not used: '{2}' keeps the one in its own rules folder.",
        "Give your unit a name of its own, and type that name.",
        "Ваше определение «{0}» в {1} не используется: методика «{2}» берёт его из своей папки правил.",
        "Дайте своей единице другое имя и указывайте его."
    )
    {
        IsWarning = true,
    };

    public static readonly Message AddedRow = new(
        "added-row",
        "An overlay adds the row {1} to {0}, and changes none of its rows.",
        "If you meant to change a row, correct the key and its unit. If not, add 'new: true' to the row.",
        "Надстройка добавляет в {0} строку {1} и не меняет имеющихся.",
        "Если нужно было изменить строку, исправьте ключ и его единицу. Иначе добавьте в строку «new: true»."
    )
    {
        IsWarning = true,
    };

    public static readonly Message HiddenPack = new(
        "hidden-pack",
        "The method '{0}' is taken from {1}, and your other copy in {2} is not used.",
        "Remove one of them, or give it another id.",
        "Методика «{0}» взята из {1}, а другая ваша копия в {2} не используется.",
        "Уберите одну из них или измените её id."
    )
    {
        IsWarning = true,
    };
}
