using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.Pipeline.Scoring;

namespace Flusion.Pipeline.Ensembles;

/// <summary>How to learn weights from earlier rounds.</summary>
internal sealed record WeightLearning(TruthSource Truth, IWeightRule Rule, ScoreScale Scale);

/// <summary>The members of a hub ensemble, and how much each counts.</summary>
/// <param name="Hub">Their forecasts, in the rounds to be combined.</param>
/// <param name="WeightOf">A member's weight for a task.</param>
internal sealed record MemberWeights(HubForecasts Hub, Func<string, ForecastTask, double> WeightOf)
{
    /// <summary>The weights by member, round and target, if they were learnt.</summary>
    public IReadOnlyList<(string Model, DateOnly Round, string Target, double Weight)> Learnt { get; init; } = [];

    public static MemberWeights Equal(HubForecasts hub) => new(hub, (_, _) => 1);

    /// <summary>A model that the file does not name is no member.</summary>
    public static MemberWeights Read(HubForecasts hub, string path, IRunLog log)
    {
        var file = new WeightsFile(path, hub, log);
        bool HasWeight(ModelForecasts model) =>
            model.Forecasts.Any(forecast => file.WeightOf(model.ModelId, forecast.Task) > 0);

        if (!hub.Models.Any(HasWeight))
        {
            throw new InputException(
                new SourceLine(path),
                "it gives none of these forecasts a weight above 0.",
                $"Check its task ids. The models are {Wording.List(hub.Models.Select(Id))}."
            );
        }

        ReportGaps(hub, file, path, log);
        return new MemberWeights(hub, file.WeightOf);
    }

    /// <summary>
    /// Each round's weights come from the scores of tasks that had ended by its cut-off, target by target.
    /// </summary>
    /// <param name="history">The members' forecasts, with the rounds before those to be combined.</param>
    /// <param name="filter">Picks the rounds to be combined.</param>
    /// <param name="learning">The rule.</param>
    /// <param name="workers">The threads.</param>
    /// <param name="log">Is told of rounds with nothing to learn from.</param>
    public static MemberWeights Learn(
        ScoredHub history,
        ForecastFilter filter,
        WeightLearning learning,
        Workers workers,
        IRunLog log
    )
    {
        var models = new ForecastFilter { Rounds = filter.Rounds, MinSubmitted = filter.MinSubmitted }.Apply(
            history.Forecasts.Models
        );
        if (models.Count == 0)
        {
            throw new InputException(
                "No model has enough forecasts in the chosen rounds.",
                "Check --from, --to and --min-submitted."
            );
        }

        var scores = ScoresOf(models, history, learning, workers);
        var calendar = history.Forecasts.Layout.Calendar;
        List<string> names = [.. models.Select(Id)];

        List<(string Model, DateOnly Round, string Target, double Weight)> WeightsIn(Occasion occasion)
        {
            var round = calendar.RoundOn(calendar.Weeks.WeekEnd(occasion.Date)) with { ReferenceDate = occasion.Date };
            var record = new TrackRecord(names, [.. names.Select(name => scores[(name, occasion.Target)].ToList())]);
            var weights = learning.Rule.Weigh(record.KnownIn(round)).Weights;
            return [.. names.Zip(weights, (name, weight) => (name, occasion.Date, occasion.Target, weight))];
        }

        var learnt = workers.Map(OccasionsOf(models), WeightsIn).SelectMany(rows => rows).ToList();
        var weightOf = learnt.ToDictionary(row => (row.Model, row.Round, row.Target), row => row.Weight);
        double WeightOf(string model, ForecastTask task) => weightOf[(model, task.ReferenceDate, task.Target)];

        var result = new MemberWeights(history.Forecasts with { Models = models }, WeightOf) { Learnt = learnt };
        result.NoteEqualWeights(log);
        return result;
    }

    private static string Id(ModelForecasts model) => model.ModelId;

    private static void ReportGaps(HubForecasts hub, WeightsFile file, string path, IRunLog log)
    {
        var models = hub.Models.Select(Id).ToList();
        bool HasNoMember(ForecastTask task) => models.TrueForAll(model => file.WeightOf(model, task) == 0);

        var leftOut = hub.Forecasts.Select(forecast => forecast.Task).Distinct().Where(HasNoMember).ToList();
        if (leftOut.Count > 0)
        {
            var first = leftOut[0];
            log.Warn(
                $"{path} gives no model a weight for {Wording.Count(leftOut.Count, "task")}, "
                    + "which the ensemble leaves out. "
                    + $"The first is \"{first.Target}\" in {first.Location}, round {first.ReferenceDate.Iso()}."
            );
        }

        var absent = file.Models.Except(models).ToList();
        if (absent.Count > 0)
        {
            log.Warn(
                $"{path} weighs models that have no forecast here: {Wording.List(absent)}. The others take their share."
            );
        }

        var unweighted = models.Except(file.Models).ToList();
        if (unweighted.Count > 0)
        {
            log.Note($"Left out for having no weight: {Wording.List(unweighted)}.");
        }
    }

    private static ILookup<(string Model, string Target), TaskScore> ScoresOf(
        IReadOnlyList<ModelForecasts> models,
        ScoredHub history,
        WeightLearning learning,
        Workers workers
    )
    {
        var withPast = history.Forecasts.Models.IntersectBy(models.Select(Id), Id);
        var members = history with { Forecasts = history.Forecasts with { Models = [.. withPast] } };
        var scores = members.Score(learning.Scale, workers).Scores;
        if (scores.Count == 0)
        {
            throw new InputException(
                new SourceLine(learning.Truth.Path),
                "it observes no task of the members.",
                "Give the observations of their earlier rounds."
            );
        }

        return scores.ToLookup(score => (score.ModelId, score.Task.Target));
    }

    private static List<Occasion> OccasionsOf(IReadOnlyList<ModelForecasts> models) =>
        [
            .. models
                .SelectMany(model => model.Forecasts)
                .Select(forecast => new Occasion(forecast.Task.ReferenceDate, forecast.Task.Target))
                .Distinct()
                .OrderBy(occasion => occasion.Date)
                .ThenBy(occasion => occasion.Target, StringComparer.Ordinal),
        ];

    private void NoteEqualWeights(IRunLog log)
    {
        var equal = Learnt
            .GroupBy(row => new Occasion(row.Round, row.Target), row => row.Weight)
            .Where(weights => weights.Count() > 1 && weights.Distinct().Count() == 1)
            .Select(weights => weights.Key);
        foreach (var target in equal.GroupBy(occasion => occasion.Target, occasion => occasion.Date.Iso()))
        {
            log.Note(
                $"\"{target.Key}\" has equal weights in {Wording.List(target, most: 3)}: "
                    + "no earlier score tells its members apart."
            );
        }
    }

    /// <summary>One target in one round, which has weights of its own.</summary>
    private sealed record Occasion(DateOnly Date, string Target);
}
