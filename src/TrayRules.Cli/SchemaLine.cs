namespace TrayRules.Cli;

/// <summary>The comment by which editors find a file's JSON Schema.</summary>
internal static class SchemaLine
{
    /// <summary>
    /// Points to ./rules/schemas, which can be kept with the user's files, or else to the tool's own copy.
    /// With no file, the text is taken to be in the current folder.
    /// </summary>
    public static string For(string kind, string? file)
    {
        var schema = Path.Combine("rules", "schemas", $"{kind}.schema.json");
        var address = File.Exists(schema)
            ? OwnAddress(schema, file)
            : UriOf(Path.Combine(AppContext.BaseDirectory, schema));
        return $"# yaml-language-server: $schema={address}\n";
    }

    private static string OwnAddress(string schema, string? file)
    {
        var folder = string.IsNullOrEmpty(file) ? "." : Path.GetDirectoryName(Path.GetFullPath(file))!;
        var relative = Path.GetRelativePath(folder, schema);

        // Editors end the address at a space, and decode %20 only in a URI. Another drive has no relative path.
        var needsUri = relative.Any(char.IsWhiteSpace) || Path.IsPathRooted(relative);
        return needsUri ? UriOf(Path.GetFullPath(schema)) : relative.Replace('\\', '/');
    }

    private static string UriOf(string path)
    {
        var names = path.Split(Path.DirectorySeparatorChar)
            .Select(name => Uri.EscapeDataString(name).Replace("%3A", ":"));
        var escaped = string.Join('/', names);

        // A network share starts with its host.
        return escaped.StartsWith("//", StringComparison.Ordinal)
            ? $"file:{escaped}"
            : $"file:///{escaped.TrimStart('/')}";
    }
}
