using System.CommandLine;
using System.Text;
using TrayRules.Files;

namespace TrayRules.Cli;

/// <summary>--format, --out and --force.</summary>
internal sealed class OutputOptions
{
    private readonly string[] knownFormats;
    private readonly Option<string> format;
    private readonly Option<string> file;
    private readonly Option<bool> force;

    public OutputOptions(Command command, string[] knownFormats)
    {
        this.knownFormats = knownFormats;
        format = command.AddOption<string>("--format", string.Join('|', knownFormats), HelpTexts.Format);
        file = command.AddOption<string>("--out", "FILE", HelpTexts.Out);
        force = command.AddFlag("--force", HelpTexts.Force);
    }

    /// <summary>Null without --out.</summary>
    public string? PathOf(Invocation call) => call.Parsed.GetValue(file);

    public bool GoesToFile(Invocation call) => PathOf(call) is not null;

    /// <summary>The format that was asked for. One that the command does not know is refused.</summary>
    public string FormatOf(Invocation call, string byDefault = "text")
    {
        var wanted = call.Parsed.GetValue(format)?.ToLowerInvariant()
            ?? FormatByExtension(PathOf(call) ?? "", byDefault);
        if (!knownFormats.Contains(wanted))
            throw call.Usage(ToolTexts.UnknownFormat, wanted, string.Join(", ", knownFormats));
        return wanted;
    }

    /// <summary>
    /// Refuses a <paramref name="path"/> that the command has read and, without --force, one that holds anything but
    /// an earlier output of the same <paramref name="kind"/>.
    /// </summary>
    public void EnsureReplaceable(Invocation call, string? path, string kind)
    {
        OutputFile.Protect(path);
        if (path is not null && !call.Parsed.GetValue(force))
            OutputFile.EnsureReplaceable(path, content => OutputSignatures.IsMatch(kind, content));
    }

    public void Write(Invocation call, Action<Stream> write) => Write(call, FormatOf(call), write);

    public void Write(Invocation call, string formatName, Action<Stream> write)
    {
        EnsureReplaceable(call, PathOf(call), formatName);
        if (PathOf(call) is { } path)
            OutputFile.Write(path, write);
        else
            write(call.Terminal.Output);
    }

    public void Write(Invocation call, string text) =>
        Write(call, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    private static string FormatByExtension(string path, string byDefault)
    {
        var extension = Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
        return extension switch
        {
            "" or "txt" => byDefault,
            "htm" => "html",
            _ => extension,
        };
    }
}
