using TrayRules.Diagnostics;
using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Layouts;

/// <summary>
/// Decides how many sections a row holds, and which column gives what to each. A flow that stands several times, under
/// "min" and "max" or under "Summer" and "Winter", makes a section of each; other columns follow it, or serve all.
/// </summary>
internal sealed class LoadSplitter(SectionTable table, SheetContext context, SourceText source)
{
    /// <summary>The columns of each section of a row, in the file's order.</summary>
    public List<ColumnSet> Split(List<ColumnCandidate> candidates, int width)
    {
        var flows = candidates.FindAll(candidate => context.IsFlow(candidate.Input.Heading) && candidate.HasValues);
        AssignKeys(candidates, CaptionsOfSections(flows));
        LeaveOut(candidates, IsQualifiedByOtherWords, OmissionReasons.Doubtful);
        flows.RemoveAll(flow => !candidates.Contains(flow));

        var sections = SectionKeys(flows);
        FitKeysToSections(candidates, flows, sections);
        var chosen = sections.ConvertAll(section => ChooseColumns(candidates, section));
        LeaveOut(candidates, candidate => !chosen.Exists(columns => columns.Contains(candidate)), OmissionReasons.Twin);

        // A column that serves several sections is the same object in each.
        var columnOf = candidates.ToDictionary(candidate => candidate, candidate => candidate.ToColumn());
        List<ColumnSet> sets = [];
        for (var index = 0; index < sections.Count; index++)
        {
            var columns = chosen[index].ConvertAll(candidate => columnOf[candidate]);
            sets.Add(new ColumnSet(columns) { Load = sections[index].Name, Width = width });
        }
        return sets;
    }

    private static void AssignKeys(List<ColumnCandidate> candidates, HashSet<string> sectionCaptions)
    {
        foreach (var candidate in candidates)
        {
            var caption = candidate.Header.Caption;
            var namesSection = caption is not null && sectionCaptions.Contains(caption);
            candidate.Key = new LoadKey(namesSection ? caption : null, candidate.Header.Load);
        }
    }

    private static bool IsQualifiedByOtherWords(ColumnCandidate candidate) =>
        candidate.Header.IsQualified && candidate.Key.Caption is null;

    // "Summer" and "Winter" over both flows are two cases. "Actual" and "At flood" over one of them are not.
    private HashSet<string> CaptionsOfSections(List<ColumnCandidate> flows)
    {
        var familyCount = CountFamilies(flows);
        var captioned = flows.FindAll(flow => flow.Header.Caption is not null);
        if (familyCount <= 1 && captioned.Count < flows.Count)
            return [];

        var byCaption = captioned.GroupBy(flow => flow.Header.Caption!);
        var overAllFlows = byCaption.Where(group => CountFamilies(group) == familyCount);
        var captions = overAllFlows.Select(group => group.Key).ToHashSet();
        return captions.Count > 1 ? captions : [];
    }

    private int CountFamilies(IEnumerable<ColumnCandidate> flows) =>
        flows.DistinctBy(flow => context.FamilyOf(flow.Input)).Count();

    private List<LoadKey> SectionKeys(List<ColumnCandidate> flows)
    {
        var families = flows.GroupBy(flow => context.FamilyOf(flow.Input));
        var anyFlowRepeats = families.Any(family => family.DistinctBy(flow => flow.Key).Count() > 1);
        if (!anyFlowRepeats)
            return [LoadKey.AllSections];

        // A flow with no load of its own serves the loads of the other flow, and is no section by itself.
        var keys = flows.Select(flow => flow.Key).Distinct().ToList();
        return keys.FindAll(key => !keys.Exists(key.IsWiderThan) || HasNarrowerKeyForSameFlow(key, flows));
    }

    // "Vapor flow" beside "Vapor flow, max" is a section by itself.
    private bool HasNarrowerKeyForSameFlow(LoadKey key, List<ColumnCandidate> flows)
    {
        var withKey = flows.FindAll(flow => flow.Key == key);
        var narrower = flows.FindAll(flow => key.IsWiderThan(flow.Key));
        return withKey.Exists(flow => narrower.Exists(other => context.AreOneFamily(other.Input, flow.Input)));
    }

    private void FitKeysToSections(
        List<ColumnCandidate> candidates,
        List<ColumnCandidate> flows,
        List<LoadKey> sections
    )
    {
        // A load that no flow has, as in "Design pressure", makes no section.
        var loads = flows.Select(flow => flow.Key.Load).ToHashSet();
        bool HasUnknownLoad(ColumnCandidate column) => column.Key.Load is not null && !loads.Contains(column.Key.Load);
        bool IsDoubtful(ColumnCandidate column) => HasUnknownLoad(column) && column.Certainty == Certainty.Likely;
        LeaveOut(candidates, IsDoubtful, OmissionReasons.Doubtful);

        foreach (var candidate in candidates)
        {
            if (sections.Count == 1)
                candidate.Key = LoadKey.AllSections;
            else if (HasUnknownLoad(candidate))
                candidate.Key = candidate.Key with { Load = null };

            var isGivenOnce = candidates.Count(other => other.Input == candidate.Input) == 1;
            if (isGivenOnce && !flows.Contains(candidate) && IsOnlyReachedByLastCaption(candidate, sections))
            {
                candidate.Key = LoadKey.AllSections;
                table.Notes.Add(LayoutTexts.ForEveryLoad.With(candidate.Header.Text));
            }
        }
    }

    // The last caption reaches over whatever follows its own columns.
    private static bool IsOnlyReachedByLastCaption(ColumnCandidate candidate, List<LoadKey> sections) =>
        candidate.Header.IsGroupSpread && candidate.Key != LoadKey.AllSections && candidate.Key.Covers(sections[^1]);

    private List<ColumnCandidate> ChooseColumns(List<ColumnCandidate> candidates, LoadKey section)
    {
        List<ColumnCandidate> chosen = [];
        var serving = candidates.Where(candidate => candidate.Key.Covers(section));
        foreach (var rivals in serving.GroupBy(candidate => candidate.Input))
        {
            if (ChooseAmong([.. rivals]) is { } winner)
                chosen.Add(winner);
        }
        return chosen.FindAll(candidate => !chosen.Exists(other => Replaces(other, candidate)));
    }

    // Of a mass flow and a volume flow, both are read and must agree, unless one is surer or is this load's own.
    private bool Replaces(ColumnCandidate first, ColumnCandidate second)
    {
        if (!context.AreOneFamily(first.Input, second.Input) || !first.HasValues)
            return false;
        if (first.Key.Detail != second.Key.Detail)
            return first.Key.Detail > second.Key.Detail;
        return first.Certainty != Certainty.Likely && second.Certainty == Certainty.Likely;
    }

    // The one to read of several columns that give the same input; null if none is to be read.
    private ColumnCandidate? ChooseAmong(List<ColumnCandidate> rivals)
    {
        if (rivals.Exists(rival => rival.HasValues))
            rivals.RemoveAll(rival => !rival.HasValues && rival.Certainty == Certainty.Likely);
        var best = rivals.FindAll(rival => !rivals.Exists(other => other.HasValues && Outranks(other, rival)));
        if (best is not [var first, var second, ..])
            return best.FirstOrDefault();

        var haveSameUnit = first.Unit?.Factor == second.Unit?.Factor;
        if (haveSameUnit && best.TrueForAll(rival => rival.Certainty == Certainty.Likely && HasSameCells(rival, first)))
            return first;

        // Columns that nothing tells apart are a mistake. Between those under different words, the user must choose.
        var isMistake = first.Certainty != Certainty.Likely && first.HasSameLoadAs(second.Header);
        if (!isMistake)
            return null;
        RefuseRepeatedColumn(first.Header, second.Header, first.Input.Heading.Mention);
        return first;
    }

    private void RefuseRepeatedColumn(ColumnHeader first, ColumnHeader second, LocalizedText input) =>
        table.Faults.Add(LayoutTexts.BothGive.At(second.Locate(source), first.Text, second.Text, input, second.Place));

    private static bool Outranks(ColumnCandidate first, ColumnCandidate second)
    {
        if (first.Key.Detail != second.Key.Detail)
            return first.Key.Detail > second.Key.Detail;
        return first.Certainty > second.Certainty;
    }

    private bool HasSameCells(ColumnCandidate first, ColumnCandidate second) =>
        table.Found.Rows.TrueForAll(row => row[first.Header.Index] == row[second.Header.Index]);

    private void LeaveOut(List<ColumnCandidate> candidates, Predicate<ColumnCandidate> isLeftOut, OmissionReason reason)
    {
        foreach (var candidate in candidates.FindAll(isLeftOut))
        {
            table.Ledger.LeaveOut(candidate.Header.Index, reason);
            candidates.Remove(candidate);
        }
    }
}
