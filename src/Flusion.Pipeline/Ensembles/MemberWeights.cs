using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.Pipeline.Scoring;

namespace Flusion.Pipeline.Ensembles;

/// <summary>How to learn weights from earlier rounds.</summary>
internal sealed record WeightLearning(TruthSource Truth, SkillWeights Rule, ScoreScale Scale);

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
        var models = hub.Models.Select(model => model.ModelId).ToList();
        if (!hub.Models.Any(model => model.Forecasts.Any(forecast => file.WeightOf(model.ModelId, forecast.Task) > 0)))
        {
            throw new InputException(
                new SourceLine(path),
                "it gives none of these forecasts a weight above 0.",
                $"Check its task ids. The models are {Wording.List(models)}."
            );
        }

        var tasks = hub.Forecasts.Select(forecast => forecast.Task).Distinct();
        if (
            tasks.Where(task => models.TrueForAll(model => file.WeightOf(model, task) == 0)).ToList()
            is [var first, ..] left
        )
        {
            log.Warn(
                $"{path} gives no model a weight for {Wording.Count(left.Count, "task")}, "
                    + "which the ensemble leaves out. "
                    + $"The first is \"{first.Target}\" in {first.Location}, round {first.ReferenceDate.Iso()}."
            );
        }

        if (file.Models.Except(models).ToList() is [_, ..] absent)
        {
            log.Warn(
                $"{path} weighs models that have no forecast here: {Wording.List(absent)}. The others take their share."
            );
        }

        if (models.Except(file.Models).ToList() is [_, ..] unweighted)
        {
            log.Note($"Left out for having no weight: {Wording.List(unweighted)}.");
        }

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

        var members = history with
        {
            Forecasts = history.Forecasts with
            {
                Models = [.. history.Forecasts.Models.IntersectBy(models.Select(Id), Id)],
            },
        };
        var scores = members
            .Score(learning.Scale, workers)
            .Scores.ToLookup(score => (score.ModelId, score.Task.Target));
        if (scores.Count == 0)
        {
            throw new InputException(
                new SourceLine(learning.Truth.Path),
                "it observes no task of the members.",
                "Give the observations of their earlier rounds."
            );
        }

        var calendar = history.Forecasts.Layout.Calendar;
        var occasions = models
            .SelectMany(model => model.Forecasts)
            .Select(forecast => (Date: forecast.Task.ReferenceDate, forecast.Task.Target))
            .Distinct()
            .OrderBy(occasion => occasion.Date)
            .ThenBy(occasion => occasion.Target, StringComparer.Ordinal)
            .ToList();
        var learnt = workers.Map(occasions, occasion =>
        {
            var round = calendar.RoundOn(calendar.Weeks.WeekEnd(occasion.Date)) with { ReferenceDate = occasion.Date };
            var weights = learning.Rule.For(
                [.. models.Select(model => scores[(model.ModelId, occasion.Target)])],
                round
            );
            return models
                .Zip(weights, (model, weight) =>
                    (Model: model.ModelId, Round: occasion.Date, occasion.Target, Weight: weight)
                )
                .ToList();
        });

        var unlearnt = learnt
            .Where(rows => rows.Count > 1 && rows.TrueForAll(row => row.Weight == rows[0].Weight))
            .Select(rows => rows[0]);
        foreach (var target in unlearnt.GroupBy(row => row.Target, row => row.Round.Iso()))
        {
            log.Note(
                $"\"{target.Key}\" has equal weights in {Wording.List(target, most: 3)}: "
                    + "no earlier score tells its members apart."
            );
        }

        var byOccasion = learnt
            .SelectMany(rows => rows)
            .ToDictionary(row => (row.Model, row.Round, row.Target), row => row.Weight);
        return new MemberWeights(history.Forecasts with { Models = models }, (model, task) =>
            byOccasion[(model, task.ReferenceDate, task.Target)]
        )
        {
            Learnt = [.. learnt.SelectMany(rows => rows)],
        };

        static string Id(ModelForecasts model) => model.ModelId;
    }
}
