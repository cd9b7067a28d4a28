using Flusion.IO.Surveillance;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>Takes the truth from files in a publisher's own layout, through the readers that feed the models.</summary>
internal static class SurveillanceTruth
{
    /// <summary>The layout of a file whose header one of those readers knows.</summary>
    public static ISourceLayout? LayoutOf(string file, TextOptions? text)
    {
        if (!TableText.HasTableExtension(file))
        {
            return null;
        }

        // An archive holds several tables, of which a publisher's own says most.
        using var bytes = FileBytes.Read(file);
        return TableText
            .In(file, bytes.Content, text ?? TextOptions.Default)
            .Select(table => Observing(TableStart.Find(table, header => Observing(header) is not null).Header))
            .OfType<ISourceLayout>()
            .MinBy(layout => layout is PlainLayout);
    }

    /// <param name="path">A file or a folder of releases.</param>
    /// <param name="layout">Their layout.</param>
    /// <param name="hub">The forecasts' targets and places.</param>
    public static IReadOnlyList<TruthRelease> Read(string path, ISourceLayout layout, TruthContext hub)
    {
        var isItalian = layout is ItalianLayout;
        var options = layout.Source is null
            ? new SourceOptions { Files = ["**"], Unit = SignalUnit.Rate }
            : new SourceOptions { Source = layout.Source };
        var signals =
            isItalian && hub.Targets.Count > 0
                ? hub.Targets.ToDictionary(target => target, target => options with { Target = target })
                : new() { [""] = options };
        var data = new DataOptions
        {
            Geography =
                isItalian ? BuiltInGeography.Italy
                : layout.Source is null ? BuiltInGeography.None
                : BuiltInGeography.Us,
            Text = hub.Text ?? TextOptions.Default,
        };
        return
        [
            .. from signal in DataFolder
                .Read(path, data, signals, isItalian ? EpiCalendar.Iso : hub.Calendar, new Workers(1))
                .Signals
            from release in signal.Releases
            select new TruthRelease(
                release.Source.Path,
                release.Date,
                OutcomesOf(release, signals[signal.Name].Target, hub.Places)
            ),
        ];
    }

    private static Dictionary<TruthKey, Outcome> OutcomesOf(Release release, string? target, PlaceSpellings places) =>
        (
            from place in release.Rows
            let location = places.Resolve(place.Key.Value)
            from week in place.Value
            select (Key: new TruthKey(location, week.Date, target), Outcome: new Outcome(week.Value))
        )
            .DistinctBy(entry => entry.Key)
            .ToDictionary();

    // Test positivity and FluSurv-NET come in the same downloads, but no hub forecasts them.
    private static ISourceLayout? Observing(TableHeader header) =>
        ISourceLayout.All.FirstOrDefault(layout => layout.Matches(header))
            is { Source: null or KnownSource.Nhsn or KnownSource.Nssp or KnownSource.Ilinet } found
            ? found
            : null;
}
