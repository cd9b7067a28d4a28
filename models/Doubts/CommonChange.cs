namespace Flusion.Models.Doubts;

/// <summary>The median change of the logarithm over the other places, step by step.</summary>
internal sealed class CommonChange
{
    private const int LeastOtherPlaces = 3;

    private readonly Dictionary<DateOnly, double[]> sortedChanges = [];

    /// <summary>The steps on which a whole release seems to have lost, or regained, most of its reports.</summary>
    private readonly HashSet<DateOnly> implausible = [];

    public CommonChange(IEnumerable<PlaceReports> places)
    {
        var byDate = new Dictionary<DateOnly, List<double>>();
        foreach (var place in places)
        {
            for (var i = 0; i < place.Count; i++)
            {
                if (!double.IsNaN(place.Changes[i]))
                {
                    var date = place.Series.DateAt(i);
                    if (!byDate.TryGetValue(date, out var changes))
                    {
                        byDate[date] = changes = [];
                    }

                    changes.Add(place.Changes[i]);
                }
            }
        }

        foreach (var (date, changes) in byDate)
        {
            if (changes.Count > LeastOtherPlaces)
            {
                changes.Sort();
                sortedChanges[date] = [.. changes];
            }
        }

        FindImplausibleSteps();
    }

    /// <summary>The median without the place's own change; 0 where the other places do not tell.</summary>
    public double Without(double ownChange, DateOnly date)
    {
        if (implausible.Contains(date) || !sortedChanges.TryGetValue(date, out var sorted))
        {
            return 0;
        }

        var own = Array.BinarySearch(sorted, ownChange);
        if (own < 0)
        {
            return SampleQuantile.OfSorted(sorted, 0.5);
        }

        var lower = (sorted.Length - 2) / 2;
        var upper = (sorted.Length - 1) / 2;
        return (sorted[lower < own ? lower : lower + 1] + sorted[upper < own ? upper : upper + 1]) / 2;
    }

    /// <summary>
    /// A rise in all places is believed. A fall to less than 40% is not, if that is also far beyond the usual changes,
    /// and neither is the rise that undoes it.
    /// </summary>
    private void FindImplausibleSteps()
    {
        var dates = sortedChanges.Keys.ToArray();
        Array.Sort(dates);
        var medians = Array.ConvertAll(dates, date => SampleQuantile.OfSorted(sortedChanges[date], 0.5));
        var limit = Math.Max(-Math.Log(0.4), 4 * SampleQuantile.Of(Array.ConvertAll(medians, Math.Abs), 0.75));
        var lastFall = -1;
        for (var i = 0; i < dates.Length; i++)
        {
            if (medians[i] < -limit)
            {
                implausible.Add(dates[i]);
                lastFall = i;
            }
            else if (lastFall >= 0 && i - lastFall <= 4 && medians[i] > -medians[lastFall] / 2)
            {
                implausible.Add(dates[i]);
                lastFall = -1;
            }
        }
    }
}
