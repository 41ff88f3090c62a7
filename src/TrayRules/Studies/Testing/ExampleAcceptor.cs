using System.Globalization;
using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading;

namespace TrayRules.Studies.Testing;

/// <summary>An expected value that was replaced by the calculated one.</summary>
/// <param name="File">The example's path.</param>
/// <param name="Line">The value's line.</param>
/// <param name="Name">The value, the check or "verdict".</param>
/// <param name="Old">What was expected.</param>
/// <param name="New">What is expected now.</param>
public sealed record AcceptedValue(string File, int Line, string Name, string Old, string New);

/// <summary>What accepting a pack's results did.</summary>
/// <param name="Values">The values that were replaced.</param>
/// <param name="Warnings">One for each example that had to be left as it is.</param>
public sealed record Acceptance(IReadOnlyList<AcceptedValue> Values, IReadOnlyList<Diagnostic> Warnings);

/// <summary>Makes a method's examples expect what it calculates now.</summary>
/// <param name="method">The rules.</param>
/// <param name="test">Tests an example under them.</param>
/// <param name="date">The day that the new values name.</param>
internal sealed class ExampleAcceptor(Method method, Func<SourceText, TestOutcome> test, DateOnly date)
{
    private readonly string source = PackTestTexts.AcceptedSource + date.ToString("O", CultureInfo.InvariantCulture);
    private readonly List<AcceptedValue> accepted = [];
    private readonly List<Diagnostic> warnings = [];

    public Acceptance Accept()
    {
        // What an overlay gives must never be written into the pack's examples, so it gets copies of its own.
        var needsCopies = method.Overlays.Count > 0 && ExampleFiles.OfOverlay(method).Count == 0;
        foreach (var example in ExampleFiles.Of(method))
            AcceptExample(example, isCopy: needsCopies);
        return new(accepted, warnings);
    }

    private string PathFor(SourceText example)
    {
        var name = Path.GetFileName(example.Path);
        var folder = ExampleFiles.OverlayFolder(method);
        return folder is null ? method.Folder.PathForWriting($"examples/{name}") : Path.Combine(folder, name);
    }

    private void AcceptExample(SourceText example, bool isCopy)
    {
        var outcome = test(example);
        if (outcome.Holds && !isCopy)
            return;

        var text = new ExampleRewriter(example, source).Rewrite(outcome.Misses);
        if (Obstacle(outcome, new SourceText(example.Path, text), isCopy) is { } obstacle)
        {
            warnings.Add(TestMessages.NotAccepted.At(SourceText.Outside(example.Path), obstacle));
            return;
        }
        var path = PathFor(example);
        Save(path, text);
        foreach (var miss in outcome.Misses)
            accepted.Add(new(path, miss.Place.Written.Location.Line, miss.Name, miss.Place.Written.Text, miss.Actual));
    }

    private LocalizedText? Obstacle(TestOutcome outcome, SourceText rewritten, bool isCopy)
    {
        if (outcome.Errors.Count > 0)
            return PackTestTexts.HasErrors;
        if (outcome.Misses.FirstOrDefault(miss => miss.IsLost) is { } lost)
            return PackTestTexts.LostResult.With(lost.Name);
        if (isCopy && outcome.Result!.Case.AttachedFiles.Count > 0)
            return PackTestTexts.NamesOtherFiles;

        // Such as where two sections share one expectation through a YAML alias.
        return test(rewritten).Holds ? null : PackTestTexts.CannotBeRewritten;
    }

    // The line ends and the byte-order mark stay, so that version control shows only the new values.
    private static void Save(string path, string text)
    {
        var old = File.Exists(path)
            ? TextFile.ReadBytes(() => InputFiles.OpenUnlisted(path), path, Limits.FileBytes)
            : [];
        var lineEnd = old.Contains((byte)'\r') ? "\r\n" : "\n";
        var mark = old.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? "\uFEFF" : "";
        var bytes = Encoding.UTF8.GetBytes(mark + text.Replace("\n", lineEnd));
        OutputFile.Update(path, stream => stream.Write(bytes));
    }
}
