using TrayRules.Diagnostics;

namespace TrayRules.Sheets;

/// <summary>The wording of a file's account and of its warnings.</summary>
internal static class SheetTexts
{
    public static readonly LocalizedText Column = new("column {0}", "столбец {0}");
    public static readonly LocalizedText Row = new("row {0}", "строка {0}");
    public static readonly LocalizedText RowsFrom = new("the table from row {0}", "таблица со строки {0}");
    public static readonly LocalizedText MoreCells = new("more cells", "другие ячейки");
    public static readonly LocalizedText Quoted = new("'{0}'", "«{0}»");
    public static readonly LocalizedText PlaceAndText = new("{1} '{0}'", "{1} «{0}»");
    public static readonly LocalizedText Or = new(" or ", " или ");
    public static readonly LocalizedText AndMore = new("{0}; and {1} more", "{0}; и ещё {1}");

    public static readonly LocalizedText NotRead = new(
        "Not read: {0}, because {1}.",
        "Не прочитано: {0}, так как {1}."
    );

    public static readonly LocalizedText NumbersNotRead = new(
        "The file has numbers that were not read: {0}.",
        "В файле есть непрочитанные числа: {0}."
    );

    public static readonly LocalizedText MayBeInput = new(
        "Not read: {0}, because {1}. It may be {2}, which the run takes from the case or a default.",
        "Не прочитано: {0}, так как {1}. Возможно, это {2}; в расчёте это значение берётся из задания или по умолчанию."
    );

    public static readonly LocalizedText MapOrIgnore = new(
        "If so, add --map \"{0}={1}\"; if not, --map \"{0}=ignore\". A case can hold these under 'map:'.",
        "Если так, добавьте --map \"{0}={1}\"; если нет — --map \"{0}=ignore\". В задании это пишут в «map:»."
    );

    public static readonly LocalizedText MapOrIgnoreAny = new(
        "If one is an input, say so with --map \"HEADER=INPUT\"; --map \"HEADER=ignore\" ends this warning for it.",
        "Если это исходные данные, укажите --map \"ЗАГОЛОВОК=ВЕЛИЧИНА\"; "
            + "--map \"ЗАГОЛОВОК=ignore\" снимает предупреждение."
    );

    public static readonly LocalizedText MendOrIgnore = new(
        "If it belongs in the run, mend it in the file; if not, add --map \"{0}=ignore\".",
        "Если это нужно в расчёте, исправьте файл; если нет — добавьте --map \"{0}=ignore\"."
    );

    public static readonly LocalizedText CheckTheCase = new(
        "Check that the case holds the values that you mean.",
        "Проверьте, что в задании указаны нужные значения."
    );

    public static readonly LocalizedText UnitInText = new(
        "The file's text in {0} mentions {1}. But {2} has no unit of its own, and was read in {3}.",
        "В тексте файла ({0}) упомянуто {1}. Но у {2} своей единицы нет, и принято {3}."
    );

    public static readonly LocalizedText PutUnitInHeader = new(
        "Put its unit in its header.",
        "Укажите единицу в его заголовке."
    );

    public static readonly LocalizedText UnprovenDecimal = new(
        "'{0}' and numbers like it were read as decimals, "
            + "but nothing in the file shows that the point does not mark thousands.",
        "«{0}» и подобные числа прочитаны как дробные, но по файлу не видно, что точка не отделяет тысячи."
    );

    public static readonly LocalizedText UnprovenThousands = new(
        "In '{0}' and numbers like it the point was read as marking thousands, "
            + "because the file's decimals have commas.",
        "В «{0}» и подобных числах точка прочитана как разделитель тысяч, "
            + "так как дробную часть в файле отделяет запятая."
    );

    public static readonly LocalizedText ProveThousands = new(
        "If it is a decimal point, write a comma there too.",
        "Если это десятичная точка, замените её запятой."
    );

    public static readonly LocalizedText ProveDecimal = new(
        "If it marks thousands, save the numbers without it.",
        "Если она отделяет тысячи, сохраните числа без неё."
    );
}
