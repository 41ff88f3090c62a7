using TrayRules.Diagnostics;

namespace TrayRules.Web;

/// <summary>The wording of the workbench's refusals.</summary>
internal static class ApiTexts
{
    public const string Refused = "refused";

    // Starting the server

    public static readonly Message NoSuchPort = new(
        Refused,
        "There is no such port.",
        "Give a number from 1 to 65535.",
        "Такого порта нет.",
        "Укажите число от 1 до 65535."
    );

    public static readonly Message PortInUse = new(
        Refused,
        "Port {0} is in use, or not allowed.",
        "Choose another, or leave --port out.",
        "Порт {0} занят или недоступен.",
        "Выберите другой или не указывайте --port."
    );

    public static readonly Message InvalidTokenCharacter = new(
        Refused,
        "The token contains a space, a control character or a non-ASCII character.",
        "Use only ASCII letters, digits and punctuation, or unset the variable to get a random token.",
        "Токен содержит пробел, управляющий символ или символ не из ASCII.",
        "Используйте только латинские буквы, цифры и знаки ASCII или удалите переменную: токен будет случайным."
    );

    // The body of a 401 response

    public static readonly LocalizedText TokenRequired = new(
        "The token is missing or invalid. Open the address that 'trayrules serve' printed, including its token.",
        "Токен не указан или неверен. Откройте адрес, который вывела команда «trayrules serve», вместе с токеном."
    );

    // Cases that the page does not take

    public static readonly Message CaseNamesFiles = new(
        Refused,
        "The case names other files, which the page may not open.",
        "Send their content under 'files'.",
        "Задание ссылается на другие файлы, а страница не может их открывать.",
        "Передайте их содержимое в «files»."
    );

    public static readonly Message CaseNamesRevision = new(
        Refused,
        "The case must run on revision {0}, and the form cannot keep that condition.",
        "Take 'method_revision' out of it, and check the revision beside the verdict; or run it on the command line.",
        "Задание должно считаться по редакции {0}, а форма не может сохранить это условие.",
        "Уберите из него «method_revision» и сверьте редакцию рядом с заключением либо считайте в командной строке."
    );

    public static readonly Message TooManySections = new(
        Refused,
        "The workbench takes up to {0} sections.",
        "Split the file, or run it on the command line, which takes any number.",
        "На странице может быть не более {0} сечений.",
        "Разделите файл или считайте в командной строке: там число сечений не ограничено."
    );

    // Requests that give no result, and the causes

    public static readonly Message NoResult = new(
        Refused,
        "{0}",
        "Try a smaller case or file, or run this one on the command line.",
        "{0}",
        "Возьмите задание или файл поменьше либо считайте в командной строке."
    );

    public static readonly LocalizedText RequestTooLarge = new(
        "The request is larger than {0} MB.",
        "Запрос больше {0} МБ."
    );

    public static readonly LocalizedText TookTooLong = new(
        "The calculation took more than {0} s.",
        "Расчёт занял более {0} с."
    );

    public static readonly LocalizedText UnexpectedFailure = new(
        "The workbench gave no result: {0}",
        "Результат не получен: {0}"
    );

    public static readonly LocalizedText InEdits = new(
        "In your edits of coefficients or formulas",
        "В ваших правках коэффициентов или формул"
    );

    public static readonly LocalizedText MoreFaults = new("And {0} more.", "И ещё {0}.");

    // Malformed requests, and the causes. Only programmers see these causes, so they are in English.

    public static readonly Message MalformedRequest = new(
        Refused,
        "{0}",
        "See the API in docs/workbench.md.",
        "{0}",
        "Описание API — в docs/workbench.md."
    );

    public const string BodyIsNotObject = "The body must be an object.";
    public const string CaseIsNotObject = "'case' must be an object.";
    public const string OverlayIsNotObject = "'overlay' must be an object.";
    public const string NoOverlay = "The request has no 'overlay'.";
    public const string ContentIsNotBase64 = "'content' must be in Base64.";
    public const string BadImportToken = "'imported' must be what /api/import gave.";
    public const string NoComparison = "The request has no 'comparison'.";
    public const string FileIsNull = "Each file must have 'name' and 'content'.";

    public static string BadMember(string name, string? path) => $"'{name}' does not have the right form, at {path}.";

    public static string NoSuchDownload(string kind) => $"There is no download '{kind}'.";

    // Answers in plain text, to requests that the page itself never sends

    public const string ForeignRequest = "The workbench answers only its own page, at the address that it printed.";
    public const string BodyIsNotJson = "Send JSON, with Content-Type: application/json.";

    // A note in the account of a dropped file

    public static readonly LocalizedText SectionsEdited = new(
        "the sections have been edited on the page since they were read",
        "после чтения файла сечения изменены на странице"
    );
}
