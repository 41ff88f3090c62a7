using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Loading.Documents;
using TrayRules.Loading.Sources;
using TrayRules.Results;
using TrayRules.Running;

namespace TrayRules.Studies.Records;

/// <summary>Checks a record's digests, and replays it on the rules inside it and on the installed ones.</summary>
internal sealed class RecordVerifier(
    AuditRecord record,
    MethodLoader loader,
    IProgress<RunProgress>? progress,
    CancellationToken cancellation
)
{
    /// <summary>The mismatches under the record's own rules, without those in the trace.</summary>
    private List<Mismatch> ownMismatches = [];

    public Verification Verify(RuleLibrary installedRules) =>
        record.File.Guard(() =>
        {
            var altered = AlteredParts();
            var own = Try(record.Library, ReplayOwn);
            var installed = Try(installedRules, method => ReplayInstalled(method, own));
            return new Verification(record, altered, own, installed);
        });

    private List<string> AlteredParts()
    {
        var root = record.File.Root;
        var digests = root.Member("digests");
        string DigestOf(string part) => Digest.Of(root.Member(part), part == "result" ? record.File.Sections() : null);
        var changed = AuditRecord.Parts.Where(part => DigestOf(part) != digests.Member(part).AsText());

        // No digest covers a member that no release writes, so it could say anything.
        var memberNames = root.Members().Select(member => member.Name);
        var unknown = memberNames.Except(["kind", "format", "digests", .. AuditRecord.Parts]);
        var unknownDigests = digests.Members().Select(member => member.Name).Except(AuditRecord.Parts);

        List<string> altered = [.. changed, .. unknown, .. unknownDigests.Select(name => $"digests.{name}")];
        return altered.Count == 0 && record.File.HasBrokenText ? ["text"] : altered;
    }

    private Replay Try(RuleLibrary library, Func<Method, List<Mismatch>> replay)
    {
        try
        {
            var method = loader.Load(library.Find(record.Case.Method!, null), library, record.Attachments);
            return new(method, replay(method), []);
        }
        catch (TrayRulesException failure)
        {
            return new(null, [], failure.Diagnostics);
        }
    }

    private List<Mismatch> ReplayOwn(Method method)
    {
        var compared = Compare(method, withTraces: true);
        ownMismatches = compared.InResults;

        var recorded = record.Result.Member("method").Member("fingerprint").AsText();
        var isFirstRelease = record.Engine == Fingerprint.FirstRelease;
        var calculated = isFirstRelease
            ? Fingerprint.AsFirstReleased(method.Document, method.Pack)
            : method.Fingerprint;
        List<Mismatch> ofRules = recorded == calculated ? [] : [new("fingerprint", recorded, calculated)];
        return [.. ofRules, .. compared.InTraces, .. compared.InResults];
    }

    // Rules with one fingerprint give the same results, so they need no second run.
    private List<Mismatch> ReplayInstalled(Method method, Replay own)
    {
        if (method.Fingerprint == own.Method?.Fingerprint)
            return ownMismatches;

        // A result that the record's own rules did not have is an addition. It contradicts nothing that was signed.
        bool IsAddition(Mismatch mismatch)
        {
            if (mismatch.Recorded is not null || own.Method is not { Pack: var recorded })
                return false;
            var isOfColumn = mismatch.Name.StartsWith("column/", StringComparison.Ordinal) && recorded.Column is null;
            return isOfColumn
                || (mismatch.Name.Split('/') is [_, "values", var name, ..] && recorded.Resolve(name) is null);
        }
        return Compare(method, withTraces: false).InResults.FindAll(mismatch => !IsAddition(mismatch));
    }

    private RecordComparer Compare(Method method, bool withTraces)
    {
        var options = new RunOptions { Trace = withTraces ? TraceDetail.Steps : TraceDetail.None };
        if (record.Engine == Fingerprint.FirstRelease)
            method = method.With(method.Pack.SolvingByHalving());
        var run = new CaseRun(method, record.Case, options) { Progress = progress, Cancellation = cancellation };
        var comparer = new RecordComparer(record, run.Execute(), cancellation);
        comparer.Compare(withTraces);
        return comparer;
    }
}
