using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Pipeline.Configuration;

/// <summary>
/// The section <c>review:</c>: when the weekly run warns, and what the user has decided to do about it.
/// </summary>
internal sealed record ReviewOptions
{
    [Description("Warn of a newest value that lies this many standard deviations from what the week before suggests.")]
    [Range(1.0, 1000)]
    public double Surprise { get; init; } = 3;

    [Description("Warn of a median this many times above a place's highest value, or below its lowest.")]
    [Range(1.0, 1e9)]
    public double BeyondHistory { get; init; } = 2;

    [Description("By signal, reported values that every model and target treats as missing.")]
    [RefersTo("signals")]
    public IReadOnlyDictionary<string, IReadOnlyList<IgnoredPeriod>> Mask { get; init; } =
        new Dictionary<string, IReadOnlyList<IgnoredPeriod>>();

    [Description("Places that are not submitted, by code, abbreviation or name. Models still learn from them.")]
    public IReadOnlyList<string> LeaveOut { get; init; } = [];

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
            var kept = Masked(place, TimeSeries.Of(rows, signal.Series.Values.First().StepDays));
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

    // A misspelt place would otherwise be submitted without a word.
    private static HashSet<LocationCode> PlacesNamed(IEnumerable<string> spellings, Snapshot snapshot, string key) =>
        [
            .. spellings.Select(spelling =>
                snapshot.Geography.Find(spelling)?.Code
                ?? (
                    snapshot.Signals.Values.Any(signal => signal.Series.ContainsKey(new LocationCode(spelling)))
                        ? new LocationCode(spelling)
                        : throw new InputException(
                            $"\"{spelling}\" under review.{key} in the configuration is not a known place.",
                            Wording.Nearest(spelling, snapshot.Geography.Locations.Select(place => place.Name))
                                is { } nearest
                                ? $"Did you mean \"{nearest}\"? Give a code, an abbreviation or a name."
                                : "Give its code as the data have it."
                        )
                )
            ),
        ];
}
