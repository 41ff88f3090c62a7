using System.Text;
using TrayRules.Diagnostics;

namespace TrayRules.Reports.Html;

/// <summary>One self-contained page: its policy forbids scripts and any request to the network.</summary>
internal static class HtmlPage
{
    private const int BufferSize = 64 * 1024;

    /// <summary>The styles of results and traces, which the workbench shares.</summary>
    public static string ResultStyles => ReadResource("results.css");

    /// <summary>Writes the parts of the body one at a time, so that a long page is never held whole.</summary>
    public static void Write(Stream output, string title, IEnumerable<Markup> body, Language language)
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var page = new StreamWriter(output, encoding, BufferSize, leaveOpen: true);
        page.Write(Opening(title, language));
        foreach (var part in body)
            page.Write(part);
        page.Write("\n</body>\n</html>\n");
    }

    private static Markup Opening(string title, Language language)
    {
        var languageCode = language == Language.Russian ? "ru" : "en";
        var styles = Markup.Trusted(ResultStyles + ReadResource("page.css"));
        return Markup.Of(
            $"""
            <!DOCTYPE html>
            <html lang="{languageCode}">
            <head>
              <meta charset="utf-8">
              <meta name="viewport" content="width=device-width, initial-scale=1">
              <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
              <title>{title}</title>
              <style>{styles}</style>
            </head>
            <body>
            """
        );
    }

    private static string ReadResource(string name)
    {
        var resource = typeof(HtmlPage).Assembly.GetManifestResourceStream(typeof(HtmlPage), name)!;
        using var reader = new StreamReader(resource);
        return reader.ReadToEnd();
    }
}
