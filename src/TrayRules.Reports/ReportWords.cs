using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports;

/// <summary>The words that all formats share. None belongs to a method.</summary>
internal static class ReportWords
{
    public const string Unchecked = "unchecked";

    /// <summary>Stands in a table's cell that has no value.</summary>
    public const string NoValue = "—";

    /// <summary>So many significant digits show a number as it was typed, without the noise of binary digits.</summary>
    public const int TypedDigits = 15;

    /// <summary>"sha256:" and the first twelve digits.</summary>
    private const int ShortFingerprintLength = 19;

    public static readonly LocalizedText NoChecks = new("NO CHECKS", "БЕЗ ПРОВЕРОК");
    public static readonly LocalizedText Verdict = new("Verdict", "Заключение");
    public static readonly LocalizedText Section = new("Section", "Сечение");
    public static readonly LocalizedText Rules = new("Rules", "Правила");
    public static readonly LocalizedText Limiting = new("Limiting check", "Определяющая проверка");
    public static readonly LocalizedText Utilization = new("Utilization of the checks", "Загрузка по проверкам");
    public static readonly LocalizedText When = new("when", "если");
    public static readonly LocalizedText Otherwise = new("otherwise", "иначе");

    /// <summary>People never see PASS where nothing was checked.</summary>
    public static LocalizedText VerdictOf(SectionResult section) =>
        section.IsUnchecked ? NoChecks : Of(section.Verdict);

    /// <summary>The class that colours a verdict on a page.</summary>
    public static string StyleOf(SectionResult section) =>
        section.IsUnchecked ? Unchecked : JsonOutput.KeyOf(section.Verdict);

    public static LocalizedText Of(Verdict verdict) =>
        verdict switch
        {
            Results.Verdict.Pass => new("PASS", "ПРОХОДИТ"),
            Results.Verdict.Fail => new("FAIL", "НЕ ПРОХОДИТ"),
            _ => new("ERROR", "ОШИБКА"),
        };

    public static LocalizedText Of(CheckStatus status) =>
        status switch
        {
            CheckStatus.Pass => new("pass", "выполнено"),
            CheckStatus.Fail => new("FAIL", "НЕТ"),
            CheckStatus.Skipped => new("skipped", "пропущено"),
            _ => new("ERROR", "ОШИБКА"),
        };

    public static LocalizedText Of(RemarkKind kind) =>
        kind switch
        {
            RemarkKind.Warning or RemarkKind.Notice => new("Warning", "Внимание"),
            RemarkKind.Note => new("Note", "Примечание"),
            RemarkKind.Erratum => new("Erratum", "Исправление"),
            RemarkKind.Assumption => new("Assumption", "Допущение"),
            RemarkKind.Change => new("CHANGED", "ИЗМЕНЕНО"),
            _ => new("Advice", "Совет"),
        };

    public static string Label(ResultRemark remark, Language language) =>
        $"{Of(remark.Kind).In(language)} {remark.Id}".TrimEnd();

    public static string Label(Remark remark, Language language) =>
        $"{Of(remark.Kind).In(language)} {remark.Id}".TrimEnd();

    /// <summary>A remark's text after its label.</summary>
    public static string WithLabel(ResultRemark remark, Language language) =>
        $"{Label(remark, language)}: {remark.Text.In(language)}";

    public static string AsWarning(string text, Language language) => $"{Of(RemarkKind.Warning).In(language)}: {text}";

    public static string WithRemedy(Diagnostic diagnostic, Language language) =>
        $"{diagnostic.Message.In(language)} {diagnostic.Remedy.In(language)}";

    public static string[] Translate(IEnumerable<LocalizedText> texts, Language language) =>
        [.. texts.Select(text => text.In(language))];

    /// <summary>A check in a table's cell: "82 %", "FAIL 104 %", "skipped".</summary>
    public static string CheckCell(CheckResult check, Language language)
    {
        var status = Of(check.Status).In(language);
        if (check.Utilization is not { } share)
            return status;

        var percent = NumberText.Percent(share, language);
        return check.Status == CheckStatus.Pass ? percent : $"{status} {percent}";
    }

    /// <summary>A value's column in CSV and workbooks: "weir_load [m3/(m*h)]".</summary>
    public static string ColumnName(string name, Heading heading)
    {
        var unit = heading.Unit.Name.English;
        return unit.Length == 0 ? name : $"{name} [{unit}]";
    }

    /// <summary>A check's two columns in CSV and workbooks.</summary>
    public static string[] CheckColumns(string name) => [name, name + " utilization"];

    /// <summary>As "diameter = 1400 mm, tray_type = TS".</summary>
    public static string Settings(IEnumerable<ResultValue> values, Language language) =>
        string.Join(", ", values.Select(value => $"{value.Name} = {value.Show(language)}"));

    /// <summary>A rounded number, with a plus sign if it is positive.</summary>
    public static string Signed(double number, int decimals, Language language)
    {
        var rounded = Math.Round(number, decimals);
        var sign = rounded > 0 ? "+" : "";
        return sign + NumberText.Format(rounded, TypedDigits, language);
    }

    public static string ShortFingerprint(string fingerprint) => fingerprint[..ShortFingerprintLength];
}
