using TrayRules.Diagnostics;
using TrayRules.Reports.Text;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports.Measurements;

/// <summary>Presents a pack's evidence: each set with its source, its cautions and what it gives today.</summary>
internal sealed class EvidencePassages(IReadOnlyList<EvidenceResult> results, Language language)
{
    private readonly ValidationPassages passages = new(language);

    public void WriteTo(TextPage page)
    {
        foreach (var set in results.GroupBy(result => result.Evidence))
            PassageOf([.. set]).WriteTo(page);
    }

    public Markup ToHtml()
    {
        List<Markup> parts = [];
        foreach (var set in results.GroupBy(result => result.Evidence))
        {
            parts.Add(PassageOf([.. set]).ToHtml());
            parts.Add(
                MeasurementHtml.Figures([.. set.Select(result => result.Validation).OfType<Validation>()], language)
            );
        }
        return Markup.Join(parts);
    }

    private Passage PassageOf(List<EvidenceResult> set)
    {
        var evidence = set[0].Evidence;
        List<string[]> rows = [passages.StatisticsHeader(LocalizedText.Empty)];
        foreach (var result in set)
        {
            if (result.Validation is { Quantities: [var quantity] })
                rows.Add([
                    passages.TitleOf(quantity),
                    string.Join(", ", result.Stated.With),
                    .. passages.CellsOf(quantity.Statistics),
                ]);
        }

        List<string> lines =
        [
            MeasurementTexts.WhatErrorsAre.In(language),
            MeasurementTexts.EvidenceSource.Format(language, evidence.Source, evidence.File),
        ];
        if (evidence.Cautions is { } cautions)
            lines.Add(MeasurementTexts.Cautions.Format(language, cautions));
        lines.AddRange(
            set.SelectMany(result => result.Faults).Select(fault => SourceLines.Warning(fault, language)).Distinct()
        );

        var title = MeasurementTexts.Evidence.Format(language, evidence.Heading.Title);
        return new(title)
        {
            Rows = rows,
            WordColumns = 2,
            Lines = lines,
        };
    }
}
