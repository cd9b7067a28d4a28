using MathNet.Numerics.Distributions;

namespace Flusion.Models.Periods;

/// <summary>
/// Forecasts days with a weekly model. The model forecasts the sums of the weeks that end on the newest day; each day
/// then gets the level between two weeks' middles, its weekday's factor, and the scatter of single days.
/// </summary>
internal sealed class DailyForecaster(IForecaster weekly) : IForecaster
{
    private const int Week = 7;
    private const int Draws = 1000;

    // A week's level is that of its middle, three days before its end.
    private const int DaysAfterMiddle = 3;

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var signal = snapshot.Signals[request.Signal];
        var areCounts = signal.Unit == SignalUnit.Count;
        var pooled = new WeekdayPattern([.. signal.Series.Values], areCounts);
        var patterns = signal.Series.ToDictionary(
            place => place.Key,
            place => signal.Series.Count > 1 ? new WeekdayPattern([place.Value], areCounts, pooled) : pooled
        );

        var cutoff = snapshot.Round.Cutoff;
        var sums = signal.Map((place, series) => WeeklySums(series, patterns[place], cutoff, areCounts));
        var round = new Round(cutoff.AddDays(Week), cutoff);
        var weeks = new Snapshot(round, new EpiCalendar(cutoff.DayOfWeek), snapshot.Geography, [sums])
        {
            JudgedSignals = snapshot.JudgedSignals,
        };
        var weekCount = (request.Horizons[^1] + 1 + DaysAfterMiddle + Week - 1) / Week;
        var weeklyRequest = request with
        {
            Locations = [.. request.Locations.Where(sums.Series.ContainsKey)],
            Horizons = [.. Enumerable.Range(0, weekCount)],
        };
        var ofWeeks = weeklyRequest.Locations.Count > 0 ? weekly.Forecast(weeks, weeklyRequest, context) : new([]);
        var byPlace = ofWeeks.Forecasts.ToLookup(forecast => forecast.Task.Location);

        var result = PlaceForecast.Collect(request, context, (place, random) =>
        {
            if (byPlace[place].Count() < weekCount)
            {
                return PlaceForecast.LeftOut(ofWeeks.Reasons.GetValueOrDefault(place) ?? new Message("needs-week"));
            }

            var path = new WeeklyPath(sums.Series[place], byPlace[place]);
            var days = new Days(signal.Series[place], patterns[place], path, areCounts);
            return days.Forecast(snapshot.Round, request, place, random);
        });
        return result with { Messages = ofWeeks.Messages };
    }

    private static TimeSeries WeeklySums(TimeSeries days, WeekdayPattern pattern, DateOnly cutoff, bool areCounts)
    {
        var last = days.IndexOf(cutoff);
        var sums = new double[(last / Week) + 1];
        for (var week = 0; week < sums.Length; week++)
        {
            var sum = Week * pattern.LevelUpTo(days, last - (Week * (sums.Length - 1 - week)), Week);
            sums[week] = areCounts ? Math.Round(sum) : sum;
        }

        return new TimeSeries(cutoff.AddDays(-Week * (sums.Length - 1)), Week, sums);
    }

    /// <summary>The newest weekly sum and the forecasts after it, joined on the fourth-root scale.</summary>
    private sealed class WeeklyPath(TimeSeries sums, IEnumerable<Forecast> forecasts)
    {
        private readonly double newest = Root(sums[sums.LastObservedIndex]);

        private readonly List<QuantileFunction> weeks =
        [
            .. forecasts
                .OrderBy(forecast => forecast.Task.Horizon)
                .Select(forecast => new QuantileFunction((QuantilePrediction)forecast.Prediction)),
        ];

        /// <summary>A quantile of the mean day's value, some days after the cut-off.</summary>
        public double DailyLevel(int daysAhead, double level)
        {
            var position = (daysAhead + DaysAfterMiddle) / (double)Week;
            var later = (int)Math.Ceiling(position) - 1;
            var share = position - later;
            var before = later == 0 ? newest : Root(weeks[later - 1].At(level));
            var root = ((1 - share) * before) + (share * Root(weeks[later].At(level)));
            return Math.Pow(root, 4) / Week;
        }

        private static double Root(double value) => Math.Pow(Math.Max(0, value), 0.25);
    }

    private sealed class Days(TimeSeries series, WeekdayPattern pattern, WeeklyPath path, bool areCounts)
    {
        public PlaceForecast Forecast(Round round, ForecastRequest request, LocationCode place, Random random)
        {
            var forecasts = new List<Forecast>();
            foreach (
                var horizon in request.Horizons.Where(horizon => horizon >= 0 && IsEverReported(round.EndDate(horizon)))
            )
            {
                var factor = pattern.FactorOn(round.EndDate(horizon));
                var values = new double[Draws];
                for (var draw = 0; draw < Draws; draw++)
                {
                    values[draw] = Draw(factor * path.DailyLevel(horizon + 1, (draw + 0.5) / Draws), random);
                }

                forecasts.AddRange(PlaceForecast.FromPaths(request, request.TaskFor(round, place, horizon), values));
            }

            return new PlaceForecast(forecasts);
        }

        private double Draw(double expected, Random random)
        {
            var shape = 1 / (pattern.Scatter * pattern.Scatter);
            var scattered = expected * Gamma.Sample(random, shape, shape);
            return areCounts ? CountDraws.Poisson(random, scattered) : scattered;
        }

        private bool IsEverReported(DateOnly day) =>
            series.Count < 3 * Week || series.Observed().Any(row => row.Date.DayOfWeek == day.DayOfWeek);
    }
}
