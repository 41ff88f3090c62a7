using TrayRules.Files;

namespace TrayRules.Rules;

/// <summary>Every key of the rule language, in one place.</summary>
internal static class Shapes
{
    public const int Format = 1;

    public static readonly string[] ItemSections =
    [
        "inputs",
        "constants",
        "tables",
        "functions",
        "formulas",
        "checks",
        "scenarios",
        "searches",
        "invariants",
    ];
    public static readonly string[] Sections = [.. ItemSections, "workflows", "charts", "window", "column", "evidence"];
    public static readonly string[] HeaderKeys =
    [
        "format",
        "id",
        "title",
        "description",
        "ref",
        "default_workflow",
        "compare",
    ];
    private static readonly string[] Remarks = ["warning", "note", "notice", "erratum", "assumption"];
    private static readonly string[] BoundKeys = ["above", "at_least", "below", "at_most"];

    private static readonly string[] Described = ["title", "ref", .. Remarks];
    private static readonly string[] Measured = [.. Described, "symbol", "unit", "choices", "valid"];

    public static readonly Shape MethodFile = new(
        "method.yaml",
        "method.yaml",
        [.. HeaderKeys, .. Remarks, "since", "include", .. Sections]
    );
    public static readonly Shape PackFile = new("a rule file", "файл правил", ["since", "include", .. Sections]);

    public static readonly Shape Input = new(
        "an input",
        "исходная величина",
        [
            .. Measured,
            .. BoundKeys,
            "impossible",
            "why",
            "choices_from",
            "default",
            "fallback",
            "recommended",
            "optional",
            "whole",
            "difference",
            "aliases",
        ]
    );

    public static readonly Shape Constant = new("a constant", "константа", [.. Measured, .. BoundKeys, "value"]);
    public static readonly Shape Formula = new(
        "a formula",
        "формула",
        [.. Measured, "impossible", "value", "cases", "solve", "between", "empirical"]
    );
    public static readonly Shape Function = new("a function", "функция", [.. Formula.Keys, "arguments"]);
    public static readonly Shape Argument = new(
        "an argument",
        "аргумент",
        "title",
        "symbol",
        "unit",
        "choices",
        "valid"
    );
    public static readonly Shape Branch = new(
        "a case",
        "вариант",
        ["when", "value", "otherwise", "reason", "ref", .. Remarks]
    );
    public static readonly Shape Check = new("a check", "проверка", [.. Described, "require", "advice"]);
    public static readonly Shape Table = new(
        "a table",
        "таблица",
        [.. Described, "match", "columns", "across", "rows", "file"]
    );
    public static readonly Shape Column = new(
        "a column",
        "столбец",
        ["title", "symbol", "unit", "text", "aliases", .. BoundKeys]
    );
    public static readonly string[] RowKeys = [.. Described, "aliases"];
    public static readonly Shape Scenario = new("a scenario", "сценарий", [.. Described, "with"]);

    public static readonly Shape Search = new(
        "a search",
        "перебор",
        [
            .. Described,
            "vary",
            "within",
            "with",
            "where",
            "order_by",
            "check",
            "run",
            "steps",
            "keep",
            "show",
            "otherwise",
        ]
    );
    public static readonly Shape OrderKey = new("a key of order_by", "ключ order_by", "descending");
    public static readonly Shape NearestMiss = new(
        "a nearest miss",
        "ближайший вариант",
        "name",
        "title",
        "where",
        "check"
    );

    public static readonly Shape Invariant = new(
        "an invariant",
        "инвариант",
        "title",
        "ref",
        "vary",
        "with",
        "where",
        "require"
    );
    public static readonly Shape Range = new("a range", "диапазон", "from", "to", "count");
    public static readonly Shape Workflow = new(
        "a workflow",
        "расчёт",
        ["title", "ref", "internal", "summary", "ignores", "steps", "across_sections", "range_trays"]
    );
    public static readonly Shape RangeTrays = new("range_trays", "range_trays", "find", "common", "rate");
    public static readonly Shape WholeColumn = new(
        "the column",
        "колонна",
        ["title", "tray", "same", "loads", "jump", "counts", "each_stage", "totals", "range_totals"]
    );
    public static readonly Shape Step = new(
        "a step",
        "шаг",
        [.. Described, "impossible", "when", "in", "adopt", "compute", "list", "check", "run", "steps"]
    );
    public static readonly Shape AcrossSections = new(
        "across_sections",
        "across_sections",
        "title",
        "common",
        "find",
        "each"
    );
    public static readonly Shape Chart = new(
        "a chart",
        "диаграмма",
        "title",
        "ref",
        "x",
        "y",
        "lines",
        "region",
        "working_line",
        "show"
    );
    public static readonly Shape Axis = new("an axis", "ось", "value", "from", "to", "scale");
    public static readonly Shape Line = new("a line", "линия", "title", "x", "y", "from", "to", "points");
    public static readonly Shape Region = new("a region", "область", "title", "above", "below", "from", "to");
    public static readonly Shape WorkingLine = new("a working line", "рабочая линия", "from", "to");
    public static readonly Shape Window = new(
        "the window",
        "window",
        "draw",
        "vapor",
        "liquid",
        "with",
        "without",
        "least_load",
        "instead"
    );
    public static readonly Shape Evidence = new(
        "a set of evidence",
        "набор измерений",
        ["title", "source", "cautions", "file", "workflow", "inputs", "found", "tolerance"]
    );
    public static readonly Shape Finding = new(
        "a finding",
        "результат сверки",
        ["quantity", "with", "count", "bias", "deviation"]
    );
    public static readonly Shape Choice = new("a choice", "значение списка", "title", "aliases");
    public static readonly Shape Valid = new("a validity range", "область применимости", [.. BoundKeys, "ref", "why"]);
    public static readonly Shape Remark = new("a remark", "замечание", "id", "when", "en", "ru", "beside_verdict");
    public static readonly Shape Erratum = new("an erratum", "исправление", "id", "when", "printed", "used", "why");

    public static readonly string[] OverlaySections =
    [
        "inputs",
        "constants",
        "tables",
        "functions",
        "formulas",
        "checks",
    ];
    public static readonly string[] EditKeys = ["new", "reason", "beside"];
    public static readonly Shape Overlay = new(
        "an overlay",
        "надстройка",
        ["format", "overlay", "reason", "fitted_range", "fitted_with", .. OverlaySections]
    );
    public static readonly Shape TableEdit = new("a change to a table", "изменение таблицы", "rows", "reason");
}
