using System.CommandLine;
using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Reports;

namespace TrayRules.Cli.Commands;

/// <summary>Copies the shipped rules/templates/pack under a new id.</summary>
internal sealed class NewPackCommand : ToolCommand
{
    private readonly Argument<string> packId;
    private readonly Option<string> outputFolder;

    public NewPackCommand()
        : base("pack", HelpTexts.NewPack)
    {
        packId = this.AddRequiredArgument("ID", HelpTexts.NewPackId);
        outputFolder = this.AddOption<string>("--out", "DIR", HelpTexts.NewPackOut);
    }

    public override int Execute(Invocation call)
    {
        var id = call.Parsed.GetRequiredValue(packId);
        if (!IsValidId(id))
            throw call.Usage(ToolTexts.InvalidPackId, id);
        if (call.Engine.ListMethods().Contains(id, StringComparer.OrdinalIgnoreCase))
            throw call.Usage(ToolTexts.PackIdTaken, id);

        var rulesFolder = call.RuleFolders.FirstOrDefault() ?? "rules";
        var target = call.Parsed.GetValue(outputFolder) ?? Path.Combine(rulesFolder, id);
        if (IsOccupied(target))
            throw ToolTexts.FolderExists.Stop(SourceText.Outside(target));

        CopyTemplate(target, id);
        call.Terminal.Tell(call.Say(ToolTexts.WrotePack, target));
        return ExitStatus.Pass;
    }

    private static bool IsValidId(string id)
    {
        // In a rules folder, the folders with these names are not packs.
        if (id is "shared" or "schemas" or "templates")
            return false;
        if (id.Length == 0 || !char.IsLetterOrDigit(id[0]))
            return false;
        return id.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.');
    }

    private static bool IsOccupied(string path)
    {
        if (File.Exists(path))
            return true;
        return Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any();
    }

    private static void CopyTemplate(string target, string id)
    {
        foreach (var (name, content) in StarterFiles.Pack(id))
        {
            var path = Path.Combine(target, name);
            var isExample = Path.GetDirectoryName(name) != "";
            var text = SchemaLine.For(isExample ? "case" : "pack", path) + content;

            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            OutputFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)), mayReplace: false);
        }
    }
}
