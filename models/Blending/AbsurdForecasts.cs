namespace Flusion.Models.Blending;

/// <summary>
/// Finds the places for which a member lies far outside both the other members and the data's own range.
/// </summary>
internal static class AbsurdForecasts
{
    // How many times beyond the bounds a member's middle and its top quantile may lie.
    private const double MiddleFactor = 2;
    private const double TopFactor = 10;

    // A fall says nothing among values that are this small a share of the series' highest.
    private const double SmallShare = 0.02;

    /// <summary>The members' results, in which such places are left out.</summary>
    public static ForecastResult[] Drop(IReadOnlyList<ForecastResult> results, Signal signal)
    {
        var ranges = signal.Series.ToDictionary(place => place.Key, place => RangeOf(place.Value));
        var dropped = results.Select(_ => new HashSet<LocationCode>()).ToList();
        var byTask = results
            .SelectMany((result, member) => result.Forecasts.Select(forecast => (Member: member, Forecast: forecast)))
            .Where(entry => entry.Forecast.Prediction is QuantilePrediction)
            .GroupBy(entry => entry.Forecast.Task, entry => (entry.Member, entry.Forecast.Prediction));
        foreach (var task in byTask)
        {
            foreach (var (member, prediction) in task)
            {
                var others = task.Where(other => other.Member != member).Select(other => other.Prediction).ToList();
                if (IsAbsurd(prediction, others, ranges[task.Key.Location]))
                {
                    dropped[member].Add(task.Key.Location);
                }
            }
        }

        // Where all of them disagree that much, nothing says which is wrong.
        var kept = results.Zip(dropped, PlacesKept).SelectMany(places => places).ToHashSet();
        dropped.ForEach(places => places.IntersectWith(kept));
        return [.. results.Zip(dropped, Without)];
    }

    private static bool IsAbsurd(Prediction prediction, List<Prediction> others, (double Lowest, double Highest) data)
    {
        var values = prediction.Values;
        if (!values.All(double.IsFinite))
        {
            return true;
        }

        if (others.Count == 0)
        {
            return false;
        }

        // The middle one of the others' bounds, so that two absurd members do not cover for each other.
        var othersTop = others.Select(other => other.Values[^1]).Order().ElementAt((others.Count - 1) / 2);
        var othersBottom = others.Select(other => other.Values[0]).Order().ElementAt(others.Count / 2);
        var top = Math.Max(data.Highest, othersTop);
        var bottom = Math.Min(data.Lowest, othersBottom) - (SmallShare * data.Highest);
        var middle = values[values.Length / 2];
        return top > 0
            && (middle > MiddleFactor * top || values[^1] > TopFactor * top || middle < bottom / MiddleFactor);
    }

    private static (double Lowest, double Highest) RangeOf(TimeSeries series)
    {
        var lowest = double.NaN;
        var highest = double.NaN;
        foreach (var value in series.Values)
        {
            lowest = double.MinNumber(lowest, value);
            highest = double.MaxNumber(highest, value);
        }

        return (lowest, highest);
    }

    private static IEnumerable<LocationCode> PlacesKept(ForecastResult result, HashSet<LocationCode> dropped) =>
        result.Forecasts.Select(forecast => forecast.Task.Location).Except(dropped);

    private static ForecastResult Without(ForecastResult result, HashSet<LocationCode> places) =>
        places.Count == 0
            ? result
            : result with
            {
                Forecasts = [.. result.Forecasts.Where(forecast => !places.Contains(forecast.Task.Location))],
                Reasons = result
                    .Reasons.Concat(places.Select(place => KeyValuePair.Create(place, new Message("absurd-forecast"))))
                    .ToDictionary(),
            };
}
