using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace TrayRules.Cli;

/// <summary>
/// Sets the console to UTF-8, without which it shows Cyrillic and ³ as question marks. The console outlives the tool,
/// so its code page is put back at the end, and on Ctrl-C.
/// </summary>
[SupportedOSPlatform("windows")]
internal sealed class WindowsConsole : IDisposable
{
    private const int RussianLanguage = 0x19;
    private const int LanguageWithoutRegion = 0x3FF;

    private readonly uint codePage = GetConsoleOutputCP();
    private readonly PosixSignalRegistration interruption;

    public WindowsConsole()
    {
        interruption = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Restore());

        // It fails where there is no console, and then nothing needs it.
        _ = SetConsoleOutputCP((uint)Encoding.UTF8.CodePage);
    }

    /// <summary>No shell shares the console, so it was opened for this program alone, as by a double click.</summary>
    public static bool IsOwn =>
        !Console.IsOutputRedirected && !Console.IsInputRedirected && GetConsoleProcessList(new uint[1], 1) == 1;

    /// <summary>The value of --lang that suits the user's Windows.</summary>
    public static string UserLanguage =>
        (GetUserDefaultUILanguage() & LanguageWithoutRegion) == RussianLanguage ? "ru" : "en";

    public void Dispose()
    {
        interruption.Dispose();
        Restore();
    }

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleOutputCP();

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int SetConsoleOutputCP(uint codePage);

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint room);

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern ushort GetUserDefaultUILanguage();

    private void Restore() => _ = SetConsoleOutputCP(codePage);
}
