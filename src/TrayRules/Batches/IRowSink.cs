namespace TrayRules.Batches;

/// <summary>Takes results as rows of a table, which may be millions.</summary>
public interface IRowSink
{
    /// <summary>Called once, before any row.</summary>
    void Start(RowLayout layout);

    /// <summary>
    /// Makes a buffer. A batch fills several at once, each on one thread, and flushes them in the order of the rows.
    /// </summary>
    IRowBuffer CreateBuffer();
}

/// <summary>Holds some neighbouring rows until it is their turn to be written.</summary>
public interface IRowBuffer
{
    /// <summary>Takes a row. It is valid only during the call.</summary>
    void Add(in BatchRow row);

    /// <summary>
    /// Passes the rows on, and empties the buffer for more. It is called on the thread that runs the batch.
    /// </summary>
    void Flush();
}
