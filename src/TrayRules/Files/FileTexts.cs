using TrayRules.Diagnostics;

namespace TrayRules.Files;

/// <summary>The wording of what is wrong with a file or with its YAML.</summary>
internal static class FileTexts
{
    public static readonly LocalizedText DoesNotExist = new("it does not exist", "его не существует");

    public static readonly LocalizedText IsFolder = new("it is a folder", "это папка");

    public static readonly LocalizedText ExistsAlready = new("it exists already", "он уже существует");

    public static readonly LocalizedText IsNotEarlierOutput = new(
        "it exists and is not an earlier output of this kind. Add --force to replace it",
        "он уже существует и не является прежним результатом того же вида. Добавьте --force, чтобы заменить его"
    );

    public static readonly LocalizedText IsReadOnly = new("it is read-only", "он доступен только для чтения");

    public static readonly LocalizedText IsHeldOpen = new(
        "it is open in another program, such as Excel. Close it there and run again",
        "он открыт в другой программе, например в Excel. Закройте его там и повторите"
    );

    public static readonly LocalizedText FolderDoesNotExist = new(
        "its folder does not exist",
        "его папки не существует"
    );

    public static readonly LocalizedText UsedByCommand = new(
        "this command uses it for something else",
        "он уже используется в этой команде"
    );

    public static readonly LocalizedText EncodingName = new(
        "the name of an encoding, such as windows-1250, cp866, koi8-r or utf-8",
        "имя кодировки, например windows-1250, cp866, koi8-r или utf-8"
    );

    public static readonly LocalizedText UnclosedBracket = new(
        "a bracket or a quote near here is not closed.",
        "рядом не закрыта скобка или кавычка."
    );

    public static readonly LocalizedText SecondDocument = new(
        "a second document starts here.",
        "здесь начинается второй документ."
    );

    public static readonly LocalizedText AliasWithoutAnchor = new(
        "this alias has no anchor before it.",
        "перед этой ссылкой нет якоря."
    );

    public static readonly LocalizedText KeyIsNotText = new(
        "a key must be plain text.",
        "ключ должен быть простым текстом."
    );

    public static readonly LocalizedText NameValuePairs = new(
        "'name: value' pairs, with a space after each colon",
        "пары «имя: значение» с пробелом после двоеточия"
    );

    public static readonly LocalizedText OneValue = new(
        "one value; put it in quotes if it starts with [ or {",
        "одно значение; если оно начинается с [ или {, возьмите его в кавычки"
    );

    public static readonly LocalizedText OneOf = new("one of {0}", "одно из значений {0}");

    public static readonly LocalizedText AllowedKeys = new(
        "Check its indentation. The keys here are: {0}.",
        "Проверьте отступ. Здесь допустимы ключи: {0}."
    );
}
