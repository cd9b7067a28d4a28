using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.Models.Paths;
using Flusion.Models.Targets;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Targets;

namespace Flusion.Benchmarks;

/// <summary>
/// Makes the rate-change and peak targets on top of stored admissions quantiles, and scores them beside the hub's
/// ensemble and a climatology: without the nation, on the tasks that all three have. Places whose peak is tied have no
/// peak week.
/// </summary>
internal sealed class OtherTargetsBenchmark : IBenchmark
{
    private const string Ensemble = "FluSight-ensemble";

    /// <summary>The hub's ensemble gives some peak weeks no probability at all.</summary>
    private const double WorstLogScore = 10;

    public string Name => "targets";

    public string Description =>
        "Rate-change and peak scores. "
        + "Arguments: a reference hub, a model's folder of admissions forecasts, any configurations.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        if (arguments is not [var hubName, var admissionsFolder, ..])
        {
            throw new UnavailableException(
                "This benchmark needs two arguments.",
                "For example: flusight-2024-25 out/model-output/Local-flusion"
            );
        }

        var hubFolder = ReferenceData.PathTo(hubName);
        var hub = Read(Path.Combine(hubFolder, "model-output", Ensemble));
        var truth = TruthReader.Read(
            Path.Combine(hubFolder, "target-data", "target-hospital-admissions.csv"),
            hub,
            SilentLog.Instance
        );
        var theirs = hub.Forecasts.ToLookup(forecast => forecast.Task.Target);
        var rounds = hub.Forecasts.Select(forecast => forecast.Task.ReferenceDate).ToHashSet();
        var admissions = Read(admissionsFolder)
            .Forecasts.Where(forecast => rounds.Contains(forecast.Task.ReferenceDate))
            .ToList();
        SurveillanceData? data = null;
        foreach (var config in arguments.Skip(2).DefaultIfEmpty(Presets.Default))
        {
            var overrides = new ConfigurationOverrides { Hub = [("targets", Name, "all")] };
            var options = new RunOptions
            {
                Data = ReferenceData.PathTo("us"),
                Hub = hubFolder,
                Config = config,
                Overrides = overrides,
                Threads = 1,
            };
            var run = new ForecastRun(options, data is null ? null : _ => data);
            data = run.Data;
            var observed = truth
                .SeriesOf(run.MainTarget)
                .ToDictionary(place => place.Key, place => TimeSeries.Of(place.Value, Period.Week));
            var scores = admissions
                .Where(forecast => forecast.Task.Target == run.MainTarget && forecast.Prediction is QuantilePrediction)
                .GroupBy(forecast => forecast.Task.ReferenceDate)
                .SelectMany(round => ScoreRound(run, [.. round], theirs, observed));
            output.WriteLine(
                $"{config}\n  {"target", -28}{"tasks", 6}{"Flusion", 12}{Ensemble, 20}{"climatology", 14}"
            );
            foreach (var target in scores.GroupBy(score => score.Target, score => score.Losses))
            {
                output.WriteLine(
                    $"  {target.Key, -28}{target.Count(), 6}{target.Average(losses => losses[0]), 12:F4}"
                        + $"{target.Average(losses => losses[1]), 20:F4}{target.Average(losses => losses[2]), 14:F4}"
                );
            }
        }
    }

    private static HubForecasts Read(string folder) =>
        HubReader.Read(HubFiles.Open([folder]), new ForecastFilter(), new Workers(1), SilentLog.Instance);

    private static IEnumerable<(string Target, double[] Losses)> ScoreRound(
        ForecastRun run,
        List<Forecast> admissions,
        ILookup<string, Forecast> theirs,
        Dictionary<LocationCode, TimeSeries> truth
    )
    {
        var round = run.RoundOf(admissions[0].Task.ReferenceDate.Iso());
        var snapshot = run.SnapshotAt(round);
        var fitting = run.ContextOf(round);
        TargetForecast[] earlier = [new(run.MainTarget, admissions) { Fit = new ForecastResult(admissions) }];
        var addedUp = AddedUpForecaster.AddUp(admissions, snapshot, run.MainSignal, fitting);
        foreach (var losses in ScoreNation(addedUp, admissions, snapshot, truth))
        {
            yield return losses;
        }

        foreach (
            var (name, target) in run.Configuration.Options.Targets.Where(entry => entry.Value is not WeeklyTarget)
        )
        {
            var context = new TargetContext(run.TargetSettings, snapshot, name, run.Models[0].Model, earlier, fitting);
            var climatology = new Climatology(context, run.MainSignal);
            var ensemble = theirs[name]
                .Where(forecast => forecast.Task.ReferenceDate == round.ReferenceDate)
                .ToDictionary(each => each.Task, each => each.Prediction);
            foreach (var (task, ours) in target.Make(context).Forecasts)
            {
                // A season in which the hub did not ask for a target is scored without the ensemble.
                if (
                    snapshot.Geography[task.Location].Scale != SpatialScale.Nation
                    && (ensemble.ContainsKey(task) || !theirs.Contains(name))
                    && Judge(target, task, ours, context, climatology, truth[task.Location]) is var (loss, reference)
                )
                {
                    yield return (
                        name,
                        [
                            loss(ours),
                            ensemble.TryGetValue(task, out var published) ? loss(published) : double.NaN,
                            loss(reference),
                        ]
                    );
                }
            }
        }
    }

    /// <summary>The WIS of the nation's own forecast, and of the sum of its places' paths.</summary>
    private static IEnumerable<(string Target, double[] Losses)> ScoreNation(
        IReadOnlyList<Forecast> addedUp,
        List<Forecast> admissions,
        Snapshot snapshot,
        Dictionary<LocationCode, TimeSeries> truth
    )
    {
        var ahead = admissions.Where(each => each.Task.Horizon >= 0);
        foreach (
            var (task, own) in ahead.Where(each => snapshot.Geography[each.Task.Location].Scale == SpatialScale.Nation)
        )
        {
            var observed = truth[task.Location][task.TargetEndDate.GetValueOrDefault()];
            double[] LossOf(Prediction quantiles) =>
                [WeightedIntervalScore.Of((QuantilePrediction)quantiles, observed), double.NaN, double.NaN];
            if (!double.IsNaN(observed))
            {
                yield return ("nation, as stored", LossOf(own));
                yield return ("nation, added up", LossOf(addedUp.Single(each => each.Task == task).Prediction));
            }
        }
    }

    private static (Func<Prediction, double> Loss, Prediction Climatology)? Judge(
        ITargetOptions target,
        ForecastTask task,
        Prediction ours,
        TargetContext context,
        Climatology climatology,
        TimeSeries truth
    )
    {
        if (target is RateChangeTarget rates)
        {
            var horizon = task.Horizon.GetValueOrDefault();
            var change = truth[context.Snapshot.Round.EndDate(horizon)] - truth[context.Snapshot.Round.EndDate(-1)];
            if (
                double.IsNaN(change)
                || rates.ChangeAt(context.Season, context.PopulationOf(task.Location), horizon) is not { } thresholds
            )
            {
                return null;
            }

            var category = RateChange.Categories[thresholds.CategoryOf(change)];
            return (
                prediction =>
                    CategoryScores.RankedProbabilityScore(
                        (CategoryPrediction)prediction,
                        category,
                        RateChange.Categories
                    ),
                climatology.Changes(rates, horizon)
            );
        }

        var weeks = ours is CategoryPrediction listed
            ? [.. listed.Categories.Select(DateOnly.Parse)]
            : ((PeakTarget)target).ConfiguredWeeks(context);
        var highest = weeks.Select(week => truth[week]).Where(double.IsFinite).Max();
        if (ours is QuantilePrediction)
        {
            return (
                prediction => WeightedIntervalScore.Of((QuantilePrediction)prediction, highest),
                climatology.PeakSize(task.Location, weeks)
            );
        }

        return weeks.FindAll(week => truth[week] == highest) is not [var peak]
            ? null
            : (
                prediction =>
                    Math.Min(WorstLogScore, CategoryScores.LogScore((CategoryPrediction)prediction, peak.Iso())),
                climatology.PeakWeek(task.Location, weeks)
            );
    }
}
