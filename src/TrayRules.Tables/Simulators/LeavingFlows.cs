using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>The vapor that a feed brings to a stage, in the stage table's units. The density may be unknown.</summary>
internal sealed record FeedVapor(double MassFlow, double? Density);

/// <summary>
/// Makes trays of a table that gives the vapor and the liquid that leave each stage, as DWSIM's and ChemSep's do. A
/// tray needs the vapor that reaches it, which is that of the stage below and of its feed.
/// </summary>
internal sealed class LeavingFlows(ProfileBuilder profile, IReadOnlyList<Stage> stages)
{
    /// <summary>A share of a flow that is more than rounding and the ordinary change from stage to stage.</summary>
    private const double NoticeableShare = 0.02;

    private readonly ProfileColumn? vapor = profile.Column(StageValue.VaporMassFlow);
    private readonly ProfileColumn? liquid = profile.Column(StageValue.LiquidMassFlow);

    /// <summary>Null where the file does not say.</summary>
    public bool? HasCondenser { get; init; }

    /// <summary>Null where the file does not say.</summary>
    public bool? HasReboiler { get; init; }

    /// <summary>The user asked for stage 1 by name.</summary>
    public bool WantsFirstStage { get; init; }

    /// <summary>By the stage's index; null where the file does not give its feeds.</summary>
    public IReadOnlyDictionary<int, FeedVapor>? Feeds { get; init; }

    public void AddTrays()
    {
        profile.Notes.Add(SimulatorTexts.VaporFromBelow);
        foreach (var (index, stage) in stages.Index())
        {
            if (IsLast(index) && IsLastStageReboiler())
                profile.LeaveOut(stage, SimulatorTexts.Reboiler);
            else if (index == 0 && !WantsFirstStage && IsFirstStageCondenser())
                profile.LeaveOut(stage, SimulatorTexts.Condenser);
            else
                profile.Add(TrayAt(index));
        }
    }

    private bool IsLast(int index) => index == stages.Count - 1;

    /// <summary>The vapor that leaves a stage; 0 past either end of the column.</summary>
    private double Vapor(int index) => stages.ElementAtOrDefault(index)?.Number(vapor) ?? 0;

    /// <summary>The liquid that leaves a stage; 0 past either end of the column.</summary>
    private double Liquid(int index) => stages.ElementAtOrDefault(index)?.Number(liquid) ?? 0;

    /// <summary>What a stage gives off, less what its neighbours give it; 0 if the flows' units differ.</summary>
    private double NetFeed(int index)
    {
        if (vapor?.Unit != liquid?.Unit)
            return 0;
        return Vapor(index) + Liquid(index) - Vapor(index + 1) - Liquid(index - 1);
    }

    private bool IsLastStageReboiler()
    {
        if (HasReboiler is { } hasReboiler)
            return hasReboiler;
        var last = stages.Count - 1;
        return !TakeForTrayIfFed(last, Vapor(last));
    }

    private bool IsFirstStageCondenser()
    {
        if (HasCondenser is { } hasCondenser)
            return hasCondenser;

        // A total condenser gives off no vapor, and no condenser makes its reflux from a feed.
        var givesOffVapor = Vapor(0) > NoticeableShare * Vapor(1);
        return !givesOffVapor || !TakeForTrayIfFed(0, Liquid(0));
    }

    /// <summary>Whether a feed gives most of what an end stage sends into the column. If so, a note says it.</summary>
    private bool TakeForTrayIfFed(int index, double flowIntoColumn)
    {
        var isFed = flowIntoColumn > 0 && NetFeed(index) > flowIntoColumn / 2;
        if (isFed)
            profile.Notes.Add(SimulatorTexts.EndStageIsFed.With(stages[index].Name));
        return isFed;
    }

    private Stage TrayAt(int index)
    {
        var tray = stages[index].Copy();
        var feed = Feeds?.GetValueOrDefault(index);
        if (IsLast(index))
        {
            if (feed is null)
                SetEstimatedVapor(tray, Vapor(index));
            else
                SetVaporOfBottomFeed(tray, index, feed);
            return tray;
        }

        if (Feeds is null && BalanceShowsFeedVapor(index))
        {
            // The feed cannot bring more vapor than its whole flow.
            var mostVapor = Vapor(index + 1) + NetFeed(index);
            SetEstimatedVapor(tray, Math.Min(Vapor(index), mostVapor));
            return tray;
        }

        var below = stages[index + 1];
        foreach (var column in profile.Columns.Where(column => column.IsOfVapor))
            tray.Cells[column] = below[column];
        if (feed is not null && below.Number(vapor) is not null)
            AddFeedVapor(tray, index, feed);
        return tray;
    }

    private bool BalanceShowsFeedVapor(int index)
    {
        var hasFeed = NetFeed(index) > NoticeableShare * Vapor(index);
        var gainsVapor = Vapor(index) > (1 + NoticeableShare) * Vapor(index + 1);
        return hasFeed && gainsVapor;
    }

    // All the vapor of the bottom tray comes from its feed, so it has the feed's density too.
    private void SetVaporOfBottomFeed(Stage tray, int index, FeedVapor feed)
    {
        AddFeedVapor(tray, index, feed);
        if (feed.Density is { } density && profile.Column(StageValue.VaporDensity) is { } densityColumn)
            tray.Cells[densityColumn] = ProfileBuilder.Format(density);
    }

    private void AddFeedVapor(Stage tray, int index, FeedVapor feed)
    {
        tray.Cells[vapor!] = ProfileBuilder.Format(Vapor(index + 1) + feed.MassFlow);
        profile.Notes.Add(SimulatorTexts.FeedVaporAdded.With(tray.Name, feed.MassFlow, vapor!.Unit));
    }

    private void SetEstimatedVapor(Stage tray, double flow)
    {
        if (vapor is not null && tray.Number(vapor) is not null)
            tray.Cells[vapor] = ProfileBuilder.Format(flow);
        profile.Notes.Add(SimulatorTexts.FeedVaporEstimated.With(tray.Name, flow, vapor?.Unit));
    }
}
