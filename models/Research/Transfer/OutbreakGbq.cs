using Flusion.Features;
using Flusion.Models.Boosting;

namespace Flusion.Models.Research.Transfer;

/// <summary>
/// GBQ for a disease without a past: boosted quantile regression that learns from other outbreaks, once, and then
/// forecasts any series of counts. It takes covariates from the snapshot's signals <c>infectious</c> and
/// <c>mobility</c>, if they are there.
/// </summary>
internal sealed class OutbreakGbq : IForecaster, IDisposable
{
    /// <summary>Neighbouring days say much the same, so only one in this many is trained on.</summary>
    private const int DayStride = 3;
    private const int FirstDay = 6;

    private static readonly QuantileLevelSet FittedLevels = new(0.025, 0.1, 0.3, 0.5, 0.7, 0.9, 0.975);

    private readonly Dictionary<int, (BinnedDataset Rows, Booster[] Boosters)> fits = [];
    private readonly TreeOptions trees;
    private readonly int stepDays;

    /// <summary>Fits trees to every outbreak, both as it is and as surveillance might report it.</summary>
    /// <param name="training">The outbreaks.</param>
    /// <param name="daysAhead">Each gets trees of its own.</param>
    /// <param name="context">The seed and the threads.</param>
    /// <param name="trees">The settings of each fit; <see cref="UsualTrees"/> if null.</param>
    /// <param name="stepDays">The days between the values of the series that will be forecast.</param>
    /// <exception cref="InputException">The outbreaks have too few days with patients.</exception>
    public OutbreakGbq(
        IReadOnlyList<Outbreak> training,
        IEnumerable<int> daysAhead,
        FitContext context,
        TreeOptions? trees = null,
        int stepDays = 1
    )
    {
        this.trees = trees ?? UsualTrees;
        this.stepDays = stepDays;
        var origins = TrainingOrigins(training, context.CreateRandom("noise"));
        try
        {
            foreach (var days in daysAhead)
            {
                fits[days] = Fit(origins, days, context);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public static TreeOptions UsualTrees { get; } =
        new()
        {
            Trees = 200,
            LearningRate = 0.1,
            Leaves = 31,
            MinRowsPerLeaf = 30,
            FeatureShare = 0.7,
            Bins = 127,
        };

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context) =>
        PlaceForecast.Collect(request, context, (place, _) => ForecastPlace(snapshot, request, place));

    public void Dispose()
    {
        foreach (var (rows, boosters) in fits.Values)
        {
            Array.ForEach(boosters, booster => booster.Dispose());
            rows.Dispose();
        }
    }

    private List<TrainingOrigin> TrainingOrigins(IReadOnlyList<Outbreak> training, Random random)
    {
        var origins = new List<TrainingOrigin>();
        foreach (var exact in training)
        {
            foreach (var version in new[] { exact, SurveillanceNoise.Add(exact, random) })
            {
                var outbreak = DailyOutbreak.ReportedEvery(stepDays, version);
                var features = new OutbreakFeatures(outbreak);

                // A day between two reports is interpolated towards the next one, so it cannot be an origin.
                var stride = stepDays == 1 ? DayStride : stepDays;
                var offset = stepDays == 1 ? random.Next(DayStride) : 0;
                for (var day = offset; day < outbreak.Days; day += stride)
                {
                    // An empty hospital mostly stays empty, and would only crowd out the days that matter.
                    if (day >= FirstDay && outbreak.Hospitalised[day] > 0)
                    {
                        origins.Add(new TrainingOrigin(features, day));
                    }
                }
            }
        }

        return origins;
    }

    private (BinnedDataset Rows, Booster[] Boosters) Fit(
        List<TrainingOrigin> origins,
        int daysAhead,
        FitContext context
    )
    {
        var rows = origins.FindAll(origin => !double.IsNaN(origin.Target(daysAhead)));
        if (rows.Count < 2 * trees.MinRowsPerLeaf)
        {
            throw new InputException(
                $"GBQ needs {2 * trees.MinRowsPerLeaf} days with patients to learn from, "
                    + $"and the training outbreaks give {rows.Count}.",
                "Train on more or larger outbreaks, or leave gbq out of the models."
            );
        }

        float[] matrix = [.. rows.SelectMany(row => row.Features.On(row.Day))];
        float[] targets = [.. rows.Select(row => (float)row.Target(daysAhead))];
        var dataset = BinnedDataset.Create(matrix, targets, trees.DatasetParameters(context.Seed));
        Booster FitAt(QuantileLevel level) =>
            Booster.Fit(dataset, trees.BoosterParameters(context.Seed, level), trees.Trees, context.Cancellation);

        return (dataset, context.Workers.Map(FittedLevels, FitAt));
    }

    private PlaceForecast ForecastPlace(Snapshot snapshot, ForecastRequest request, LocationCode place)
    {
        var series = snapshot.Signals[request.Signal].Series[place];
        if (series.StepDays != stepDays)
        {
            return PlaceForecast.LeftOut(new Message("needs-same-step", ("days", Period.Day.Count(stepDays))));
        }

        var outbreak = DailyOutbreak.In(snapshot, request.Signal, place);
        var today = outbreak.Days - 1;
        var features = new OutbreakFeatures(outbreak);
        float[] row = [.. features.On(today)];
        var forecasts = new List<Forecast>();
        foreach (var (horizon, step) in series.StepsAhead(snapshot.Round, request.Horizons))
        {
            var days = step * stepDays;
            var quantiles = Targets(row, days, request.Levels).Select(target => features.Patients(today, days, target));
            var prediction = new QuantilePrediction(request.Levels, [.. quantiles.Order()]);
            forecasts.Add(new Forecast(request.TaskFor(snapshot.Round, place, horizon), prediction));
        }

        return new PlaceForecast(forecasts);
    }

    /// <summary>
    /// A series whose newest values are missing needs a number of days that was not trained. It takes the nearest that
    /// was, scaled by the ratio of the two.
    /// </summary>
    private double[] Targets(float[] row, int days, QuantileLevelSet levels)
    {
        var trained = fits.Keys.MinBy(known => Math.Abs(known - days));
        var fitted = fits[trained].Boosters.Select(booster => booster.Predict(row)[0] * days / trained);
        return LevelInterpolation.Apply(FittedLevels, [.. fitted.Order()], levels);
    }

    private sealed record TrainingOrigin(OutbreakFeatures Features, int Day)
    {
        public double Target(int daysAhead) => Features.Target(Day, daysAhead);
    }
}
