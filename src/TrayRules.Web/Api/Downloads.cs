using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Reports;
using TrayRules.Results;
using TrayRules.Studies.Records;
using TrayRules.Web.Bundles;

namespace TrayRules.Web.Api;

/// <summary>The files that the page offers. They go to the browser; the server writes nothing.</summary>
internal sealed class Downloads(RuleStore rules, ApiRequest request, Stream output)
{
    private static RunOptions WithTrace => new() { Trace = TraceDetail.Steps };

    /// <summary>Writes one kind of file, and returns a name for it.</summary>
    public string Write(string kind) =>
        kind switch
        {
            "case" => WriteCase(),
            "bundle" => WriteBundle(),
            "overlay" => WriteOverlay(),
            "record" => WriteRecord(),
            _ => WriteReport(kind),
        };

    private string WriteCase()
    {
        // The case may be saved anywhere, so the files that the server was started with need their whole paths.
        var onDisk = rules.FilesOf(request.Case.Method);
        onDisk = onDisk with
        {
            Tables = onDisk.Tables.ToDictionary(table => table.Key, table => Path.GetFullPath(table.Value)),
            Overlays = [.. onDisk.Overlays.Select(Path.GetFullPath)],
        };
        WriteText(new SavedCase(request).Text(request.Files.AddTo(onDisk)));
        return "case.yaml";
    }

    private string WriteBundle()
    {
        var bundle = new BundleWriter(rules, request);
        if (!bundle.IsNeeded)
            return WriteCase();
        bundle.Write(output);
        return "case.zip";
    }

    private string WriteOverlay()
    {
        var overlay = request.Overlay ?? throw ApiRequest.Malformed(ApiTexts.NoOverlay);
        WriteText(overlay.Text);
        return overlay.Path;
    }

    private string WriteRecord()
    {
        var result = RunWithoutErrors(ResultJson.OptionsFor(request.CaseToRun(), WithTrace));
        AuditRecord.Write(result, output, request.Language);
        return "record.json";
    }

    private string WriteReport(string format)
    {
        var renderer = ResultFormats.Find(format) ?? throw ApiRequest.Malformed(ApiTexts.NoSuchDownload(format));

        // The report to sign gives the working once, as on the command line.
        var isShort = format == "html" && !request.IsTrue("trace");
        var result = RunWithoutErrors(renderer.OptionsFor(request.CaseToRun(), isShort ? new() : WithTrace));
        if (format == "html")
            WriteInPageWords(renderer, result);
        else
            renderer.Write(result, output, request.Language);
        return $"report.{format}";
    }

    private void WriteInPageWords(IResultRenderer renderer, RunResult result)
    {
        using var report = new MemoryStream();
        renderer.Write(result, report, request.Language);
        WriteText(PageWording.Of(Encoding.UTF8.GetString(report.ToArray())));
    }

    private void WriteText(string text) => output.Write(Encoding.UTF8.GetBytes(text));

    private RunResult RunWithoutErrors(RunOptions options)
    {
        var result = request.Run(options);
        if (result.Verdict == Verdict.Error)
            throw new TrayRulesException(result.Diagnostics.Where(fault => fault.IsError));
        return result;
    }
}
