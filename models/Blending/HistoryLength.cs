using Flusion.Features;

namespace Flusion.Models.Blending;

/// <summary>How much a snapshot has to learn from, in a signal and in those related to it.</summary>
/// <param name="Period">The round's period. Series of another do not count.</param>
/// <param name="Years">The periods in which any of the series has a value, in years.</param>
/// <param name="Values">The values of all of them.</param>
/// <param name="OwnYears">The periods with a value in each of the signal's own series, in years.</param>
internal sealed record HistoryLength(
    Period Period,
    double Years,
    long Values,
    IReadOnlyDictionary<LocationCode, double> OwnYears
)
{
    // Places rise and fall together, so a thousand of them teach little more than this many.
    private const int MostPlacesCounted = 64;

    public static HistoryLength None { get; } = new(Period.Week, 0, 0, new Dictionary<LocationCode, double>());

    public static HistoryLength Of(Snapshot snapshot, string signal, FeatureCatalog catalog)
    {
        var step = snapshot.Round.Step;
        var periods = new HashSet<int>();
        var values = 0L;
        var ownYears = new Dictionary<LocationCode, double>();
        foreach (var name in catalog.RecipeOf(signal).RelatedAndBroader.Prepend(signal).Distinct())
        {
            if (catalog.RecipeOf(name).Adjust(name, snapshot) is not { } adjusted)
            {
                continue;
            }

            var placesByPeriod = new Dictionary<int, int>();
            foreach (var (place, series) in adjusted.Series.Where(entry => entry.Value.Step == step))
            {
                var known = Count(series, placesByPeriod);
                if (name == signal)
                {
                    ownYears[place] = known / step.PerYear;
                }
            }

            periods.UnionWith(placesByPeriod.Keys);
            values += placesByPeriod.Values.Sum(places => Math.Min(places, MostPlacesCounted));
        }

        return new HistoryLength(step.Period, periods.Count / step.PerYear, values, ownYears);
    }

    /// <summary>Counts the series in each period in which it has a value, and returns the number of those.</summary>
    private static int Count(TimeSeries series, Dictionary<int, int> placesByPeriod)
    {
        var first = series.Step.Between(DateOnly.MinValue, series.Start);
        var known = 0;
        for (var index = 0; index < series.Count; index++)
        {
            if (!double.IsNaN(series[index]))
            {
                placesByPeriod[first + index] = placesByPeriod.GetValueOrDefault(first + index) + 1;
                known++;
            }
        }

        return known;
    }
}
