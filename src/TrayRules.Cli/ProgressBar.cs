using System.Diagnostics;
using System.Runtime.InteropServices;
using TrayRules.Results;

namespace TrayRules.Cli;

/// <summary>
/// Shows on standard error that a long command is at work: how far it is, if it says so, and the time so far. It is
/// redrawn a few times a second, and erased before anything else is written.
/// </summary>
internal sealed class ProgressBar : IProgress<RunProgress>, IDisposable
{
    private const int Width = 30;
    private const int RoomForNumbers = 30;

    private static readonly TimeSpan BetweenDrawings = TimeSpan.FromMilliseconds(200);

    private readonly Lock drawing = new();
    private readonly Stopwatch sinceStart = Stopwatch.StartNew();
    private readonly Terminal bare;
    private readonly Timer timer;
    private PosixSignalRegistration? interruption;
    private RunProgress? latest;
    private int drawings;
    private bool isShown;
    private bool isOver;

    /// <summary>Other text has left the cursor inside a line.</summary>
    private bool isHeldBack;

    public ProgressBar(Terminal terminal)
    {
        bare = terminal;
        Terminal = terminal with
        {
            Output = new SharedStream(terminal.Output, this, terminal.IsOutputShown),
            Errors = new SharedStream(terminal.Errors, this, isOnScreen: true),
        };
        timer = new(_ => Draw(), state: null, terminal.ProgressDelay, BetweenDrawings);
    }

    /// <summary>The terminal for the command to write to, so that its text and the bar do not mix.</summary>
    public Terminal Terminal { get; }

    public void Report(RunProgress value)
    {
        lock (drawing)
            latest = value;
    }

    public void Dispose()
    {
        timer.Dispose();
        End();
        interruption?.Dispose();
    }

    private void End()
    {
        lock (drawing)
        {
            isOver = true;
            Erase();
        }
    }

    private void Draw()
    {
        lock (drawing)
        {
            if (isHeldBack || isOver)
                return;
            interruption ??= PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => End());
            isShown = true;
            drawings++;
            try
            {
                bare.Tell($"\r{Line(), -(Width + RoomForNumbers)}");
            }
            catch (IOException)
            {
                // The terminal has gone. That must not stop the work.
                (isShown, isOver) = (false, true);
            }
        }
    }

    // Before the first section and after the last, as while a report is written, a mark moves instead.
    private string Line()
    {
        var time = $"{(int)sinceStart.Elapsed.TotalMinutes}:{sinceStart.Elapsed.Seconds:00}";
        if (latest is not { Share: < 1 } progress)
            return $"[{"#".PadLeft(1 + (drawings % Width)), -Width}] {time}";
        var filled = new string('#', (int)(progress.Share * Width));
        return $"[{filled, -Width}] {(int)(progress.Share * 100), 3} %  {progress.Sections}  {time}";
    }

    private void Erase()
    {
        if (isShown)
            bare.Tell($"\r{new string(' ', Width + RoomForNumbers)}\r");
        isShown = false;
    }

    /// <summary>
    /// A result that goes into a pipe may come out on the screen. Rows that are streamed leave the bar alone, or it
    /// would flicker.
    /// </summary>
    private void MakeRoomForPipe()
    {
        lock (drawing)
        {
            if (latest is not { Share: < 1 })
                Erase();
        }
    }

    /// <summary>A stream that may end on the same screen as the bar.</summary>
    private sealed class SharedStream(Stream target, ProgressBar bar, bool isOnScreen) : Stream
    {
        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override void Write(byte[] buffer, int offset, int count)
        {
            if (count == 0)
                return;
            if (!isOnScreen)
            {
                bar.MakeRoomForPipe();
                target.Write(buffer, offset, count);
                return;
            }
            lock (bar.drawing)
            {
                bar.Erase();
                target.Write(buffer, offset, count);
                bar.isHeldBack = buffer[offset + count - 1] != '\n';
            }
        }

        public override void Flush() => target.Flush();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
