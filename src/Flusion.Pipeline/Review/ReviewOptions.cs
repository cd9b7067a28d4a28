using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Pipeline.Review;

/// <summary>The section <c>review:</c>: when the weekly run warns, and what the user has decided to do about it.</summary>
internal sealed record ReviewOptions
{
    [Description("Warn of a newest value that lies this many standard deviations from what the week before suggests.")]
    [Range(1.0, 1000)]
    public double Surprise { get; init; } = 3.5;

    [Description("Warn of a median this many times above a place's highest value, or below its lowest.")]
    [Range(1.0, 1e9)]
    public double BeyondHistory { get; init; } = 2;

    [Description("By signal, reported values that every model and target treats as missing.")]
    [RefersTo("signals")]
    public IReadOnlyDictionary<string, IReadOnlyList<IgnoredPeriod>> Mask { get; init; } = new Dictionary<string, IReadOnlyList<IgnoredPeriod>>();

    [Description("Places that are not submitted, by code, abbreviation or name. Models still learn from them.")]
    public IReadOnlyList<string> LeaveOut { get; init; } = [];

    /// <summary>The snapshot without the masked values, also in the releases that revisions are learnt from.</summary>
    public Snapshot ApplyMasks(Snapshot snapshot)
    {
        foreach (var (name, periods) in Mask.Where(entry => snapshot.Signals.ContainsKey(entry.Key)))
        {
            _ = PlacesNamed(periods.SelectMany(period => period.Places), snapshot, "mask");
            var known = snapshot;
            Observation[] Masked(LocationCode place, Observation[] rows) => rows.Length == 0 ? rows
                : IgnoredPeriod.Blank(periods, TimeSeries.Of(rows, known.Signals[name].Series.Values.First().StepDays), place, known) is var kept
                    ? Array.ConvertAll(rows, row => row with { Value = kept[row.Date] })
                    : rows;

            var releases = snapshot.Releases.ToDictionary();
            releases[name] = [.. releases.GetValueOrDefault(name, []).Select(release =>
                release with { Rows = release.Rows.ToDictionary(place => place.Key, place => Masked(place.Key, place.Value)) })];
            snapshot = snapshot.With(snapshot.Signals[name].Map((place, series) => IgnoredPeriod.Blank(periods, series, place, known))) with { Releases = releases };
        }

        return snapshot;
    }

    public IReadOnlySet<LocationCode> LeftOut(Snapshot snapshot) => PlacesNamed(LeaveOut, snapshot, "leave_out");

    // A misspelt place would otherwise be submitted without a word.
    private static HashSet<LocationCode> PlacesNamed(IEnumerable<string> spellings, Snapshot snapshot, string key) =>
    [
        .. spellings.Select(spelling => snapshot.Geography.Find(spelling)?.Code
            ?? (snapshot.Signals.Values.Any(signal => signal.Series.ContainsKey(new LocationCode(spelling)))
                ? new LocationCode(spelling)
                : throw new InputException(
                    $"\"{spelling}\" under review.{key} in the configuration is not a known place.",
                    Wording.Nearest(spelling, snapshot.Geography.Locations.Select(place => place.Name)) is { } nearest
                        ? $"Did you mean \"{nearest}\"? Give a code, an abbreviation or a name."
                        : "Give its code as the data have it."))),
    ];
}
