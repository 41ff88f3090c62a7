using System.Runtime.InteropServices;

namespace TrayRules.Cli;

/// <summary>
/// Asks the system whether anyone still reads standard output. .NET hides a closed pipe: writing to one seems to
/// succeed.
/// </summary>
internal static class OutputPipe
{
    private const int StandardOutput = 1;

    // The events POLLOUT, POLLERR and POLLHUP of poll(2).
    private const short Writable = 0x4;
    private const short Broken = 0x8;
    private const short HungUp = 0x10;

    /// <summary>Always false on Windows, which has no such call.</summary>
    public static bool IsClosed()
    {
        if (OperatingSystem.IsWindows())
            return false;
        var request = new PollRequest
        {
            Descriptor = StandardOutput,
            Events = Writable,
            ReturnedEvents = 0,
        };
        var hasEvents = Poll(ref request, count: 1, timeout: 0) > 0;
        return hasEvents && (request.ReturnedEvents & (Broken | HungUp)) != 0;
    }

    [DllImport("libc", EntryPoint = "poll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Poll(ref PollRequest request, nuint count, int timeout);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Events;
        public short ReturnedEvents;
    }
}
