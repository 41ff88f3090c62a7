namespace TrayRules.Diagnostics;

/// <summary>Faults in a pack, found when it is loaded or while it runs.</summary>
internal static class RuleMessages
{
    public static readonly Message NewerFormat = new(
        "unsupported-format",
        "Format '{0}' is not one that this release reads.",
        "Write 'format: {1}', or install a newer TrayRules.",
        "Эта версия не читает формат «{0}».",
        "Укажите «format: {1}» или установите более новую версию TrayRules."
    );

    public static readonly Message DuplicateMethod = new(
        "duplicate-method",
        "The folders {1} and {2} both hold the method '{0}'.",
        "Give one of them another id, or move it away.",
        "Методика «{0}» есть и в папке {1}, и в папке {2}.",
        "Измените id одной из них или уберите её."
    );

    public static readonly Message UnknownInclude = new(
        "unknown-include",
        "There are no shared rules '{0}'.",
        "{1} Shared rules are the files in a rules folder's shared/.",
        "Общие правила «{0}» не найдены.",
        "{1} Общие правила — это файлы в папке shared/."
    );

    public static readonly Message BadName = new(
        "bad-name",
        "'{0}' cannot be a name.",
        "Use letters, digits and _, start with a letter, and avoid {1}.",
        "«{0}» не может быть именем.",
        "Используйте буквы, цифры и _, начинайте с буквы; заняты имена {1}."
    );

    public static readonly Message UnknownName = new(
        "unknown-name",
        "'{0}' is not defined.",
        "{1} Correct the name, or define it.",
        "«{0}» не определено.",
        "{1} Исправьте имя или определите его."
    );

    public static readonly Message WrongKind = new(
        "wrong-kind",
        "'{0}' cannot be used here.",
        "Name {1}.",
        "«{0}» здесь использовать нельзя.",
        "Укажите {1}."
    );

    public static readonly Message Cycle = new(
        "cycle",
        "'{0}' depends on itself: {1}.",
        "Break the circle; for an implicit equation use 'solve'.",
        "«{0}» зависит от самого себя: {1}.",
        "Разорвите цикл; для неявного уравнения используйте «solve»."
    );

    public static readonly Message TooLarge = new(
        "pack-too-large",
        "The pack is past a limit: {0} items, {1} steps in a workflow, or a chain of {2} dependencies.",
        "Split or simplify it.",
        "Превышен предел: {0} элементов, {1} шагов в расчёте или цепочка из {2} зависимостей.",
        "Разделите или упростите методику."
    );

    public static readonly Message NoOtherwise = new(
        "no-otherwise",
        "The cases of '{0}' do not end in one 'otherwise'.",
        "Make '- otherwise: ...' the last case, so that some case always applies.",
        "Варианты «{0}» не заканчиваются единственным «otherwise».",
        "Сделайте «- otherwise: ...» последним вариантом."
    );

    public static readonly Message DuplicateRow = new(
        "duplicate-row",
        "The table {0} has two rows for {1}; the first is at {2}.",
        "Remove one of them.",
        "В таблице {0} две строки для {1}; первая — {2}.",
        "Удалите одну из них."
    );

    public static readonly Message Syntax = new(
        "expression-syntax",
        "The expression cannot be read at '{0}'.",
        "{1}",
        "Выражение не читается в месте «{0}».",
        "{1}"
    );

    public static readonly Message ExpressionTooLong = new(
        "expression-too-long",
        "The expression is past a limit: {0} characters, {1} names, numbers and signs, or {2} nested brackets.",
        "Split it into named formulas.",
        "Выражение превышает предел: {0} символов, {1} имён, чисел и знаков или {2} вложенных скобок.",
        "Разбейте его на именованные формулы."
    );

    public static readonly Message UnknownFunction = new(
        "unknown-function",
        "There is no function '{0}'.",
        "{1}",
        "Функции «{0}» нет.",
        "{1}"
    );

    public static readonly Message Arity = new(
        "wrong-argument-count",
        "{0}() is given {1} argument(s).",
        "Give it {2}. Decimals take a point: 0.5.",
        "Число аргументов {0}(): {1}.",
        "Нужно: {2}. Дроби пишутся с точкой: 0.5."
    );

    public static readonly Message WrongType = new(
        "wrong-type",
        "'{0}' is {1}.",
        "Write {2} here.",
        "«{0}» — это {1}.",
        "Здесь нужно {2}."
    );

    public static readonly Message UnitMismatch = new(
        "unit-mismatch",
        "'{0}' is in {1}, but stands where the unit is {2}.",
        "Nothing is converted inside a formula: write in_unit(name, '{2}').",
        "«{0}» выражено в {1}, а здесь нужны {2}.",
        "Внутри формулы единицы не переводятся: пишите in_unit(имя, '{2}')."
    );

    public static readonly Message NotFinite = new(
        "not-finite",
        "{0}: {1} is {2}, which is not a finite number.",
        "Check these values and the inputs behind them, or guard the formula with a case.",
        "{0}: {1} — это {2}, результат не является конечным числом.",
        "Проверьте эти величины и исходные данные или добавьте в формулу условие."
    );

    public static readonly Message NoRoot = new(
        "no-root",
        "{0}: no root was found between {1} and {2}: the same side of the equation is the greater at both ends.",
        "Check the inputs, or change 'between' so that the two sides cross exactly once.",
        "{0}: корень между {1} и {2} не найден: на обоих концах больше одна и та же часть уравнения.",
        "Проверьте исходные данные или измените «between» так, чтобы части уравнения пересекались ровно один раз."
    );

    public static readonly Message JumpForRoot = new(
        "no-root",
        "{0}: the two sides of the equation jump past each other at {1}, and are not equal there.",
        "Check the inputs. A formula or a table in the equation has a step or a pole there: remove it, or leave it "
            + "out of 'between'.",
        "{0}: при {1} части уравнения меняются местами скачком и не равны друг другу.",
        "Проверьте исходные данные. Формула или таблица в уравнении имеет здесь разрыв: устраните его или исключите "
            + "из «between»."
    );

    public static readonly Message NoJointRoot = new(
        "no-root",
        "The equations have no single solution that could be found with {0}.",
        "Check the inputs, and that no equation repeats the others. Set each 'between' closely around the solution.",
        "Не найдено единственного решения системы уравнений при {0}.",
        "Проверьте исходные данные и то, что уравнения не повторяют друг друга. Задайте «between» ближе к решению."
    );

    public static readonly Message NameTakenByOverlay = new(
        "name-taken-by-overlay",
        "The overlay adds '{0}', and the pack has since gained an item of that name. The pack's is now called '{1}'.",
        "Nothing has changed in the results. To use the pack's item, rename the overlay's.",
        "Надстройка добавляет «{0}», а в пакете с тех пор появилась величина с тем же именем. "
            + "Теперь она называется «{1}».",
        "Результаты не изменились. Чтобы пользоваться величиной пакета, переименуйте свою."
    )
    {
        IsWarning = true,
    };

    public static readonly Message Unexpected = new(
        "unexpected-result",
        "Section {0}: {1} is {2}, but the example expects {3}.",
        "If the rules were meant to change, update the example and its source.",
        "Сечение {0}: {1} = {2}, а в примере ожидается {3}.",
        "Если правила изменены намеренно, обновите пример и его источник."
    );

    public static readonly Message OtherMethod = new(
        "overlay-for-other-method",
        "This overlay is for '{0}', but the method is '{1}'.",
        "Correct the 'overlay:' line, or leave this overlay out.",
        "Эта надстройка — для «{0}», а методика — «{1}».",
        "Исправьте строку «overlay:» или не подключайте эту надстройку."
    );

    public static readonly Message FittedWithOtherRules = new(
        "fitted-with-other-rules",
        "{0} was fitted together with {1}, which this run does not use. Its values may not hold alone.",
        "Add that file, or fit again without it. If it was only renamed, correct 'fitted_with'.",
        "{0} подобрана вместе с {1}, а в этом расчёте такого файла нет. Без него значения могут быть неверны.",
        "Подключите этот файл или повторите подбор без него. Если он лишь переименован, исправьте «fitted_with»."
    )
    {
        IsWarning = true,
    };

    public static readonly Message NothingToChange = new(
        "nothing-to-change",
        "The pack has no '{0}' under '{1}' to change.",
        "{2} To add one, write it in full with 'new: true'.",
        "В разделе «{1}» методики нет «{0}», менять нечего.",
        "{2} Чтобы добавить, опишите элемент полностью с «new: true»."
    );

    public static readonly Message NearRow = new(
        "near-row",
        "The table {0} has no row for {1}. Did you mean {2}?",
        "Correct the key; or, to add a row, give it 'new: true'.",
        "В таблице {0} нет строки для {1}. Возможно, имелось в виду {2}.",
        "Исправьте ключ; чтобы добавить строку, укажите в ней «new: true»."
    );

    public static readonly Message NoRowToChange = new(
        "no-row-to-change",
        "The table {0} has no row for {1} to change.",
        "Correct the key; or, to add a row, give all of {2}.",
        "В таблице {0} нет строки для {1}, менять нечего.",
        "Исправьте ключ; чтобы добавить строку, задайте все столбцы: {2}."
    );

    public static readonly Message BrokenInvariant = new(
        "broken-invariant",
        "{0} does not hold at {1} of {2} points, first at {3}: {4}.",
        "Check the coefficients that it reads against their source.",
        "{0} нарушается в {1} точках из {2}, впервые при {3}: {4}.",
        "Сверьте входящие в него коэффициенты с источником."
    );

    public static readonly Message Unused = new(
        "unused-item",
        "Nothing uses '{0}'.",
        "Remove it, or name it in a formula or a step. An unused check is never made.",
        "«{0}» нигде не используется.",
        "Удалите его или сошлитесь на него в формуле или шаге. Такая проверка не выполняется."
    )
    {
        IsWarning = true,
    };

    public static readonly Message NoReference = new(
        "no-reference",
        "'{0}' has no 'ref'.",
        "Say where its numbers come from.",
        "У «{0}» нет «ref».",
        "Укажите, откуда взяты числа."
    )
    {
        IsWarning = true,
    };

    public static readonly Message Untranslated = new(
        "missing-translation",
        "'{0}' lacks '{1}' in English or in Russian.",
        "Write it as {{en: ..., ru: ...}}.",
        "У «{0}» нет «{1}» на английском или на русском.",
        "Запишите в виде {{en: ..., ru: ...}}."
    )
    {
        IsWarning = true,
    };

    public static readonly Message Unreached = new(
        "not-reached",
        "No example reaches {0}.",
        "Add an example that does.",
        "Ни один пример не затрагивает {0}.",
        "Добавьте такой пример."
    )
    {
        IsWarning = true,
    };

    public static readonly Message TooMuchWork = new(
        "too-much-work",
        "{0}: the section needs more than {1} evaluations, or nests them too deeply.",
        "Narrow the searches and totals, or solve fewer equations inside one another.",
        "{0}: сечение требует более {1} вычислений или слишком глубокой вложенности.",
        "Сузьте перебор и суммы или уменьшите число вложенных уравнений."
    );
}
