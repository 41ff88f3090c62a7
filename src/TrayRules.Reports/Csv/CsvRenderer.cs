using System.Text;
using TrayRules.Batches;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Csv;

/// <summary>A table with a row for each section, from a finished run or from a batch.</summary>
internal sealed class CsvRenderer(bool isForExcel = false) : IStreamingRenderer
{
    public string Format => "csv";

    public bool ShowsErrors => true;

    public RunOptions OptionsFor(CaseFile caseFile, RunOptions asked) => asked with { Units = null };

    public void Write(RunResult result, Stream output, Language language) =>
        result.WriteTo(CreateSink(output, language));

    public IRowSink CreateSink(Stream output, Language language) => new CsvSink(output, language, isForExcel);

    private sealed class CsvSink(Stream output, Language language, bool isForExcel) : IRowSink
    {
        private RowLayout? layout;

        public void Start(RowLayout layout)
        {
            this.layout = layout;
            if (isForExcel)
                output.Write(Encoding.UTF8.Preamble);
            var header = NewRows();
            header.AddHeader();
            header.Flush();
        }

        public IRowBuffer CreateBuffer() => NewRows();

        private CsvRows NewRows() =>
            new(layout!, output, language, hasDecimalCommas: isForExcel && language == Language.Russian);
    }
}
