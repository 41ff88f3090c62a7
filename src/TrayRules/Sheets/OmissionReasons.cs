using TrayRules.Diagnostics;

namespace TrayRules.Sheets;

/// <summary>Every reason for leaving something out (docs/sheets-and-batches.md lists the codes).</summary>
internal static class OmissionReasons
{
    public static readonly OmissionReason UnknownHeader = new(
        "unknown-header",
        Alarm.IfNumbers,
        new("its header names nothing that the method takes", "его заголовок не называет ничего из нужного методике")
    )
    {
        IsBrief = true,
    };

    public static readonly OmissionReason NoHeader = new(
        "no-header",
        Alarm.IfNumbers,
        new("it has no header", "у него нет заголовка")
    );

    public static readonly OmissionReason Ignored = new(
        "ignored",
        Alarm.Never,
        new("the map says to ignore it", "так указано в сопоставлении (map)")
    );

    public static readonly OmissionReason Text = new(
        "text",
        Alarm.IfNumbers,
        new("it stands outside the table", "это текст вне таблицы")
    )
    {
        IsProse = true,
    };

    public static readonly OmissionReason Ruling = new(
        "ruling",
        Alarm.Never,
        new("it is only a ruled line or a setting for Excel", "это только линия или настройка для Excel")
    );

    public static readonly OmissionReason Note = new(
        "note",
        Alarm.IfNumbers,
        new("it is a note or a heading", "это примечание или подзаголовок")
    )
    {
        IsProse = true,
    };

    public static readonly OmissionReason Comment = new(
        "comment",
        Alarm.IfNumbers,
        new("it starts with '# ', as a comment does", "это комментарий: строка начинается с «# »")
    )
    {
        IsProse = true,
    };

    public static readonly OmissionReason Total = new(
        "total",
        Alarm.IfNumbers,
        new("it is a total, an average or the like", "это итог, среднее или подобная величина")
    );

    public static readonly OmissionReason ColumnNumbers = new(
        "column-numbers",
        Alarm.IfNumbers,
        new("it numbers the columns", "это нумерация столбцов")
    );

    public static readonly OmissionReason RowNumbers = new(
        "row-numbers",
        Alarm.Never,
        new("it numbers the rows", "это нумерация строк")
    );

    public static readonly OmissionReason NoValues = new(
        "no-values",
        Alarm.Always,
        new("it has a name but no values", "есть имя, но нет значений")
    );

    public static readonly OmissionReason OutsideTable = new(
        "outside-table",
        Alarm.IfNumbers,
        new("it is a value outside the table", "это значение вне таблицы")
    );

    public static readonly OmissionReason OtherTable = new(
        "other-table",
        Alarm.IfNumbers,
        new("it belongs to another table, which gives no sections", "это часть другой таблицы, в которой нет сечений")
    );

    public static readonly OmissionReason NoPartner = new(
        "no-partner",
        Alarm.Always,
        new("no section of the table of loads has its name", "в таблице нагрузок нет сечения с таким именем")
    );

    public static readonly OmissionReason Twin = new(
        "twin",
        Alarm.IfNumbers,
        new("another header gives the same input", "ту же величину задаёт другой заголовок")
    );

    public static readonly OmissionReason Doubtful = new(
        "doubtful",
        Alarm.IfNumbers,
        new("it is not certain what it holds", "неясно, что именно в нём записано")
    );

    public static readonly OmissionReason OtherStages = new(
        "other-stages",
        Alarm.Never,
        new("only other stages were asked for", "запрошены только другие ступени")
    );

    public static readonly OmissionReason OtherWorksheet = new(
        "other-worksheet",
        Alarm.IfNumbers,
        new("the sections were taken from another worksheet", "сечения взяты с другого листа")
    );

    public static readonly OmissionReason HiddenWorksheet = new(
        "hidden-worksheet",
        Alarm.Never,
        new("it is hidden", "он скрыт")
    );

    public static readonly OmissionReason NotChosen = new(
        "not-chosen",
        Alarm.Never,
        new("another one was chosen", "выбрано другое")
    );

    public static readonly OmissionReason NotUsed = new(
        "not-used",
        Alarm.Never,
        new("the method does not use it", "методика это не использует")
    )
    {
        IsBrief = true,
    };

    public static OmissionReason BadUnit(LocalizedText cause) => new("bad-unit", Alarm.IfNumbers, cause);

    public static OmissionReason NotATray(LocalizedText cause) => new("not-a-tray", Alarm.Never, cause);

    public static OmissionReason GivenInCase(LocalizedText cause) => new("given-in-case", Alarm.Never, cause);

    public static OmissionReason UnusedGeometry(LocalizedText cause) => new("unused-geometry", Alarm.Never, cause);
}
