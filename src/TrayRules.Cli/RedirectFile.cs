using System.Net;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace TrayRules.Cli;

/// <summary>
/// A temporary HTML file, readable only by its owner, that redirects a browser to a URL. It keeps the URL's token out
/// of the browser's command line, which other users of a Unix system can read.
/// </summary>
internal sealed class RedirectFile : IDisposable
{
    private readonly PosixSignalRegistration hangupRegistration;

    [UnsupportedOSPlatform("windows")]
    public RedirectFile(Uri target)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
        };
        using (var writer = new StreamWriter(FilePath, options))
            writer.Write(RenderHtml(target));

        // Closing the terminal sends SIGHUP, which ends the process without a call to Dispose.
        hangupRegistration = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => DeleteFile());
    }

    public string FilePath { get; } = Path.Combine(Path.GetTempPath(), $"trayrules-{Guid.NewGuid():N}.html");

    public void Dispose()
    {
        hangupRegistration.Dispose();
        DeleteFile();
    }

    private static string RenderHtml(Uri target)
    {
        var url = WebUtility.HtmlEncode(target.AbsoluteUri);
        return $"""
            <!DOCTYPE html>
            <meta charset="utf-8">
            <meta http-equiv="refresh" content="0; url={url}">
            <title>TrayRules</title>
            <a href="{url}">TrayRules</a>
            """;
    }

    private void DeleteFile()
    {
        try
        {
            File.Delete(FilePath);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The process is exiting, and a file that remains is still readable only by its owner.
        }
    }
}
