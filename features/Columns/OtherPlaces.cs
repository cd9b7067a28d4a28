using System.Collections.Concurrent;
using System.ComponentModel;

namespace Flusion.Features;

internal enum Surroundings
{
    /// <summary>The nation's own series or, in a signal without one, the mean of all places.</summary>
    Nation,

    /// <summary>The mean of the places of the same region. A place in no region gets the nation.</summary>
    Region,
}

[OptionType("other_places")]
[Description(
    "Features of the same signal in a place's surroundings, which are less noisy than its own and often ahead of them."
)]
internal sealed record OtherPlaces : BorrowedFeature
{
    [Description("Which places.")]
    public required Surroundings In { get; init; }

    protected override string Prefix => In == Surroundings.Nation ? "nation" : "region";

    protected override Func<StandardisedSeries, TimeSeries?> OtherSeries(FeatureColumn column, FeatureInputs inputs)
    {
        var means = new ConcurrentDictionary<(string Signal, LocationCode? Region), Lazy<TimeSeries>>();
        return series =>
            means
                .GetOrAdd((series.Signal, RegionOf(series.Place)), key => new Lazy<TimeSeries>(() =>
                    Mean(column, Sample(Members(inputs.Standardised(key.Signal), key.Region), inputs.MostPlacesInMean))
                ))
                .Value;
    }

    private static List<StandardisedSeries> Sample(List<StandardisedSeries> members, int most) =>
        members.Count <= most
            ? members
            : [.. Enumerable.Range(0, most).Select(i => members[(int)((long)i * members.Count / most)])];

    private static List<StandardisedSeries> Members(StandardisedSignal signal, LocationCode? region)
    {
        var all = signal.Series.Values.ToList();
        if (region is null)
        {
            return all.Find(series => series.Place.Scale == SpatialScale.Nation) is { } nation ? [nation] : all;
        }

        // The parts come first, since not every signal has a series for the region as a whole.
        return all.FindAll(series => series.Place.Region == region) is [_, ..] parts
            ? parts
            : [signal.Series[region.Value]];
    }

    /// <summary>
    /// The root of the population as a weight trusts large places more, without letting one of them decide.
    /// </summary>
    private static TimeSeries Mean(FeatureColumn column, List<StandardisedSeries> members)
    {
        var hasPopulations = members.TrueForAll(member => member.Place.Population > 0);
        var parts = members.ConvertAll(member =>
            (Values: Evaluate(column, member), Weight: hasPopulations ? Math.Sqrt(member.Place.Population!.Value) : 1)
        );
        var earliest = parts.MinBy(part => part.Values.Start).Values;
        var means = new double[parts.Max(part => earliest.IndexOf(part.Values.Start) + part.Values.Count)];
        for (var index = 0; index < means.Length; index++)
        {
            var date = earliest.DateAt(index);
            var sum = 0.0;
            var total = 0.0;
            foreach (var (values, weight) in parts)
            {
                var value = values[date];
                if (!double.IsNaN(value))
                {
                    sum += weight * value;
                    total += weight;
                }
            }

            means[index] = sum / total;
        }

        return new TimeSeries(earliest.Start, earliest.Step, means);
    }

    private LocationCode? RegionOf(Location place) =>
        In == Surroundings.Nation ? null
        : place.Scale == SpatialScale.Region ? place.Code
        : place.Region;
}
