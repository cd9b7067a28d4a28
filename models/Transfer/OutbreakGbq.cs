using Flusion.Features;
using Flusion.Models.Boosting;
using Flusion.Models.SingleSeries;

namespace Flusion.Models.Transfer;

/// <summary>
/// GBQ for a disease without a past: boosted quantile regression that learns from other outbreaks, once, and then
/// forecasts any daily series. It takes covariates from the snapshot's signals <c>infectious</c> and <c>mobility</c>,
/// if they are there.
/// </summary>
internal sealed class OutbreakGbq : IForecaster, IDisposable
{
    public const string InfectiousSignal = "infectious";
    public const string MobilitySignal = "mobility";

    /// <summary>Neighbouring days say much the same, so only one in this many is trained on.</summary>
    private const int DayStride = 3;
    private const int FirstDay = 6;

    private static readonly TreeOptions Trees = new()
    {
        Trees = 200,
        LearningRate = 0.1,
        Leaves = 31,
        MinRowsPerLeaf = 30,
        FeatureShare = 0.7,
        Bins = 127,
    };
    private static readonly QuantileLevelSet FittedLevels = new(0.025, 0.1, 0.3, 0.5, 0.7, 0.9, 0.975);

    private readonly Dictionary<int, (BinnedDataset Rows, Booster[] Boosters)> fits = [];

    /// <summary>
    /// Fits trees for each number of days ahead, on every outbreak both as it is and as surveillance might report it.
    /// </summary>
    public OutbreakGbq(IReadOnlyList<Outbreak> training, IEnumerable<int> daysAhead, FitContext context)
    {
        var random = context.CreateRandom("noise");
        var outbreaks = training
            .SelectMany(outbreak => new[] { outbreak, SurveillanceNoise.Add(outbreak, random) })
            .Select(outbreak =>
                (outbreak.Hospitalised, Features: new OutbreakFeatures(outbreak), Offset: random.Next(DayStride))
            )
            .ToList();
        foreach (var step in daysAhead)
        {
            // An empty hospital mostly stays empty, and would only crowd out the days that matter.
            var rows = (
                from outbreak in outbreaks
                from day in Enumerable.Range(0, outbreak.Hospitalised.Length)
                where day >= FirstDay && day % DayStride == outbreak.Offset && outbreak.Hospitalised[day] > 0
                let target = outbreak.Features.Target(day, step)
                where !double.IsNaN(target)
                select (outbreak.Features, Day: day, Target: (float)target)
            ).ToList();
            if (rows.Count < 2 * Trees.MinRowsPerLeaf)
            {
                throw new InputException(
                    $"GBQ needs {2 * Trees.MinRowsPerLeaf} days with patients to learn from, "
                        + $"and the training outbreaks give {rows.Count}.",
                    "Train on more or larger outbreaks, or leave gbq out of the models."
                );
            }

            float[] matrix = [.. rows.SelectMany(row => row.Features.On(row.Day))];
            var dataset = BinnedDataset.Create(
                matrix,
                [.. rows.Select(row => row.Target)],
                Trees.DatasetParameters(context.Seed)
            );
            Booster FitAt(QuantileLevel level) =>
                Booster.Fit(dataset, Trees.BoosterParameters(context.Seed, level), Trees.Trees, context.Cancellation);
            fits[step] = (dataset, context.Workers.Map(FittedLevels, FitAt));
        }
    }

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context) =>
        PlaceForecast.Collect(request, context, (place, _) =>
        {
            var series = snapshot.Signals[request.Signal].Series[place];
            var today = series.LastObservedIndex;
            double[]? Daily(string signal) =>
                snapshot.Signals.GetValueOrDefault(signal)?.Series.GetValueOrDefault(place) is { } values
                    ? History.Resample(values, series.Start, 1, today + 1)
                    : null;
            if (series.StepDays != 1)
            {
                return PlaceForecast.LeftOut("the trees have only learnt from daily series");
            }

            var features = new OutbreakFeatures(
                new Outbreak(place.Value, Daily(request.Signal)!)
                {
                    Infectious = Daily(InfectiousSignal),
                    Mobility = Daily(MobilitySignal),
                }
            );
            float[] row = [.. features.On(today)];
            return new PlaceForecast([
                .. from ahead in series.StepsAhead(snapshot.Round, request.Horizons)
                let quantiles = Targets(row, ahead.Step, request.Levels)
                    .Select(target => features.Patients(today, ahead.Step, target))
                    .Order()
                select new Forecast(
                    request.TaskFor(snapshot.Round, place, ahead.Horizon),
                    new QuantilePrediction(request.Levels, [.. quantiles])
                ),
            ]);
        });

    public void Dispose()
    {
        foreach (var (rows, boosters) in fits.Values)
        {
            Array.ForEach(boosters, booster => booster.Dispose());
            rows.Dispose();
        }
    }

    /// <summary>
    /// A series whose newest values are missing needs a step that was not trained; it takes the nearest, stretched.
    /// </summary>
    private double[] Targets(float[] row, int step, QuantileLevelSet levels)
    {
        var trained = fits.Keys.MinBy(known => Math.Abs(known - step));
        return LevelInterpolation.Apply(
            FittedLevels,
            [.. fits[trained].Boosters.Select(booster => booster.Predict(row)[0] * step / trained).Order()],
            levels
        );
    }
}
