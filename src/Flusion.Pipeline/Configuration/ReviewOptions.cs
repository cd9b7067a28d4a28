using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Models.Doubts;

namespace Flusion.Pipeline.Configuration;

/// <summary>
/// The section <c>review:</c>: which values are doubted, and what the user has decided to do about them.
/// </summary>
internal sealed record ReviewOptions
{
    [Description("Let the models that doubt replace likely reporting errors. If false, the review only warns of them.")]
    public bool Doubt { get; init; } = true;

    [Description("Places whose values are never doubted, by code, abbreviation or name.")]
    public IReadOnlyList<string> Trust { get; init; } = [];

    [Description("Doubt starts at about this many standard deviations from the expected value. More means less doubt.")]
    [Range(1.0, 1000)]
    public double Surprise { get; init; } = DoubtSettings.UsualSurprise;

    [Description("Warn of a median this many times above a place's highest value, or below its lowest.")]
    [Range(1.0, 1e9)]
    public double BeyondHistory { get; init; } = 2;

    [Description("By signal, reported values that every model and target treats as missing. A TABLE is \"table\".")]
    [RefersTo("signals")]
    public IReadOnlyDictionary<string, IReadOnlyList<IgnoredPeriod>> Mask { get; init; } =
        new Dictionary<string, IReadOnlyList<IgnoredPeriod>>();

    [Description("Places that are not submitted, by code, abbreviation or name. Models still learn from them.")]
    public IReadOnlyList<string> LeaveOut { get; init; } = [];

    public DoubtSettings ToDoubtSettings() =>
        new()
        {
            IsOn = Doubt,
            Surprise = Surprise,
            Trusted = Trust,
        };

    /// <summary>The snapshot without the masked values, also in the releases that revisions are learnt from.</summary>
    public Snapshot ApplyMasks(Snapshot snapshot) =>
        Mask.Where(entry => snapshot.Signals.ContainsKey(entry.Key))
            .Aggregate(snapshot, (masked, entry) => ApplyMask(masked, masked.Signals[entry.Key], entry.Value));

    public IReadOnlySet<LocationCode> LeftOut(Snapshot snapshot) => PlacesNamed(LeaveOut, snapshot, "leave_out");

    private static Snapshot ApplyMask(Snapshot snapshot, Signal signal, IReadOnlyList<IgnoredPeriod> periods)
    {
        _ = PlacesNamed(periods.SelectMany(period => period.Places), snapshot, "mask");
        TimeSeries Masked(LocationCode place, TimeSeries series) =>
            IgnoredPeriod.Blank(periods, series, place, snapshot);

        Observation[] MaskedRows(LocationCode place, Observation[] rows)
        {
            var kept = Masked(place, TimeSeries.Of(rows, signal.Series.Values.First().Step));
            return Array.ConvertAll(rows, row => row with { Value = kept[row.Date] });
        }

        var releases = snapshot.Releases.ToDictionary();
        releases[signal.Name] =
        [
            .. releases
                .GetValueOrDefault(signal.Name, [])
                .Select(release =>
                    release with
                    {
                        Rows = release
                            .Rows.Where(place => place.Value.Length > 0)
                            .ToDictionary(place => place.Key, place => MaskedRows(place.Key, place.Value)),
                    }
                ),
        ];
        return snapshot.With(signal.Map(Masked)) with { Releases = releases };
    }

    private static HashSet<LocationCode> PlacesNamed(IEnumerable<string> spellings, Snapshot snapshot, string key) =>
        NamedPlaces.Find(spellings, snapshot, new Message("under-review-key", ("key", key)));
}
