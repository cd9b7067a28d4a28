using Flusion.Evaluation;
using Flusion.Models;
using Flusion.Models.Ensembles;
using Flusion.Models.Research.Regimes;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Ensembles;

/// <summary>
/// An ensemble that learns its weights in each round. It cuts the snapshot off at earlier weeks, lets the members
/// forecast from there, and scores them against the snapshot. So it learns nothing that the round does not know.
/// </summary>
internal sealed class LearntEnsembleForecaster(
    EnsembleOptions options,
    IReadOnlyList<(string Name, IForecaster Model)> members
) : IForecaster
{
    private const int DaysInWeek = 7;

    private readonly CoriEstimator cori = new();

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var equal = new EnsembleForecaster(members, new Combiner(options.Method)).Forecast(snapshot, request, context);
        if (equal.Forecasts.Count == 0)
        {
            return equal;
        }

        var signal = snapshot.Signals[request.Signal];
        var cutoffToReference = snapshot.Round.ReferenceDate.DayNumber - snapshot.Round.Cutoff.DayNumber;
        Regime RegimeOf(ForecastTask task) =>
            Regime.Of(cori.Latest(signal.Series[task.Location], task.ReferenceDate.AddDays(-cutoffToReference)));

        var record = ScoreEarlierRounds(snapshot, request, context);
        var weights = WeightTable.Learn(options, request.Horizons, record, RegimeOf, context.Workers);
        var quantilesByMember = equal.Members.Select(member => QuantilesOf(member.Result)).ToList();

        Forecast Reweigh(Forecast forecast)
        {
            var task = forecast.Task;
            if (forecast.Prediction is not QuantilePrediction || task.Horizon is not { } horizon)
            {
                return forecast;
            }

            var weighting = weights.For(horizon, options.ByRegime ? RegimeOf(task) : null);
            var predictions = quantilesByMember.ConvertAll(quantiles => quantiles.GetValueOrDefault(task));
            var combined = weighting?.Combine(predictions, options.Method);
            return combined is null ? forecast : forecast with { Prediction = Weighting.NotBelowZero(combined) };
        }

        return equal with
        {
            Forecasts = new PlaceForecast([.. equal.Forecasts.Select(Reweigh)]).Within(signal.Unit).Forecasts,
            Messages = [.. equal.Messages, .. UnlearntHorizons(weights, snapshot.Round, request)],
        };
    }

    private static Dictionary<ForecastTask, QuantilePrediction> QuantilesOf(ForecastResult result) =>
        result
            .Forecasts.Where(forecast => forecast.Prediction is QuantilePrediction)
            .ToDictionary(forecast => forecast.Task, forecast => (QuantilePrediction)forecast.Prediction);

    private static IEnumerable<Message> UnlearntHorizons(WeightTable weights, Round round, ForecastRequest request)
    {
        var unlearnt = request
            .Horizons.Where(horizon => round.EndDate(horizon) > round.Cutoff && weights.For(horizon, null) is null)
            .ToList();
        if (unlearnt.Count > 0)
        {
            yield return new Message("equal-weights", ("horizons", unlearnt));
        }
    }

    /// <summary>
    /// The snapshot's values up to an earlier cut-off. All ensembles of a round get the same one, so that a member of
    /// several is fitted once.
    /// </summary>
    private static Snapshot CutOff(Snapshot snapshot, Round earlier, FitContext context) =>
        context.Share((snapshot, earlier), () =>
            new Snapshot(earlier, snapshot.Calendar, snapshot.Geography, snapshot.Signals.Values)
        );

    private TrackRecord ScoreEarlierRounds(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var quiet = context with { KeepModels = false, Log = SilentLog.Instance };
        var replay = new Replay(round => CutOff(snapshot, round, context), context.Workers, SilentLog.Instance);
        var entries = replay.Run(EarlierRounds(snapshot.Round), earlier => ForecastMembers(earlier, request, quiet));
        var forecasts = entries.ToLookup(entry => entry.Member, entry => entry.Forecasts);

        var truth = Truth.Of(snapshot.Signals[request.Signal]);
        var scores = new List<IReadOnlyList<TaskScore>>();
        foreach (var (name, _) in members)
        {
            var past = new ModelForecasts(name, [.. forecasts[name].SelectMany(round => round)]);
            scores.Add(new Scorer().Score(past, truth).Scores);
        }

        return new TrackRecord([.. members.Select(member => member.Name)], scores);
    }

    /// <summary>Oldest first, a week apart, or a step apart where steps are longer.</summary>
    private List<Round> EarlierRounds(Round round)
    {
        var stepsApart = Math.Max(1, DaysInWeek / round.StepDays);
        var rounds = new List<Round>();
        for (var back = options.LearningRounds; back > 0; back--)
        {
            var steps = -back * stepsApart;
            rounds.Add(new Round(round.EndDate(steps), round.Step.Add(round.Cutoff, steps), round.Step));
        }

        return rounds;
    }

    private MemberRound[] ForecastMembers(Snapshot earlier, ForecastRequest request, FitContext context)
    {
        var places = request.Locations.Where(earlier.Signals[request.Signal].Series.ContainsKey).ToList();
        if (places.Count == 0)
        {
            return [];
        }

        var asked = request with { Locations = places, Paths = 0 };
        return context.Workers.Map(members, member => new MemberRound(
            earlier.Round,
            member.Name,
            member.Model.Forecast(earlier, asked, context).Forecasts
        ));
    }

    private sealed record MemberRound(Round Round, string Member, IReadOnlyList<Forecast> Forecasts) : IReplayEntry
    {
        public InputException? Skipped => null;
    }
}
