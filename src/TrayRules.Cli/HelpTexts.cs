namespace TrayRules.Cli;

/// <summary>What --help says. It is in English only.</summary>
internal static class HelpTexts
{
    public const string Tool = "Hydraulic design and rating of distillation trays, by methods written in YAML.";

    // Options of every command
    public const string Rules = "A folder of packs, searched before TRAYRULES_PATH, ./rules and the shipped packs.";
    public const string Language = "Language of titles, advice and reports.";

    // Options that change a case
    public const string Method = "Use this method instead of the case's.";
    public const string Workflow = "Use this workflow instead of the case's.";
    public const string Units = "The units that people read. JSON, CSV and the working keep the method's own.";
    public const string Set =
        "An input for all sections, unit allowed; beats the file. An empty value drops the input. Repeatable.";
    public const string Table = "Replace one of the pack's tables with your own file.";
    public const string Map =
        "Say what a column or a row of a sheet or a table holds; HEADER=ignore leaves it out. Repeatable.";
    public const string Encoding = "The code page of a sheet or a table that is not Unicode, such as windows-1250.";
    public const string Overlay = "Apply an overlay. Repeatable; they apply in order.";

    // Options that give sections
    public const string Sections = "Take the sections from a CSV file, a workbook or a simulator's file.";
    public const string Sheet = "The worksheet, or the simulator's column, if the file has several.";
    public const string Stages = "Only these stages of the file, such as 2-15.";
    public const string Sweep = "Run over evenly spaced values of an input or a constant. Repeatable.";

    // Options of the output
    public const string Format = "The output format; text by default.";
    public const string Out = "Write to this file, in the format of its extension.";

    public const string Force = "Replace an existing file that is not an earlier output of the same kind.";

    // Arguments of several commands
    public const string MethodId = "The method's id, as 'list' gives it.";
    public const string Packs = "A folder of packs, one pack's folder, or a method's id. By default, all packs found.";

    public const string Run = "Run a case. Exit status: 0 all sections pass, 1 a check fails, 2 bad input or rules.";
    public const string RunCase = "The case file, in YAML or JSON. With --sections and --method it may be left out.";
    public const string RunTrace = "Show every step: clause, formula, numbers, result.";
    public const string RunTraceAll = "As --trace, with the working of every candidate that a search tried.";
    public const string RunRecord = "Also write an audit record, which 'verify' can replay.";
    public const string RunCsv = "CSV for Excel: a byte-order mark and, with --lang ru, semicolons and decimal commas.";
    public const string RunChart = "For SVG: one of the pack's charts, 'window' or 'profile'.";

    public const string Explain = "Show how one value or check came about, and what it is most sensitive to.";
    public const string ExplainCase = "The case file.";
    public const string ExplainName = "A value or a check, such as tray_drop or central.downcomer_backup.";
    public const string ExplainSection = "Only this section.";

    public const string Compare = "Run the same loads through several methods, side by side.";
    public const string CompareCase = "The case file. Each method takes the inputs that it knows.";
    public const string CompareMethod = "A method to compare. Given once, it is compared with the case's own.";

    public const string Diff =
        "Show what a change of rules does to cases. Exit status 1: a verdict flips or a design changes.";
    public const string DiffCases = "Case files, or folders of them.";
    public const string DiffAgainst = "A rules folder to compare with the base rules. --rules alone does the same.";

    public const string MeasuredCase = "A case with the method and what the file does not give. It may be left out.";

    public const string Validate =
        "Hold a method against the columns headed 'measured NAME [unit]'. Exit status 1: a point cannot be calculated.";
    public const string ValidateMethod =
        "Use this method instead of the case's. Repeat it to set several side by side.";
    public const string ValidateAgainst = "Set beside it the same with this overlay, or with this input. Repeatable.";

    public const string Fit =
        "Fit coefficients to measurements. Exit status 1: there is no fit, or a point cannot be calculated.";
    public const string FitVary =
        "A constant, TABLE[KEY].COLUMN or TABLE.COLUMN, perhaps with =START or =LEAST:GREATEST. Repeatable.";
    public const string FitErrors = "Which errors to square and add up; relative by default.";
    public const string FitWrite = "Write the fitted values to this overlay, if the fit converges.";

    public const string Verify =
        "Replay an audit record on the rules inside it. Exit status 1: it does not hold together.";
    public const string VerifyRecord = "A file written by 'run --record'.";

    public const string Serve = "Start the workbench: a page on this computer to rate, design and tune a method.";
    public const string ServeCase = "A case to start from. The page never changes the file.";
    public const string ServeOpen = "Open the workbench in the default browser.";
    public const string ServePort = "The port on 127.0.0.1; by default 5180, or any that is free.";

    public const string List = "List the methods found.";

    public const string Show =
        "Show a method's workflows, inputs, coefficients, checks and errata; as HTML, all of it.";

    public const string Check =
        "Check packs without running them: names, types, cycles, keys, units, references and translations.";

    public const string CheckStrict = "Exit with 1 if there is a warning.";

    public const string Test =
        "Run packs' examples, invariants and evidence, and name the rules that no example reaches.";

    public const string TestAccept = "First make the examples expect today's results. Use it after an intended change.";

    public const string TestMutate = "Also nudge each constant and table cell, and name those that no test notices.";

    public const string Approve = "Store a pack's rules as an approved revision, in its approved.json.";

    public const string ApprovePack = "The pack's folder.";

    public const string ApproveRevision = "A label that the pack has not had before, such as B.";

    public const string ApproveBy = "Who approves it.";

    public const string ApproveReason = "What changed, and why.";

    public const string ApproveForce = "Approve even if the pack's tests fail. The approval records this.";

    public const string New = "Write a commented starting point that runs.";
    public const string NewFileOut = "Write to this new file instead of standard output.";
    public const string NewCase = "Write a case for a method, with every input explained.";
    public const string NewCaseWorkflow = "The workflow, if not the method's default.";
    public const string NewOverlay = "Write an overlay for a method, with its values ready to change.";
    public const string NewPack = "Write a small pack with an example, to grow into a method of your own.";
    public const string NewPackId = "The new method's id: letters, digits and hyphens.";
    public const string NewPackOut = "The pack's folder; rules/ID by default.";
}
