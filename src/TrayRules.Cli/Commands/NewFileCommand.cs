using System.CommandLine;
using System.Text;
using TrayRules.Files;
using TrayRules.Loading;

namespace TrayRules.Cli.Commands;

/// <summary>Writes a starting point for a method to standard output, or to a file that does not exist yet.</summary>
internal abstract class NewFileCommand : ToolCommand
{
    private readonly Argument<string> methodId;
    private readonly Option<string> outputPath;

    /// <summary>The command's name is also the name of the file's schema.</summary>
    protected NewFileCommand(string name, string description)
        : base(name, description)
    {
        methodId = this.AddRequiredArgument("METHOD", HelpTexts.MethodId);
        outputPath = this.AddOption<string>("--out", "FILE", HelpTexts.NewFileOut);
    }

    public sealed override int Execute(Invocation call)
    {
        var path = call.Parsed.GetValue(outputPath);
        var schemaLine = SchemaLine.For(Name, path);
        var method = call.Engine.LoadMethod(call.Parsed.GetRequiredValue(methodId));
        var text = schemaLine + Render(call, method);
        if (path is null)
        {
            call.Terminal.Print(text);
            return ExitStatus.Pass;
        }

        OutputFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)), mayReplace: false);
        call.Terminal.Tell(call.Say(ToolTexts.WroteFile, path));
        return ExitStatus.Pass;
    }

    protected abstract string Render(Invocation call, Method method);
}
