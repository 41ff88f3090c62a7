namespace TrayRules.Diagnostics;

/// <summary>Units that are refused for a reason of their own. They keep the code of any unknown unit.</summary>
internal static class UnitMessages
{
    public static readonly LocalizedText OneOf = new(
        "Letter case matters here; write one of: {0}.",
        "Здесь важен регистр букв; напишите одно из: {0}."
    );

    private static readonly Message NotActualFlow = new(
        InputMessages.UnknownUnit.Code,
        "{0}: '{1}' is a molar flow or a flow at standard conditions, not a flow at the tray's conditions.",
        "Give the mass flow, or the actual volume flow at the tray's temperature and pressure.",
        "{0}: «{1}» — мольный расход или расход при нормальных условиях, а не при рабочих условиях на тарелке.",
        "Задайте массовый расход или объёмный расход при рабочих температуре и давлении."
    );

    private static readonly Message CapitalM = new(
        InputMessages.UnknownUnit.Code,
        "{0}: the capital M of '{1}' could mean a thousand, a million (mega) or a thousandth (milli).",
        "Give the value in a unit without that prefix, such as m3/d, or write a small m for milli.",
        "{0}: заглавная М в «{1}» может означать тысячу, миллион (мега) или тысячную долю (милли).",
        "Задайте значение в единице без приставки, например м³/сут, а для «милли» пишите строчную м."
    );

    private static readonly Message Milli = new(
        InputMessages.UnknownUnit.Code,
        "{0}: the capital M of '{1}' is read as milli.",
        "Write a small m, or define the unit that you mean in units.yaml.",
        "{0}: заглавная М в «{1}» прочитана как «милли».",
        "Напишите строчную м или определите нужную единицу в units.yaml."
    )
    {
        IsWarning = true,
    };

    public static Diagnostic TakenForMilli(SourceLocation? location, object owner, string unit) =>
        Milli.At(location, owner, unit);

    public static Diagnostic NotActual(SourceLocation? location, object owner, string unit) =>
        NotActualFlow.At(location, owner, unit);

    public static Diagnostic DoubtfulPrefix(SourceLocation? location, object owner, string unit) =>
        CapitalM.At(location, owner, unit);
}
