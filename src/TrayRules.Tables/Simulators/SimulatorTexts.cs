using TrayRules.Diagnostics;

namespace TrayRules.Tables.Simulators;

/// <summary>The wording of what is found, and refused, in simulators' files.</summary>
internal static class SimulatorTexts
{
    public const string BadSheet = "bad-sheet";

    public static readonly Message Doubt = new("doubtful-source", "{0}", "{1}", "{0}", "{1}") { IsWarning = true };

    public static readonly LocalizedText Condenser = new("it is the condenser", "это конденсатор");
    public static readonly LocalizedText Reboiler = new("it is the reboiler", "это кипятильник");
    public static readonly LocalizedText NotATray = new("it is not a tray", "это не тарелка");
    public static readonly LocalizedText NoVapor = new("no vapor reaches it", "на неё не поступает пар");

    public static readonly LocalizedText TotalCondenser = new(
        "it is a total condenser, since all its vapor leaves as liquid",
        "это полный конденсатор: весь пар уходит жидкостью"
    );

    public static readonly LocalizedText FirstTakenForTray = new(
        "stage 1 is taken for a tray; if it is the condenser, leave it out with --stages",
        "ступень 1 принята за тарелку; если это конденсатор, исключите её ключом --stages"
    );

    public static readonly LocalizedText VaporFromBelow = new(
        "each tray takes its vapor from the stage below",
        "пар для каждой тарелки взят с нижележащей ступени"
    );

    public static readonly LocalizedText EndStageIsFed = new(
        "stage {0} is taken for a tray, because its balance shows a feed, as in an absorber",
        "ступень {0} принята за тарелку: по балансу на неё подаётся сырьё, как в абсорбере"
    );

    public static readonly LocalizedText FeedVaporAdded = new(
        "stage {0} gets the vapor of its feed, {1} {2}",
        "на ступень {0} поступает пар сырья, {1} {2}"
    );

    public static readonly LocalizedText FeedVaporEstimated = new(
        "stage {0} has a feed with vapor that the file does not give; it takes the vapor that leaves it, {1} {2}",
        "на ступень {0} подаётся сырьё с паром, расхода которого в файле нет; принят уходящий с неё пар, {1} {2}"
    );

    public static readonly LocalizedText SecondDensity = new(
        "the second column with the liquid density's label is the vapor density",
        "второй столбец с заголовком плотности жидкости — это плотность пара"
    );

    public static readonly LocalizedText NotConverged = new(
        "The simulator did not reach a solution for this column, so its loads may be wrong.",
        "Расчёт этой колонны в моделирующей программе не сошёлся, поэтому нагрузки могут быть неверны."
    );

    public static readonly LocalizedText SolveAgain = new(
        "Make the simulation converge, and save it again.",
        "Добейтесь сходимости и сохраните файл заново."
    );

    public static readonly LocalizedText OutOfSequence = new(
        "this stage is out of sequence, or does not have a value for each column.",
        "эта ступень идёт не по порядку или в ней не все значения."
    );

    public static readonly LocalizedText UnitsDoNotMatch = new(
        "the row of units does not match the header.",
        "строка единиц не соответствует заголовку."
    );

    public static readonly LocalizedText Lacks = new("the file has no {0}.", "в файле нет «{0}».");

    public static readonly LocalizedText NeedsStageAndUnits = new(
        "the grid needs its Stage column and its row of units.",
        "нужны столбец Stage и строка единиц."
    );

    public static readonly LocalizedText NotInBothTables = new(
        "this stage is not in both the table of flows and the table of properties.",
        "этой ступени нет в таблице расходов или в таблице свойств."
    );

    public static readonly LocalizedText WrongCount = new(
        "there are {0} values here, and {1} are expected.",
        "здесь {0} значений, а ожидается {1}."
    );

    public static readonly LocalizedText UnitDiffers = new(
        "the unit of '{0}' is missing, or differs between sections.",
        "единица «{0}» не указана или различается по секциям."
    );

    public static readonly LocalizedText UnknownUnitCode = new(
        "property {0} has the unit code {1}, which is not known. Save the file in SI, metric or English units.",
        "у свойства {0} неизвестный код единицы {1}. Сохраните файл в единицах SI, MET или ENG."
    );

    public static readonly LocalizedText FlowsDisagree = new(
        "at stage {0} the mass flow is not the volume flow times the density, so the units are not understood.",
        "на ступени {0} массовый расход не равен произведению объёмного на плотность: единицы не распознаны."
    );

    public static readonly Message NoHydraulics = new(
        BadSheet,
        "Aspen Plus: the file has no hydraulic results{0}.",
        "Switch them on in the RadFrac block (Analysis options, 'Include hydraulic parameters'), "
            + "run it, and save it again.",
        "Aspen Plus: в файле нет гидравлических результатов{0}.",
        "Включите их в блоке RadFrac (Analysis options, «Include hydraulic parameters»), "
            + "выполните расчёт и сохраните файл."
    );

    public static readonly Message WrongGrid = new(
        BadSheet,
        "Aspen Plus: this is the grid of temperatures and flows (TPFQ), which has no densities.",
        "Copy the Hydraulics grid of the column's profiles instead.",
        "Aspen Plus: это таблица температур и расходов (TPFQ), в ней нет плотностей.",
        "Скопируйте вместо неё таблицу Hydraulics из профилей колонны."
    );

    public static readonly Message NotSolved = new(
        BadSheet,
        "{0}: the file has no results for a distillation or absorption column.",
        "Calculate the column in the simulator, and save the file again.",
        "{0}: в файле нет результатов расчёта ректификационной или абсорбционной колонны.",
        "Рассчитайте колонну в моделирующей программе и сохраните файл заново."
    );

    public static readonly Message Extractor = new(
        BadSheet,
        "{0}: this column is a liquid-liquid extractor, which has no vapor.",
        "Choose a distillation or absorption column.",
        "{0}: эта колонна — жидкостный экстрактор, в ней нет пара.",
        "Выберите ректификационную или абсорбционную колонну."
    );

    private static readonly Message Unreadable = new(
        BadSheet,
        "{0}: {1}",
        "Export the profile again, or copy its columns to a spreadsheet.",
        "{0}: {1}",
        "Выгрузите профиль заново или перенесите его столбцы в таблицу."
    );

    public static TrayRulesException Refusal(SourceText source, int line, string simulator, LocalizedText cause) =>
        Unreadable.Stop(source.At(source.StartOfLine(line)), simulator, cause);
}
