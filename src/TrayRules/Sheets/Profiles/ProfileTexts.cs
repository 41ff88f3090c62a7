using TrayRules.Diagnostics;

namespace TrayRules.Sheets.Profiles;

/// <summary>The wording of what a run takes from a simulator's column.</summary>
internal static class ProfileTexts
{
    public static readonly LocalizedText Stage = new("stage {0}", "ступень {0}");

    public static readonly LocalizedText GeometryNotUsed = new(
        "The tray geometry in the file is not used, because {0}.",
        "Геометрия тарелки из файла не использована, так как {0}."
    );

    public static readonly LocalizedText DesignFindsSizes = new(
        "this workflow finds the sizes itself",
        "этот расчёт сам подбирает размеры"
    );

    public static readonly LocalizedText OneTrayOnly = new(
        "The sizes of two trays are never mixed. Give all sizes in the case, or none to rate the file's one-pass tray.",
        "Размеры двух тарелок не смешиваются. Задайте в задании все размеры или ни одного, "
            + "чтобы поверить однопоточную тарелку из файла."
    );

    public static readonly LocalizedText NoSuchColumn = new(
        "No column of the simulator's table was recognised as {0}, so the run takes it from the case.",
        "В таблице моделирующей программы не найден столбец для {0}, поэтому значение берётся из задания."
    );

    public static readonly LocalizedText CaseGivesIt = new("the case gives {0}", "в задании указано {0}");

    public static readonly LocalizedText CaseGivesSizes = new(
        "the case gives its own sizes ({0})",
        "в задании свои размеры ({0})"
    );

    public static readonly LocalizedText SeveralPasses = new(
        "the file's tray has several passes",
        "тарелка в файле многопоточная"
    );
}
