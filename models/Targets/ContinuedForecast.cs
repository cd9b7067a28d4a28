namespace Flusion.Models.Targets;

/// <summary>Carries one place's weekly quantiles on with those of a model that reaches further.</summary>
internal static class ContinuedForecast
{
    /// <summary>Ratios are taken after adding this share of the last median, which tames values near zero.</summary>
    private const double OffsetShare = 0.05;

    /// <summary>How much of the two forecasts' difference in their last shared week is left a week later.</summary>
    private const double Persistence = 0.85;

    /// <param name="weekly">The submitted quantiles.</param>
    /// <param name="further">The other model's, at the same levels, for the weeks to come.</param>
    /// <param name="follow">The weight of the weekly quantiles in a geometric mean, where both have a week.</param>
    public static List<Forecast> Of(IEnumerable<Forecast> weekly, IEnumerable<Forecast> further, double follow)
    {
        var byHorizon = weekly.ToDictionary(forecast => forecast.Task.Horizon.GetValueOrDefault());
        var offset = Math.Max(1e-9, OffsetShare * MedianOf(byHorizon[byHorizon.Keys.Max()].Prediction));
        double Log(double value) => Math.Log(Math.Max(0, value) + offset);
        double FromLog(double log) => Math.Max(0, Math.Exp(log) - offset);

        var shift = 0.0;
        foreach (var (task, theirs) in further.OrderBy(forecast => forecast.Task.Horizon))
        {
            var horizon = task.Horizon.GetValueOrDefault();
            if (byHorizon.TryGetValue(horizon, out var own))
            {
                var logs = theirs.Values.Zip(own.Prediction.Values, (other, ours) =>
                    double.Lerp(Log(other), Log(ours), follow)
                );
                var joined = follow < 1 ? theirs.WithValues([.. logs.Select(FromLog)]) : own.Prediction;
                byHorizon[horizon] = own with { Prediction = joined };
                shift = Log(MedianOf(joined)) - Log(MedianOf(theirs));
            }
            else
            {
                shift *= Persistence;
                byHorizon[horizon] = new(
                    task,
                    theirs.WithValues([.. theirs.Values.Select(value => FromLog(Log(value) + shift))])
                );
            }
        }

        return [.. byHorizon.Values];
    }

    private static double MedianOf(Prediction quantiles) => quantiles.Values[quantiles.Values.Length / 2];
}
