using System.Text;
using TrayRules.Cli;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Speed;

public class ProgressTests
{
    [Fact]
    public void The_bar_shows_how_far_the_work_is_and_is_erased_before_other_text()
    {
        using var screen = new Screen();
        var terminal = new Terminal(screen, screen) { IsOutputShown = true, ProgressDelay = TimeSpan.Zero };

        using (var bar = new ProgressBar(terminal))
        {
            screen.WaitFor("#");
            bar.Report(new(30, 0.5));
            screen.WaitFor(" 50 %  30  ");
            bar.Terminal.Print("Verdict: PASS.\n");
        }

        Assert.Equal(["Verdict: PASS.", ""], screen.Lines);
    }

    [Fact]
    public void The_bar_makes_room_for_a_result_that_reaches_the_screen_through_a_pipe()
    {
        using var screen = new Screen();
        var terminal = new Terminal(screen, screen) { ProgressDelay = TimeSpan.Zero };

        using (var bar = new ProgressBar(terminal))
        {
            screen.WaitFor("#");
            bar.Terminal.Print("Verdict: PASS.\n");
        }

        Assert.Equal(["Verdict: PASS.", ""], screen.Lines);
    }

    [Theory]
    [InlineData("run")]
    [InlineData("explain")]
    public void A_command_leaves_the_same_text_on_a_terminal_as_elsewhere(string command)
    {
        string[] arguments =
            command == "run" ? [command, RtmPack.Stabilizer] : [command, RtmPack.Stabilizer, "tray_drop"];
        using var screen = new Screen();

        Tool.Run(
            arguments,
            new(screen, screen)
            {
                IsInteractive = true,
                IsOutputShown = true,
                ProgressDelay = TimeSpan.Zero,
            }
        );

        Assert.Equal(ToolRun.Of(arguments).Output.Split('\n').Select(line => line.TrimEnd()), screen.Lines);
    }

    /// <summary>A terminal on which a carriage return starts to write over the line.</summary>
    private sealed class Screen : MemoryStream
    {
        private readonly Lock writing = new();

        public IEnumerable<string> Lines =>
            Text.Split('\n').Select(line => line.Split('\r').Aggregate(Overwrite).TrimEnd());

        private string Text
        {
            get
            {
                lock (writing)
                    return Encoding.UTF8.GetString(ToArray());
            }
        }

        public override void Write(byte[] buffer, int offset, int count)
        {
            lock (writing)
                base.Write(buffer, offset, count);
        }

        public void WaitFor(string text) =>
            Assert.True(SpinWait.SpinUntil(() => Text.Contains(text), TimeSpan.FromMinutes(2)), Text);

        private static string Overwrite(string before, string after) =>
            after + before[Math.Min(after.Length, before.Length)..];
    }
}
