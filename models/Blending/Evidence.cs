using Flusion.Features;

namespace Flusion.Models.Blending;

/// <summary>
/// How much a snapshot has to learn from, in the weekly series of a signal and of those related to it.
/// </summary>
/// <param name="Years">The weeks in which any of them has a value, in years.</param>
/// <param name="Values">The values of all of them.</param>
/// <param name="OwnYears">The weeks with a value in each of the signal's own series, in years.</param>
internal sealed record Evidence(double Years, long Values, IReadOnlyDictionary<LocationCode, double> OwnYears)
{
    private const int DaysPerWeek = 7;
    private const double WeeksPerYear = 365.25 / DaysPerWeek;

    // Places rise and fall together, so a thousand of them teach little more than this many.
    private const int MostPlacesCounted = 64;

    public static Evidence Of(Snapshot snapshot, string signal, FeatureCatalog catalog)
    {
        var weeks = new HashSet<int>();
        var values = 0L;
        var ownYears = new Dictionary<LocationCode, double>();
        foreach (var name in catalog.RecipeOf(signal).RelatedAndBroader.Prepend(signal).Distinct())
        {
            if (
                snapshot.Round.StepDays != DaysPerWeek
                || catalog.RecipeOf(name).Adjust(name, snapshot) is not { } adjusted
            )
            {
                continue;
            }

            var placesByWeek = new Dictionary<int, int>();
            foreach (var (place, series) in adjusted.Series.Where(entry => entry.Value.StepDays == DaysPerWeek))
            {
                var known = Count(series, placesByWeek);
                if (name == signal)
                {
                    ownYears[place] = known / WeeksPerYear;
                }
            }

            weeks.UnionWith(placesByWeek.Keys);
            values += placesByWeek.Values.Sum(places => Math.Min(places, MostPlacesCounted));
        }

        return new Evidence(weeks.Count / WeeksPerYear, values, ownYears);
    }

    /// <summary>Counts the series in each week in which it has a value, and returns the number of those.</summary>
    private static int Count(TimeSeries series, Dictionary<int, int> placesByWeek)
    {
        var firstWeek = series.Start.DayNumber / DaysPerWeek;
        var known = 0;
        for (var index = 0; index < series.Count; index++)
        {
            if (!double.IsNaN(series[index]))
            {
                placesByWeek[firstWeek + index] = placesByWeek.GetValueOrDefault(firstWeek + index) + 1;
                known++;
            }
        }

        return known;
    }
}
