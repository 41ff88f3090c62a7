using System.Runtime.InteropServices;
using TrayRules.Diagnostics;

namespace TrayRules.Files;

/// <summary>Writes a file whole or not at all: to a temporary file beside it, which then takes its place.</summary>
public static class OutputFile
{
    private static readonly PosixSignal[] EndingSignals =
    [
        PosixSignal.SIGINT,
        PosixSignal.SIGTERM,
        PosixSignal.SIGHUP,
        PosixSignal.SIGQUIT,
    ];

    /// <summary>
    /// From now on, <see cref="Write"/> refuses to replace any file that the library reads for the caller, or for the
    /// tasks that the caller starts.
    /// </summary>
    public static void ProtectInputs() => InputFiles.StartListing();

    /// <summary>Writes a file. If that fails, any file that was there is untouched.</summary>
    public static void Write(string path, Action<Stream> write, bool mayReplace = true) =>
        WriteWhole(path, write, mayReplace, sparesInputs: true);

    /// <summary>
    /// The same for a file that the command reads in order to change it. Its folder is made if need be.
    /// </summary>
    internal static void Update(string path, Action<Stream> write) =>
        WriteWhole(path, write, mayReplace: true, sparesInputs: false);

    private static void WriteWhole(string path, Action<Stream> write, bool mayReplace, bool sparesInputs)
    {
        if (IsWindowsNull(path))
        {
            write(Stream.Null);
            return;
        }

        string? temporary = null;
        List<PosixSignalRegistration> handlers = [];
        try
        {
            if (sparesInputs)
                Protect(path);
            else
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            var file = new FileInfo(path);
            if (Directory.Exists(path) || (!mayReplace && file.Exists))
                throw Refusal(path, FileTexts.ExistsAlready);
            if (file.Exists && file.IsReadOnly)
                throw Refusal(path, FileTexts.IsReadOnly);
            if (file.Exists && IsHeldOpen(path, othersMay: FileShare.ReadWrite | FileShare.Delete))
                throw Refusal(path, FileTexts.IsHeldOpen);

            // A device such as /dev/null must be written to, never replaced.
            if (IsDevice(file))
            {
                WriteToDevice(path, write);
                return;
            }

            var target = RealPath.Of(path);
            temporary = Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}.tmp");

            // Ctrl-C or a closed terminal ends the process without running "finally".
            foreach (var signal in EndingSignals)
                handlers.Add(PosixSignalRegistration.Create(signal, _ => File.Delete(temporary)));
            WriteNewFile(temporary, write);
            if (file.Exists && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
            File.Move(temporary, target, overwrite: mayReplace);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Refusal(path, GetAccessErrorText(path, failure));
        }
        catch (ArgumentException failure) when (temporary is null)
        {
            // This early, the bad argument is the path. Later it would be a fault in the caller's own writing.
            throw Refusal(path, CauseOf(failure));
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
            handlers.ForEach(handler => handler.Dispose());
        }
    }

    /// <summary>
    /// Refuses an output that would replace a file that the command has read, or its <paramref name="otherOutput"/>.
    /// </summary>
    public static void Protect(string? output, string? otherOutput = null)
    {
        if (string.IsNullOrWhiteSpace(output) || IsWindowsNull(output))
            return;

        // A terminal is read and written at once.
        var isDevice = Path.GetDirectoryName(RealPath.Of(output)) is "/dev" or "/dev/pts";
        if (isDevice)
            return;

        foreach (var used in InputFiles.Opened.Append(otherOutput))
        {
            if (!string.IsNullOrWhiteSpace(used) && RealPath.AreSame(used, output))
                throw Refusal(output, FileTexts.UsedByCommand);
        }
    }

    /// <summary>
    /// Refuses a non-empty file at <paramref name="path"/> unless <paramref name="isEarlierOutput"/> accepts it.
    /// </summary>
    public static void EnsureReplaceable(string path, Func<Stream, bool> isEarlierOutput)
    {
        if (!File.Exists(path) || IsWindowsNull(path) || IsDevice(new(path)))
            return;
        try
        {
            if (new FileInfo(RealPath.Of(path)) is not { Exists: true, Length: > 0 })
                return;
            using var content = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (!isEarlierOutput(content))
                throw Refusal(path, FileTexts.IsNotEarlierOutput);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw Refusal(path, GetAccessErrorText(path, exception));
        }
    }

    // Windows refuses to replace a file that is merely being read with a bare "access denied".
    private static LocalizedText GetAccessErrorText(string path, Exception exception) =>
        IsHeldOpen(path, othersMay: FileShare.None) ? FileTexts.IsHeldOpen : CauseOf(exception);

    private static bool IsDevice(FileInfo file) => file.Exists && file.DirectoryName is "/dev" or "/dev/fd";

    private static bool IsWindowsNull(string path) =>
        OperatingSystem.IsWindows() && Path.GetFileName(path).Equals("NUL", StringComparison.OrdinalIgnoreCase);

    private static bool IsHeldOpen(string path, FileShare othersMay)
    {
        const int SharingViolation = unchecked((int)0x80070020);
        if (!OperatingSystem.IsWindows())
            return false;
        try
        {
            using var trial = new FileStream(path, FileMode.Open, FileAccess.Write, othersMay);
            return false;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return failure.HResult == SharingViolation;
        }
    }

    private static void WriteToDevice(string path, Action<Stream> write)
    {
        using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        write(device);
    }

    private static void WriteNewFile(string path, Action<Stream> write)
    {
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
        write(stream);
        stream.Flush(flushToDisk: true);
    }

    private static LocalizedText CauseOf(Exception failure)
    {
        if (failure is DirectoryNotFoundException)
            return FileTexts.FolderDoesNotExist;
        return LocalizedText.Same(failure.Message.TrimEnd('.'));
    }

    private static TrayRulesException Refusal(string path, LocalizedText cause) =>
        FileMessages.Unwritable.Stop(SourceText.Outside(path), cause);
}
