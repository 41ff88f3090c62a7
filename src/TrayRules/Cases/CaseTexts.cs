using TrayRules.Diagnostics;

namespace TrayRules.Cases;

/// <summary>The wording of what is wrong with a case.</summary>
internal static class CaseTexts
{
    public static readonly LocalizedText ChooseWorkflow = new(
        "Set 'workflow:' or --workflow to one of: {0}.",
        "Укажите в «workflow:» или --workflow один из: {0}."
    );

    public static readonly LocalizedText StagesNeedSheet = new(
        "'stages' only in a case that is run with --sections FILE",
        "«stages» только в задании, которое запускают с --sections ФАЙЛ"
    );

    public static readonly LocalizedText TooManySections = new(
        "That is more than {0} sections, and only CSV takes so many. Use 'run' with --out FILE.csv.",
        "Получается более {0} сечений, а столько выводится только в CSV. Выполните «run» с ключом --out ФАЙЛ.csv."
    );

    public static readonly LocalizedText NoSuchSection = new(
        "The case has no section '{0}'. {1}",
        "В задании нет сечения «{0}». {1}"
    );

    public static readonly LocalizedText WholeCase = new(
        "a case, with 'method:' and 'inputs:'; 'trayrules new case METHOD' makes one",
        "задание с «method:» и «inputs:»; образец даёт «trayrules new case МЕТОДИКА»"
    );

    public static readonly LocalizedText ListOfSections = new(
        "a list of sections, each starting with '- name:'",
        "список сечений, каждое начинается с «- name:»"
    );

    public static readonly LocalizedText PartOfMethod = new(
        "It is part of the method; to change it, edit the pack or use an overlay.",
        "Это часть методики; чтобы её изменить, правьте методику или используйте надстройку."
    );
}
