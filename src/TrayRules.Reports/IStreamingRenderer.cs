using TrayRules.Batches;
using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports;

/// <summary>A format that can also take the rows of a <see cref="Batch"/> as they come.</summary>
public interface IStreamingRenderer : IResultRenderer
{
    /// <summary>A sink that writes to a stream.</summary>
    IRowSink CreateSink(Stream output, Language language);
}
