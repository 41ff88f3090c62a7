using System.CommandLine;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Sheets.Headers;

namespace TrayRules.Cli;

/// <summary>The options that change a case for one run.</summary>
internal sealed class CaseOptions
{
    private readonly Option<string>? method;
    private readonly Option<string> workflow;
    private readonly Option<string[]> values;
    private readonly Option<string[]> tables;
    private readonly Option<string[]> map;
    private readonly Option<string> encoding;

    public CaseOptions(Command command, bool withMethod = true)
    {
        if (withMethod)
            method = command.AddOption<string>("--method", "ID", HelpTexts.Method);
        workflow = command.AddOption<string>("--workflow", "NAME", HelpTexts.Workflow);
        values = command.AddOption<string[]>("--set", "NAME=VALUE", HelpTexts.Set);
        tables = command.AddOption<string[]>("--table", "NAME=FILE", HelpTexts.Table);
        map = command.AddOption<string[]>("--map", "HEADER=INPUT", HelpTexts.Map);
        encoding = command.AddOption<string>("--encoding", "NAME", HelpTexts.Encoding);
        Overlays = new OverlayOption(command);
    }

    public OverlayOption Overlays { get; }

    /// <summary>Reads a case and applies the options to it. With no path, it starts from an empty case.</summary>
    public CaseFile Load(Invocation call, string? path)
    {
        var file = path is null ? new CaseFile() : CaseFile.Load(path);
        file = WithMethodAndWorkflow(call, file);
        file = WithTables(call, file);
        file = file with { Overlays = [.. file.Overlays, .. Overlays.PathsOf(call)] };
        file = WithMapAndEncoding(call, file);
        return WithOverrides(call, file);
    }

    /// <summary>Refuses the options that are about a sheet or a table, in a run that reads neither.</summary>
    public void RefuseUnusedOptions(Invocation call, CaseFile file, bool hasSheet)
    {
        var isGiven = call.ValuesOf(map).Length > 0 || call.Parsed.GetValue(encoding) is not null;
        var isUsed = hasSheet || file.Tables.Count > 0;
        if (isGiven && !isUsed)
            throw call.Usage(ToolTexts.MapNeedsSheet);
    }

    private CaseFile WithMethodAndWorkflow(Invocation call, CaseFile file)
    {
        if (method is not null && call.Parsed.GetValue(method) is { } id)
            file = file with { Method = id, MethodLocation = SourceText.Outside(method.Name) };
        if (call.Parsed.GetValue(workflow) is { } name)
            file = file with { Workflow = name, WorkflowLocation = SourceText.Outside(workflow.Name) };
        return file;
    }

    private CaseFile WithTables(Invocation call, CaseFile file)
    {
        if (call.ValuesOf(tables).Length == 0)
            return file;

        var paths = file.Tables.ToDictionary();
        foreach (var (table, path) in call.PairsOf(tables))
            paths[table] = path;
        return file with { Tables = paths, TablesLocation = SourceText.Outside(tables.Name) };
    }

    private CaseFile WithMapAndEncoding(Invocation call, CaseFile file)
    {
        var entries = call.ValuesOf(map).Select(text => ParseMapEntry(call, text));
        file = file with { Map = [.. file.Map, .. entries] };
        if (call.Parsed.GetValue(encoding) is { } codePage)
            file = file.WithEncoding(codePage, SourceText.Outside(encoding.Name));
        return file;
    }

    private CaseFile WithOverrides(Invocation call, CaseFile file)
    {
        var place = SourceText.Outside(values.Name);
        List<InputValue> overrides = [];
        foreach (var (name, text) in call.PairsOf(values))
            overrides.Add(new InputValue(name, text) { Location = place });
        return file with { Overrides = overrides };
    }

    private MapEntry ParseMapEntry(Invocation call, string text)
    {
        // A header may hold "=" itself, but an input's name never does.
        var equalsSign = text.LastIndexOf('=');
        if (equalsSign <= 0 || equalsSign == text.Length - 1)
            throw call.Usage(ToolTexts.MalformedPair, map.Name, map.HelpName, text);

        var header = text[..equalsSign].Trim();
        var input = text[(equalsSign + 1)..].Trim();
        return new MapEntry(header, input, SourceText.Outside(map.Name));
    }
}
