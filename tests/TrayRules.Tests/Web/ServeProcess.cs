using System.Diagnostics;

namespace TrayRules.Tests.Web;

/// <summary>Runs <c>trayrules serve</c> on a free port as a child process.</summary>
internal sealed class ServeProcess : IDisposable
{
    private static readonly TimeSpan Timeout = TimeSpan.FromMinutes(2);

    private readonly Process process;

    public ServeProcess(Dictionary<string, string?> environment, params string[] options)
    {
        var startInfo = new ProcessStartInfo("dotnet", [Repository.Tool, "serve", "--port", "0", .. options])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment)
            startInfo.Environment[name] = value;
        process = Process.Start(startInfo)!;
    }

    public async Task<string> ReadOutputLine() =>
        await process.StandardOutput.ReadLineAsync().WaitAsync(Timeout)
        ?? throw new InvalidOperationException($"serve closed its standard output: {await ReadStandardError()}");

    public Task<string> ReadStandardError() => process.StandardError.ReadToEndAsync().WaitAsync(Timeout);

    public async Task<int> WaitForExitCode()
    {
        await process.WaitForExitAsync().WaitAsync(Timeout);
        return process.ExitCode;
    }

    public void SendSignal(string signalName)
    {
        using var kill = Process.Start("sh", ["-c", $"kill -{signalName} {process.Id}"]);
        kill.WaitForExit();
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
