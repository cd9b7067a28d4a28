using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Flusion.Models.Periods;

/// <summary>
/// Forecasts months. For each step ahead, one regression over all series
/// gives the distance from the last year's level, from the newest value, its change, and the usual seasonal effect of
/// the newest month and of the month to come. It starts from fixed coefficients, so a short table works too.
/// </summary>
internal sealed class MonthlyForecaster : IForecaster
{
    private const int MostSeriesLearnt = 200;
    private const int MostMonthsLearnt = 180;

    // The fixed coefficients count as much as this many typical rows, and the pooled error as this many of a series'.
    private const double PriorRows = 25;
    private const double PooledErrors = 12;
    private const double PriorError = 0.15;
    private const double DegreesOfFreedom = 5;

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var signal = snapshot.Signals[request.Signal];
        var histories = signal.Series.ToDictionary(
            place => place.Key,
            place => new MonthlyHistory(place.Value, signal.Unit == SignalUnit.Count)
        );
        var learnt = histories.Values.OrderByDescending(history => history.Scale).Take(MostSeriesLearnt).ToList();
        var fits = new System.Collections.Concurrent.ConcurrentDictionary<int, Fit>();
        return PlaceForecast.Collect(request, context, (place, _) =>
        {
            var history = histories[place];
            var forecasts = new List<Forecast>();
            foreach (var horizon in request.Horizons.Where(horizon => horizon >= 0))
            {
                var steps = signal.Series[place].IndexOf(snapshot.Round.EndDate(horizon)) - history.Last;
                var fit = fits.GetOrAdd(steps, Learn, learnt);
                var quantiles = Quantiles(history, steps, fit, request.Levels, signal.Unit == SignalUnit.Count);
                forecasts.Add(new Forecast(request.TaskFor(snapshot.Round, place, horizon), quantiles));
            }

            return new PlaceForecast(forecasts);
        });
    }

    private static Vector<double> Features(MonthlyHistory history, int origin, int steps)
    {
        var effectNow = history.SeasonalEffect(origin, origin);
        var change = history[origin] - history[origin - 1] - effectNow + history.SeasonalEffect(origin - 1, origin);
        return Vector<double>.Build.Dense([
            history[origin] - history.LevelAt(origin),
            double.IsNaN(change) ? 0 : change,
            effectNow,
            history.SeasonalEffect(origin + steps, origin),
        ]);
    }

    private static List<Row> RowsOf(MonthlyHistory history, int steps)
    {
        var rows = new List<Row>();
        for (var origin = Math.Max(1, history.Last - MostMonthsLearnt); origin + steps <= history.Last; origin++)
        {
            var target = history[origin + steps] - history.LevelAt(origin);
            if (double.IsFinite(target + history[origin]))
            {
                rows.Add(new Row(Features(history, origin, steps), target));
            }
        }

        return rows;
    }

    /// <summary>
    /// Ridge regression towards the fixed coefficients. The series of a table count as at most three.
    /// </summary>
    private static Fit Learn(int steps, List<MonthlyHistory> histories)
    {
        var persistence = Math.Pow(0.75, steps);
        var prior = Vector<double>.Build.Dense([persistence, 0.15, -0.8 * persistence, 0.8]);
        var rows = histories.SelectMany(history => RowsOf(history, steps)).ToList();
        var weight = Math.Min(1, 3.0 / histories.Count);
        var typical = rows.Select(row => row.Features[0] * row.Features[0]).DefaultIfEmpty().Average() + 1e-9;
        var gram = Matrix<double>.Build.DenseIdentity(prior.Count) * (PriorRows * typical);
        var moments = gram * prior;
        foreach (var row in rows)
        {
            gram += weight * row.Features.OuterProduct(row.Features);
            moments += weight * row.Target * row.Features;
        }

        var coefficients = gram.Cholesky().Solve(moments);
        var priorVariance = PriorError * PriorError * Math.Min(steps, 4);
        var squares = weight * rows.Sum(row => row.SquaredError(coefficients));
        return new Fit(coefficients, (squares + (2 * priorVariance)) / ((weight * rows.Count) + 2));
    }

    private static QuantilePrediction Quantiles(
        MonthlyHistory history,
        int steps,
        Fit fit,
        QuantileLevelSet levels,
        bool areCounts
    )
    {
        var centre = history.LevelAt(history.Last) + (Features(history, history.Last, steps) * fit.Coefficients);
        var rows = RowsOf(history, steps);
        var squares = rows.Sum(row => row.SquaredError(fit.Coefficients));
        var variance = (squares + (PooledErrors * fit.Variance)) / (rows.Count + PooledErrors);

        // A count cannot be surer than Poisson noise allows: its fourth root r varies by 1 ÷ (4 r).
        var poisson = areCounts ? 1 / (4 * Math.Max(1, centre * history.Scale) * history.Scale) : 0;
        var spread = Math.Max(0.9 * Math.Sqrt(variance), poisson);
        var values = levels.Select(level => StudentT.InvCDF(centre, spread, DegreesOfFreedom, level.Value));
        return new QuantilePrediction(levels, [.. values.Select(history.Restore)]);
    }

    private sealed record Row(Vector<double> Features, double Target)
    {
        public double SquaredError(Vector<double> coefficients) => Math.Pow(Target - (Features * coefficients), 2);
    }

    private sealed record Fit(Vector<double> Coefficients, double Variance);
}
