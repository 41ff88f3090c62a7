using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Sheets.Headers;

namespace TrayRules.Loading.Sources;

/// <summary>Reads the sheet-words.yaml files on a search path. Each adds to those further down it.</summary>
internal static class SheetWordsLoader
{
    public static SheetWords Load(IEnumerable<IRuleSource> searchOrder, Func<IRuleSource, string, SourceText> read)
    {
        var reader = new NodeReader([]);
        List<YamlMap> files = [];
        HashSet<string> seenTexts = [];
        foreach (var source in searchOrder.Reverse())
        {
            var path = RuleFileNames.Find(source, "", SheetWords.FileName, warnings: []);
            if (path is null)
                continue;
            var file = read(source, path);
            if (seenTexts.Add(file.Text))
                files.Add(reader.Map(YamlParser.Parse(file), SheetWords.FileShape));
        }

        var words = new SheetWords(files, reader);
        TrayRulesException.ThrowIfErrors(reader.Diagnostics);
        return words;
    }
}
