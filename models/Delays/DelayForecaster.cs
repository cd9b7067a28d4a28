namespace Flusion.Models.Delays;

/// <summary>
/// Forecasts counts of cases that are reported late. It estimates the final counts of the newest periods from the
/// reporting triangle, gives them as the horizons below 0, and runs a model on them, whose spread it then widens.
/// </summary>
/// <param name="model">The model for complete counts.</param>
/// <param name="periodsInYear">How far back delays are learnt from.</param>
internal sealed class DelayForecaster(IForecaster model, int periodsInYear) : IForecaster
{
    private const int FewestPeriodsLearnt = 24;

    // The shift keeps the logarithm of a count of 0 finite.
    private const double Shift = 1;

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var nowcast = context.Share((snapshot, request.Signal), () => Nowcast(snapshot, request, context));
        var result = model.Forecast(nowcast.Corrected, request, context);
        var round = snapshot.Round;
        var forecasts = new List<Forecast>();
        foreach (var place in result.Forecasts.GroupBy(forecast => forecast.Task.Location))
        {
            var finals = nowcast.Finals[place.Key];
            foreach (var (index, quantiles) in finals.Index())
            {
                forecasts.Add(new Forecast(request.TaskFor(round, place.Key, index - finals.Count), quantiles));
            }

            forecasts.AddRange(place.Select(forecast => Widened(forecast, finals[^1])));
        }

        return result with
        {
            Forecasts = forecasts,
        };
    }

    /// <summary>The share of a period's cases that is expected to be in at each age, for all series together.</summary>
    public static DelayDistribution PooledDelays(Snapshot snapshot, string signal, int periodsInYear) =>
        new(ReportingTriangle.Sum(TrianglesOf(snapshot, signal, periodsInYear).Values), HalfLife(periodsInYear));

    private static double HalfLife(int periodsInYear) => Math.Max(6, periodsInYear / 4.0);

    private static Dictionary<LocationCode, ReportingTriangle> TrianglesOf(
        Snapshot snapshot,
        string signal,
        int periodsInYear
    )
    {
        var series = snapshot.Signals[signal].Series;
        var periods = Math.Min(series.Values.Max(each => each.Count), Math.Max(FewestPeriodsLearnt, periodsInYear));
        var round = snapshot.Round;
        return ReportingTriangle.Of(snapshot.Releases[signal], series.Keys, round, round.EndDate(-1), periods);
    }

    private Estimates Nowcast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var triangles = TrianglesOf(snapshot, request.Signal, periodsInYear);
        var pooled = new DelayDistribution(ReportingTriangle.Sum(triangles.Values), HalfLife(periodsInYear));
        var signal = snapshot.Signals[request.Signal];
        var places = signal.Series.Keys.ToList();
        var estimated = context.Workers.Map(places, place =>
        {
            var random = context.RoundSeed.For(nameof(DelayForecaster)).For(place.Value).CreateRandom();
            return FinalCounts(triangles[place], places.Count > 1 ? pooled : null, request.Levels, random);
        });
        var finals = places.Zip(estimated).ToDictionary();

        // The model gets no releases, so that it corrects nothing a second time.
        var corrected = signal.Map((place, series) => WithMedians(series, finals[place]));
        var round = snapshot.Round with { Cutoff = snapshot.Round.EndDate(-1) };
        return new Estimates(new Snapshot(round, snapshot.Calendar, snapshot.Geography, [corrected]), finals);
    }

    private List<QuantilePrediction> FinalCounts(
        ReportingTriangle triangle,
        DelayDistribution? pooled,
        QuantileLevelSet levels,
        Random random
    )
    {
        var delays = new DelayDistribution(triangle, HalfLife(periodsInYear), pooled);
        var periods = triangle.Counts.Length;
        var incomplete = Math.Clamp(delays.IncompleteAges - triangle.AgeOf(periods - 1), 1, periods);
        var quantiles = new CountSmoother(triangle, delays).FinalCounts(incomplete, levels, random);
        return quantiles.ConvertAll(values => new QuantilePrediction(levels, [.. values]));
    }

    private static TimeSeries WithMedians(TimeSeries series, List<QuantilePrediction> finals)
    {
        var values = series.Values.ToArray();
        foreach (var (index, quantiles) in finals.Index())
        {
            values[values.Length - finals.Count + index] = Math.Round(quantiles.At(0.5));
        }

        return new TimeSeries(series.Start, series.Step, values);
    }

    /// <summary>
    /// The model takes the newest count as known. Its error is independent of the model's own, so on the log scale
    /// their distances from the median add in squares.
    /// </summary>
    private static Forecast Widened(Forecast forecast, QuantilePrediction newest)
    {
        var quantiles = (QuantilePrediction)forecast.Prediction;
        var median = Math.Log(Math.Max(0, quantiles.At(0.5)) + Shift);
        var newestMedian = Math.Log(newest.At(0.5) + Shift);
        var values = new double[quantiles.Values.Length];
        for (var index = 0; index < values.Length; index++)
        {
            var own = Math.Log(Math.Max(0, quantiles.Values[index]) + Shift) - median;
            var distance = double.Hypot(own, Math.Log(newest.Values[index] + Shift) - newestMedian);
            var direction = Math.Sign(quantiles.Levels.Values[index] - 0.5);
            values[index] = Math.Max(0, Math.Exp(median + (direction * distance)) - Shift);
        }

        return forecast with
        {
            Prediction = quantiles.WithValues([.. values]),
        };
    }

    private sealed record Estimates(Snapshot Corrected, Dictionary<LocationCode, List<QuantilePrediction>> Finals);
}
