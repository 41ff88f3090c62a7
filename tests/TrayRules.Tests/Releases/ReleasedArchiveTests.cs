using TrayRules.Tests.Web;

namespace TrayRules.Tests.Releases;

[Trait(TestCategory.Key, TestCategory.Browser)]
public class ReleasedArchiveTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task A_workbench_archive_of_0_2_0_opens_with_its_ranges_files_edits_and_comparison()
    {
        var archive = await File.ReadAllBytesAsync(Repository.TestFile("Releases/0.2.0/case.zip"));
        await using var visit = await Visit.Open(chromium);

        await visit.Drop(new DroppedFile("case.zip", archive));

        Assert.Equal("K-101", await visit.Value("[data-document=item]"));
        Assert.Equal("4-5", await visit.Value(Visit.Cell("stages", 1)));
        Assert.Equal("3", await visit.Text("[data-tab=files] .count"));
        Assert.Equal("2.1", await visit.Value("[data-constant=froth_factor]"));
        Assert.Equal("0,6", await visit.Value("[data-table=aeration] .edited"));
        Assert.Equal("1.05 * dry_drop + liquid_drop", await visit.Value("textarea.edited"));
        Assert.Equal("A margin for fouling", await visit.Value("#reason"));
        Assert.Equal("sieve-fair", await visit.Value("#rivals :checked"));
        Assert.Contains("6241", await visit.Text("#results .column"));
    }
}
