namespace TrayRules.Diagnostics;

/// <summary>Messages that say why a pack's test failed, and what its tests do not hold.</summary>
internal static class TestMessages
{
    public static readonly Message CausedByEdit = new(
        "failure-from-edit",
        "The test fails because of this edit: {0}: {1}.",
        "If it is a slip, undo it. If it is meant, 'test --accept' takes the new results as expected.",
        "Проверка не проходит из-за этой правки: {0}: {1}.",
        "Если это описка, отмените её. Если правка намеренная, «test --accept» примет новые результаты."
    );

    public static readonly Message FirstDifference = new(
        "first-difference",
        "'{0}' is the first step that differs from what the examples expect.",
        "Check it, and what it reads that no example asserts. {1}",
        "«{0}» — первый шаг, который расходится с примерами.",
        "Проверьте его и то, что он использует, а примеры не проверяют. {1}"
    );

    public static readonly Message Unheld = new(
        "unheld-coefficient",
        "No example or invariant notices a change of {0} in {1}.",
        "Add an example from a book or a separate calculation. For a limit, it must lie within {0} of that limit.",
        "Ни один пример или инвариант не замечает изменения на {0}: {1}.",
        "Добавьте пример из книги или отдельного расчёта. Для предела он должен лежать не дальше {0} от него."
    )
    {
        IsWarning = true,
    };

    public static readonly Message Unasserted = new(
        "unasserted-result",
        "No example says what '{0}' must be.",
        "Add it to the 'expect' of an example.",
        "Ни в одном примере не указано, чему должно равняться «{0}».",
        "Добавьте это в «expect» одного из примеров."
    )
    {
        IsWarning = true,
    };

    public static readonly Message NotAccepted = new(
        "not-accepted",
        "This example was left as it is, because {0}.",
        "Update it by hand.",
        "Этот пример оставлен как есть: {0}.",
        "Обновите его вручную."
    )
    {
        IsWarning = true,
    };
}
