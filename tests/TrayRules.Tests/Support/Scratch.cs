namespace TrayRules.Tests.Support;

/// <summary>A temporary folder.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("trayrules-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    /// <summary>Copies a shipped pack to rules/ in this folder, and returns that rules folder.</summary>
    public string CopyPack(string id)
    {
        foreach (var file in Directory.GetFiles(Repository.At("rules/" + id), "*", SearchOption.AllDirectories))
            Write(Path.GetRelativePath(Repository.Root, file), File.ReadAllBytes(file));
        return this["rules"];
    }

    public void Edit(string name, string old, string replacement)
    {
        var text = File.ReadAllText(this[name]);
        Assert.Contains(old, text);
        Write(name, text.Replace(old, replacement));
    }

    public string Scrub(string text) => text.Replace(Folder + Path.DirectorySeparatorChar, "").Replace(Folder, ".");

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
