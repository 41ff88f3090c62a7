using TrayRules.Diagnostics;

namespace TrayRules.Loading.Reading;

/// <summary>The wording of what is wrong with a pack's items and tables, and of its errata.</summary>
internal static class PackReadingTexts
{
    public static readonly LocalizedText ThePack = new("the pack", "методика");

    public static readonly LocalizedText Erratum = new(
        "Printed: {0}. Used: {1}. {2}",
        "Напечатано: {0}. Принято: {1}. {2}"
    );

    public static readonly LocalizedText DefaultOrFallback = new(
        "either 'default' or 'fallback'",
        "либо «default», либо «fallback»"
    );

    public static readonly LocalizedText OneFormulaBody = new(
        "only one of 'value', 'cases' and 'solve' with 'between'",
        "что-то одно: «value», «cases» или «solve» с «between»"
    );

    public static readonly LocalizedText Equation = new(
        "an equation, such as x^3 + x == y",
        "уравнение, например x^3 + x == y"
    );

    public static readonly LocalizedText BoundsOfRoot = new(
        "'between: [low, high]' around the root",
        "«between: [от, до]» — границы корня"
    );

    public static readonly LocalizedText WhenOrOtherwise = new(
        "'when' with 'value', or 'otherwise' alone",
        "«when» вместе с «value» либо один «otherwise»"
    );

    public static readonly LocalizedText HowManyToKeep = new(
        "first, all, nearest or a count",
        "first, all, nearest или число"
    );

    public static readonly LocalizedText InOrAdopt = new("either 'in' or 'adopt'", "либо «in», либо «adopt»");

    public static readonly LocalizedText OneCommonName = new(
        "one name in 'common' and at most one in 'each'",
        "одно имя в «common» и не более одного в «each»"
    );

    public static readonly LocalizedText PointCount = new(
        "a whole number from {0} to {1}",
        "целое число от {0} до {1}"
    );

    public static readonly LocalizedText CurveOrUprightLine = new(
        "either 'y' for a curve or 'x' for an upright line",
        "либо «y» для кривой, либо «x» для вертикали"
    );

    public static readonly LocalizedText TableWithKey = new("a table with the key {0}", "таблицу с ключом {0}");

    public static readonly LocalizedText AtLeastOneKey = new(
        "at least one key, as in 'match: {tray_type: exact}'",
        "хотя бы один ключ, например «match: {tray_type: exact}»"
    );

    public static readonly LocalizedText KeysAreQuantities = new(
        "A table's keys are inputs, constants or formulas.",
        "Ключи таблицы — это исходные величины, константы или формулы."
    );

    public static readonly LocalizedText ExactMatch = new(
        "'exact', because this key is a word",
        "«exact»: этот ключ — слово"
    );

    public static readonly LocalizedText RowsOrFile = new("either 'rows' or 'file'", "либо «rows», либо «file»");

    public static readonly LocalizedText OneKeyAcross = new(
        "one key of 'match' and its values",
        "один ключ из «match» и его значения"
    );

    public static readonly LocalizedText RowOfTable = new("a row of {0}", "строка таблицы {0}");

    public static readonly LocalizedText AtLeastOneRow = new("at least one row", "хотя бы одну строку");

    public static readonly LocalizedText ValuesAcross = new(
        "{0} values, one for each value of {1}",
        "{0} значений — по одному на каждое значение {1}"
    );

    public static readonly LocalizedText CellPlace = new("{0}, row {1}, column {2}", "Строка {1}, столбец {2}");

    public static readonly LocalizedText EmptyFile = new("The file is empty.", "Файл пуст.");

    public static readonly LocalizedText NoRows = new(
        "There are no rows under the header.",
        "Под заголовком нет строк."
    );

    public static readonly LocalizedText EmptyCell = new("{0}: the cell is empty.", "{0}: ячейка пуста.");

    public static readonly LocalizedText NoColumn = new(
        "Row {0} has no column {1}. If it has another header, use --map \"HEADER={1}\".",
        "В строке {0} нет столбца {2}. Если он назван иначе, укажите --map \"ЗАГОЛОВОК={1}\"."
    );

    public static readonly LocalizedText AmbiguousColumn = new(
        "Row {0} names the column {1} ambiguously.",
        "В строке {0} столбец {1} назван неоднозначно."
    );

    public static readonly LocalizedText TooManyCells = new(
        "Row {0} has more cells than the header; a decimal comma may have split one.",
        "В строке {0} больше ячеек, чем в заголовке; возможно, число разделила запятая."
    );

    public static readonly LocalizedText LeastAndGreatest = new(
        "the least and the greatest value, as [1.5, 4]",
        "наименьшее и наибольшее значения, например [1.5, 4]"
    );

    public static readonly LocalizedText OutsideFittedRange = new(
        "{0} ({1}) is {2}, outside the range of the data: {3} was fitted {4}.",
        "{0} = {2}, вне диапазона измерений: коэффициенты в {3} подобраны {4}."
    );

    public static readonly LocalizedText FromTo = new("from {0} to {1}", "при значениях от {0} до {1}");

    public static readonly LocalizedText OnlyAt = new("only at {0}", "только при {0}");

    public static readonly LocalizedText NearestMiss = new("Nearest miss", "Ближайший вариант");

    public static readonly LocalizedText NotBuiltIn = new(
        "your function otherwise: this one is built in",
        "для функции другое имя: это уже занято встроенной"
    );

    public static readonly LocalizedText ArgumentName = new(
        "the argument with letters, digits and _",
        "имя аргумента из букв, цифр и _"
    );

    public static readonly LocalizedText Points = new(
        "two or more points, as [[1, 0.5], [10, 0.2]]; or the name of a table or a search, with both x and y",
        "две или больше точек, например [[1, 0.5], [10, 0.2]], или имя таблицы либо перебора вместе с x и y"
    );

    public static readonly LocalizedText TheColumn = new("The column", "Колонна");
}
