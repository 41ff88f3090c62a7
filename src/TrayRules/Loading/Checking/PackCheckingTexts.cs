using TrayRules.Diagnostics;

namespace TrayRules.Loading.Checking;

/// <summary>The words for what a place in the rules needs, or has instead.</summary>
internal static class PackCheckingTexts
{
    public static readonly LocalizedText Number = new("a number", "число");

    public static readonly LocalizedText Text = new("text", "текст");

    public static readonly LocalizedText Condition = new("a condition", "условие");

    public static readonly LocalizedText PlainNumber = new("a plain number", "просто число");

    public static readonly LocalizedText NumberToInterpolate = new(
        "a number: text cannot be interpolated",
        "число: текст не интерполируется"
    );

    public static readonly LocalizedText UnitInQuotes = new(
        "a unit in quotes, such as 'ft3/s'",
        "единицу в кавычках, например 'ft3/s'"
    );

    public static readonly LocalizedText Input = new("an input", "исходную величину");

    public static readonly LocalizedText Check = new("a check", "проверку");

    public static readonly LocalizedText Value = new(
        "a value; for a table or a search, say which, as in table.column",
        "величину; для таблицы или перебора — какую именно: таблица.столбец"
    );

    public static readonly LocalizedText ValueOrSearch = new("a value or a search", "величину или перебор");

    public static readonly LocalizedText QuantityWithUnit = new(
        "a quantity with a unit",
        "величину с единицей измерения"
    );

    public static readonly LocalizedText QuantityOrColumn = new(
        "an input, a constant, a formula or a table's column",
        "исходную величину, константу, формулу или столбец таблицы"
    );

    public static readonly LocalizedText NumericQuantity = new(
        "an input or a formula that is a number",
        "числовую исходную величину или формулу"
    );

    public static readonly LocalizedText ScenarioOrSearch = new("a scenario or a search", "сценарий или перебор");

    public static readonly LocalizedText KeyNotVaried = new(
        "a key of the searched table that is not varied",
        "ключ перебираемой таблицы, который не варьируется"
    );

    public static readonly LocalizedText SourceOfValues = new(
        "a table with the key {0}, a list of values, or 'choices'",
        "таблицу с ключом {0}, список значений или «choices»"
    );

    public static readonly LocalizedText Arguments = new(
        "its arguments in brackets: it is a function",
        "аргументы в скобках: это функция"
    );

    public static readonly LocalizedText Series = new(
        "a table, or a search with 'keep: all' or a count to keep",
        "таблицу или перебор с «keep: all» либо с числом оставляемых вариантов"
    );

    public static readonly LocalizedText PackWithRanges = new("a pack with range_trays", "пакет с range_trays");

    public static readonly LocalizedText SearchInFixedOrder = new(
        "a search with neither 'order_by' nor 'with'",
        "перебор без «order_by» и «with»"
    );

    public static readonly LocalizedText VariedName = new(
        "one of the names that the search varies",
        "одну из величин, которые меняет перебор"
    );

    public static readonly LocalizedText PositiveOnLogAxis = new(
        "a number above zero, because the axis is logarithmic",
        "число больше нуля, так как ось логарифмическая"
    );
}
