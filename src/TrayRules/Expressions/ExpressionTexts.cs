using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>The words for values, and the advice on expressions that cannot be read.</summary>
internal static class ExpressionTexts
{
    public static readonly LocalizedText True = new("true", "да");

    public static readonly LocalizedText False = new("false", "нет");

    public static readonly LocalizedText TheEnd = new("the end", "конец");

    // Signs that the language does not have

    public static readonly LocalizedText NoPercentSign = new(
        "Write a share as a number: 0.1 for 10 %.",
        "Запишите долю числом: 0.1 вместо 10 %."
    );

    public static readonly LocalizedText NoFactorial = new(
        "There is no factorial; to negate a condition write 'not'.",
        "Факториала нет; отрицание пишется как «not»."
    );

    public static readonly LocalizedText WriteAndOr = new("Write 'and' or 'or'.", "Пишите «and» или «or».");

    public static readonly LocalizedText WriteCases = new(
        "Write a branch as 'cases'.",
        "Ветвление записывается через «cases»."
    );

    public static readonly LocalizedText WritePowerOrRoot = new(
        "Write x^2, x^3 or sqrt(x).",
        "Пишите x^2, x^3 или sqrt(x)."
    );

    public static readonly LocalizedText CloseQuote = new("Close the quote.", "Закройте кавычку.");

    public static readonly LocalizedText NoSemicolon = new(
        "Part arguments with commas, and write decimals with a point.",
        "Аргументы разделяются запятой, дроби пишутся с точкой."
    );

    public static readonly LocalizedText AllowedSigns = new(
        "Use + - * / ^, comparisons and round brackets.",
        "Допустимы + - * / ^, сравнения и круглые скобки."
    );

    // Grammar

    public static readonly LocalizedText OperandExpected = new(
        "A number, a name or a bracket belongs here.",
        "Здесь должно быть число, имя или скобка."
    );

    public static readonly LocalizedText SignExpected = new(
        "A sign is missing before it; to multiply, write *.",
        "Перед ним пропущен знак; умножение пишется через *."
    );

    public static readonly LocalizedText PowerOfPower = new(
        "A power of a power needs brackets: (a^b)^c or a^(b^c).",
        "Степень степени требует скобок: (a^b)^c или a^(b^c)."
    );

    public static readonly LocalizedText BracketNotOpened = new(
        "This bracket was never opened.",
        "Эта скобка не была открыта."
    );

    public static readonly LocalizedText BracketNotClosed = new("Close this bracket.", "Закройте эту скобку.");

    public static readonly LocalizedText AddBrackets = new("Add brackets.", "Расставьте скобки.");

    public static readonly LocalizedText NoDecimalComma = new(
        "In a formula a decimal takes a point: 0.5. A comma only parts a function's arguments.",
        "В формуле дробь пишется с точкой: 0.5. Запятая лишь разделяет аргументы функции."
    );

    public static readonly LocalizedText WriteFiniteNumber = new(
        "Write a finite number, such as 2.5 or 1.8e-5.",
        "Запишите конечное число, например 2.5 или 1.8e-5."
    );

    public static readonly LocalizedText ChainRunsOneWay = new(
        "A chain of comparisons runs one way, as in 10 <= x <= 20. Join others with 'and'.",
        "Цепочка сравнений идёт в одну сторону: 10 <= x <= 20. Остальные соединяйте через «and»."
    );

    // Functions

    public static readonly LocalizedText ExactCount = LocalizedText.Same("{0}");

    public static readonly LocalizedText LeastCount = new("at least {0}", "не менее {0}");

    public static readonly LocalizedText EitherCount = new("{0} or {1}", "{0} или {1}");

    public static readonly LocalizedText NameLogarithmBase = new(
        "Write ln or log10, so that the base is plain.",
        "Пишите ln или log10, чтобы основание было очевидно."
    );

    public static readonly LocalizedText WritePowerWithSign = new(
        "Write a power as a^b.",
        "Степень записывается как a^b."
    );

    public static readonly LocalizedText KnownFunctions = new(
        "To multiply, write *. The functions are {0}.",
        "Умножение пишется через *. Есть функции {0}."
    );

    public static readonly LocalizedText WhatTotalsTake = new(
        "a table, a search or 'sections', and then one value, as in sum(feeds, feeds.flow). "
            + "For anything longer, define a formula. To compare a few values, use min or max",
        "таблицу, перебор или «sections», а затем одну величину, например sum(feeds, feeds.flow). "
            + "Для выражения заведите формулу. Чтобы сравнить несколько значений, используйте min или max"
    );

    public static readonly LocalizedText NothingToCompare = new(
        "{0} has no value to choose from.",
        "В {0} нет ни одного значения."
    );
}
