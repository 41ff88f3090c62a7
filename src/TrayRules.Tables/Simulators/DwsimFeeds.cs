using System.Globalization;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>Finds the vapor that feeds bring to the stages of a column in a DWSIM flowsheet.</summary>
internal sealed class DwsimFeeds(XmlOutline flowsheet, DwsimTable table, SimulatorFile file)
{
    private const string VaporPhaseId = "2";

    /// <summary>
    /// The vapors by the stage's index. Null unless every feed is found: the feeds are then estimated from the balance
    /// of each stage.
    /// </summary>
    public Dictionary<int, FeedVapor>? VaporsOf(XmlOutline column)
    {
        var stages = column.Under("Stages").ToList();
        var feeds = column.Under("MaterialStreams").Where(stream => stream.Text("StreamBehavior") == "Feed").ToList();
        if (feeds.Count == 0 || stages.Count != table.Stages.Count)
            return null;

        Dictionary<int, FeedVapor> vapors = [];
        foreach (var feed in feeds)
        {
            var index = IndexOfStage(stages, feed.Text("AssociatedStage"));
            var stream = FindStream(feed.Text("StreamID"));
            if (index < 0 || stream is null)
                return null;
            if (VaporOf(stream) is not { } vapor)
                continue;

            // The density of two vapors together is not known.
            if (vapors.TryGetValue(index, out var earlier))
                vapor = new FeedVapor(earlier.MassFlow + vapor.MassFlow, Density: null);
            vapors[index] = vapor;
        }
        return vapors;
    }

    private static int IndexOfStage(List<XmlOutline> stages, string idOrName)
    {
        if (idOrName.Length == 0)
            return -1;
        return stages.FindIndex(stage => stage.Text("ID") == idOrName || stage.Text("Name") == idOrName);
    }

    private XmlOutline? FindStream(string name) =>
        flowsheet.Under("SimulationObjects").FirstOrDefault(unit => unit.Text("Name") == name);

    /// <summary>Null if the stream has no vapor.</summary>
    private FeedVapor? VaporOf(XmlOutline stream)
    {
        if (stream.Under("Phases").FirstOrDefault(phase => phase.Text("ID") == VaporPhaseId) is not { } vapor)
            return null;
        if (InUnitOfTable(StageValue.VaporMassFlow, PropertyOf(vapor, "massflow"), "kg/s") is not { } massFlow)
            return null;
        var density = InUnitOfTable(StageValue.VaporDensity, PropertyOf(vapor, "density"), "kg/m3");
        return new FeedVapor(massFlow, density);
    }

    // A phase has two elements called Properties, and only the second holds numbers.
    private static string PropertyOf(XmlOutline phase, string name)
    {
        var texts = phase.Children.Select(properties => properties.Text(name));
        return texts.FirstOrDefault(text => text.Length > 0) ?? "";
    }

    /// <summary>Null unless the text is a positive number and the table has such a column in a known unit.</summary>
    private double? InUnitOfTable(StageValue value, string text, string unitOfText)
    {
        var isNumber = double.TryParse(text, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || !double.IsFinite(number) || number <= 0)
            return null;

        var tableUnit = file.FindUnit(table.Profile.Column(value)?.Unit ?? "");
        var textUnit = file.FindUnit(unitOfText);
        if (tableUnit is null || textUnit is null || !textUnit.Matches(tableUnit))
            return null;
        return textUnit.Convert(number, tableUnit);
    }
}
