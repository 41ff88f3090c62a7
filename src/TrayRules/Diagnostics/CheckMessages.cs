namespace TrayRules.Diagnostics;

/// <summary>Warnings of likely slips in rules that load and run.</summary>
internal static class CheckMessages
{
    public static readonly Message MissingFactor = new(
        "missing-factor",
        "In '{0}', '{1}' gives {2}, but its place needs {3}.",
        "{4}, or convert its parts with in_unit. If a number in it already holds this factor, write the two apart.",
        "В «{0}» выражение «{1}» даёт {2}, а здесь нужно: {3}.",
        "{4} или переведите его части через in_unit. Если множитель уже входит в какое-то число, запишите их порознь."
    )
    {
        IsWarning = true,
    };

    public static readonly Message DimensionMismatch = new(
        "dimension-mismatch",
        "In '{0}', '{1}' gives {2}, but its place needs {3}.",
        "Check its names and their units; a number such as 9.81 needs a constant with a unit. "
            + "If it is a correlation whose coefficients hide units, "
            + "it belongs in a formula with 'empirical: true'.",
        "В «{0}» выражение «{1}» даёт {2}, а здесь нужно: {3}.",
        "Проверьте имена и их единицы; для числа вроде 9,81 нужна константа с единицей. "
            + "Если это корреляция, коэффициенты которой скрывают единицы, "
            + "её место — в формуле с «empirical: true»."
    )
    {
        IsWarning = true,
    };

    public static readonly Message HoleInGrid = new(
        "hole-in-grid",
        "The table '{0}' has no row for {1}, though it has the rows around it.",
        "Add the row. Without it, that case is refused or is read from the rows beside it.",
        "В таблице «{0}» нет строки для {1}, хотя соседние строки в ней есть.",
        "Добавьте строку. Без неё такой случай отклоняется или считается по соседним строкам."
    )
    {
        IsWarning = true,
    };

    public static readonly Message CellOutOfBounds = new(
        "cell-out-of-bounds",
        "'{0}' is {1} in this row, but it gives the input '{2}', which must be {3}.",
        "Check the cell and its unit.",
        "В этой строке «{0}» = {1}, но отсюда берётся исходная величина «{2}», а она должна быть {3}.",
        "Проверьте значение и его единицу."
    )
    {
        IsWarning = true,
    };
}
