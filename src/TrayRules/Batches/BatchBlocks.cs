using TrayRules.Cases;
using TrayRules.Sheets.Layouts;
using TrayRules.Sheets.Sections;
using TrayRules.Sheets.Streaming;

namespace TrayRules.Batches;

/// <summary>Some neighbouring rows of a batch, and the share of all the work that is done once they are.</summary>
internal sealed record BatchBlock(Action<BatchWorker> Run, double Share);

/// <summary>The points of a sweep from <paramref name="Start"/> to just before <paramref name="End"/>.</summary>
internal readonly record struct SweepPointRange(long Start, long End);

/// <summary>Cuts the rows of a batch into blocks. There is a row for each section at each point of the sweep.</summary>
/// <param name="calculator">The engines.</param>
/// <param name="file">The case.</param>
/// <param name="sheet">Where the sections come from, if not from the case.</param>
/// <param name="largeFile">For a file that is streamed. Then <paramref name="sheet"/> is only its head.</param>
/// <param name="sweep">The points at which to run each section.</param>
internal sealed class BatchBlocks(
    RowCalculator calculator,
    CaseFile file,
    SectionSheet? sheet,
    StreamedSheet? largeFile,
    Sweep sweep
)
{
    private const int BlockRows = 400;

    // A design takes a thousand times as long as a rating, so even a short sheet is cut up to keep all cores busy.
    private const int LeastBlocksInSheet = 32;

    public IEnumerable<BatchBlock> InOrder() => sheet is null ? CaseBlocks() : SheetBlocks(sheet);

    private static IEnumerable<SectionRow> SectionsOf(RowCursor rows)
    {
        while (rows.MoveNext())
            yield return rows.ToSection();
    }

    private static void RunSection(BatchWorker worker, CaseSection section, RowInputs inputs, SweepPointRange points)
    {
        inputs.Values?.CopyTo(worker.Inputs, 0);
        for (var point = points.Start; point < points.End; point++)
        {
            if (inputs.Values is null || !worker.TryCompiled(section.Name, point, inputs.Warnings))
                worker.Interpret(section, point);
        }
    }

    private IEnumerable<SweepPointRange> PointRanges()
    {
        for (long start = 0; start < sweep.Points; start += BlockRows)
            yield return new(start, Math.Min(start + BlockRows, sweep.Points));
    }

    private IEnumerable<BatchBlock> CaseBlocks()
    {
        var sections = file.SectionsToRun;
        foreach (var (index, section) in sections.Index())
        {
            var inputs = InputsOf(section);
            foreach (var points in PointRanges())
            {
                var sectionsDone = index + ((double)points.End / sweep.Points);
                yield return new(worker => RunSection(worker, section, inputs, points), sectionsDone / sections.Count);
            }
        }
    }

    private RowInputs InputsOf(CaseSection section)
    {
        var atFirstPoint = calculator.Bind(sweep.At(section, 0));
        var warnings = RowWriter.KeysOf(atFirstPoint.Diagnostics).ToList();

        // Without a sweep, a section of the case is a single row, which is not worth compiling.
        if (sweep.Points == 1)
            return new(Values: null, warnings);

        // A first point that is out of bounds says nothing about the others, so the middle one is tried too.
        var values = calculator.InputsOf(atFirstPoint);
        values ??= calculator.InputsOf(calculator.Bind(sweep.At(section, sweep.Points / 2)));
        return new(values, warnings);
    }

    private IEnumerable<BatchBlock> SheetBlocks(SectionSheet loaded)
    {
        var reader = new SheetRowReader(loaded, calculator, file);
        var sections = loaded.Layout.Sections;
        return largeFile is null ? SmallSheetBlocks(reader, sections) : LargeFileBlocks(reader, sections, largeFile);
    }

    private IEnumerable<BatchBlock> SmallSheetBlocks(SheetRowReader reader, List<SectionRow> sections)
    {
        var chunkSize = SectionsPerBlock(atMost: sections.Count / LeastBlocksInSheet);
        double sectionsBefore = 0;
        foreach (var chunk in sections.Chunk(chunkSize))
        {
            foreach (var points in PointRanges())
            {
                var sectionsDone = sectionsBefore + ((double)chunk.Length * points.End / sweep.Points);
                yield return BlockOf(reader, chunk, points, sectionsDone / sections.Count);
            }
            sectionsBefore += chunk.Length;
        }
    }

    private IEnumerable<BatchBlock> LargeFileBlocks(
        SheetRowReader reader,
        IReadOnlyList<SectionRow> head,
        StreamedSheet streamed
    )
    {
        foreach (var block in Cut(reader, head, share: 0))
            yield return block;
        foreach (var text in streamed.Rest())
        {
            var share = text.Block.Share;
            if (sweep.Points == 1)
            {
                yield return new(worker => reader.Run(new TextCursor(streamed, text), worker, new(0, 1)), share);
                continue;
            }

            // A sweep multiplies each row, so the text is cut into smaller blocks.
            foreach (var block in Cut(reader, SectionsOf(new TextCursor(streamed, text)), share))
                yield return block;
        }
    }

    private IEnumerable<BatchBlock> Cut(SheetRowReader reader, IEnumerable<SectionRow> sections, double share)
    {
        foreach (var chunk in sections.Chunk(SectionsPerBlock(atMost: BlockRows)))
        {
            foreach (var points in PointRanges())
                yield return BlockOf(reader, chunk, points, share);
        }
    }

    private static BatchBlock BlockOf(
        SheetRowReader reader,
        SectionRow[] chunk,
        SweepPointRange points,
        double share
    ) => new(worker => reader.Run(new ListCursor(chunk), worker, points), share);

    private int SectionsPerBlock(int atMost)
    {
        var toFillBlock = (int)(BlockRows / sweep.Points);
        return Math.Max(1, Math.Min(toFillBlock, atMost));
    }
}
