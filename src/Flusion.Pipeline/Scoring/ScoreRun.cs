using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.IO.Text;

namespace Flusion.Pipeline.Scoring;

/// <summary>
/// Scores a hub and lays the result out as a table. Different scales and quantities are never averaged together.
/// </summary>
internal sealed class ScoreRun(ScoredHub hub, ScoreOptions options, Workers workers, IRunLog log)
{
    /// <exception cref="InputException">Nothing can be scored, or an option does not fit the forecasts.</exception>
    public ResultTable Run()
    {
        var scorer = options.Scorer with { CategoryOrders = CategoryOrders() };
        var scales = options
            .Scales.Distinct()
            .Select(scale => (Scale: scale, Scores: ScoresOn(scorer with { Scale = scale })))
            .ToList();
        var by = Groupings(scales[0].Scores);
        var groups = new List<ScoreGroup>();
        IReadOnlyList<Grouping> columns = by;
        foreach (var (scale, scores) in scales)
        {
            columns = scales.Count == 1 ? by : [new Grouping("scale", _ => scale.ToString().ToLowerInvariant()), .. by];
            groups.AddRange(ScoreGroup.Of(scores, hub.Baseline, columns));
        }

        if (options.Metric is { } metric && !groups.Any(group => group.Has(metric)))
        {
            throw new InputException(
                $"These forecasts have no {metric.Column()}.",
                "Choose another --metric, or leave it out."
            );
        }

        Explain(groups, scorer);
        return options.View switch
        {
            ScoreView.Parts => ScoreTables.Parts(groups, columns),
            ScoreView.Coverage => ScoreTables.Coverage(groups, columns),
            ScoreView.Quantiles => ScoreTables.Quantiles(groups, columns),
            ScoreView.Ranks => ComparisonTables.Ranks(groups, columns, options.Metric),
            ScoreView.GroupRanks => ComparisonTables.GroupRanks(groups, columns, options.Metric),
            ScoreView.Pairs => ComparisonTables.Pairs(groups, columns, options, workers),
            ScoreView.Tasks => ScoreTables.Tasks(groups, columns),
            _ => options.IsBrief ? ScoreTables.Brief(groups, columns) : ScoreTables.Full(groups, columns),
        };
    }

    private static bool IsBinScore(TaskScore score) => !double.IsNaN(score[Metric.BinLogScore]);

    private IReadOnlyDictionary<string, IReadOnlyList<string>> CategoryOrders()
    {
        if (options.Categories.Count == 0)
        {
            return hub.Forecasts.CategoryOrders;
        }

        var order = options.Categories.Select(CategoryOrder.Spelling).Distinct().ToList();
        var targets = hub
            .Forecasts.Forecasts.Where(forecast => forecast.Prediction.Type == OutputType.Pmf)
            .GroupBy(forecast => forecast.Task.Target, forecast => ((CategoryPrediction)forecast.Prediction).Categories)
            .ToDictionary(
                target => target.Key,
                target => target.Distinct().SelectMany(categories => categories).Distinct().ToList()
            );
        var orders = hub.Forecasts.CategoryOrders.ToDictionary();
        var fitting = targets.Where(target => target.Value.TrueForAll(order.Contains)).ToList();
        fitting.ForEach(target => orders[target.Key] = order);
        if (fitting.Count == 0)
        {
            throw new InputException(
                "--categories does not list all categories of any target.",
                $"The forecasts have {Wording.List(targets.Values.SelectMany(each => each))}."
            );
        }

        return orders;
    }

    private IReadOnlyList<TaskScore> ScoresOn(Scorer scorer)
    {
        var (scores, warnings) = scorer.Score(hub.Forecasts.Models, hub.Truth, workers);
        if (scores.Count == 0)
        {
            throw warnings.Count > 0
                ? new InputException("No forecast can be scored.", string.Join('\n', warnings.Take(10)))
                : NothingObserved();
        }

        foreach (var warning in warnings)
        {
            log.Warn(warning);
        }

        return options.Tasks == TaskSet.All ? scores : OnChosenTasks(scores);
    }

    private List<TaskScore> OnChosenTasks(IReadOnlyList<TaskScore> scores)
    {
        if (options.Tasks == TaskSet.Baseline && hub.Baseline is null)
        {
            throw new InputException("--tasks baseline needs a baseline.", "Name it with --baseline.");
        }

        var deciding =
            options.Tasks == TaskSet.Baseline ? [.. scores.Where(score => score.ModelId == hub.Baseline)] : scores;
        var models = deciding.DistinctBy(score => score.ModelId).Count();
        var tasks = deciding
            .CountBy(score => score.Task)
            .Where(task => task.Value == models)
            .Select(task => task.Key)
            .ToHashSet();
        if (tasks.Count == 0)
        {
            throw new InputException(
                "The models share no task that has an observation.",
                "Leave out --tasks, or choose fewer models."
            );
        }

        return [.. scores.Where(score => tasks.Contains(score.Task))];
    }

    private InputException NothingObserved()
    {
        var tasks = hub.Forecasts.Forecasts.Select(forecast => forecast.Task).ToList();
        var hasCategories = hub.Forecasts.Forecasts.Any(forecast => forecast.Prediction.Type == OutputType.Pmf);
        var keys = hub.Truth.Outcomes.Keys.ToList();
        return new InputException(
            "No forecast has an observation in the truth.",
            $"The forecasts are for {Describe(tasks.Select(TruthKey.Of).ToList())}.\nThe truth is for {Describe(keys)}."
                + (
                    hasCategories
                        ? "\nNamed categories need an oracle output as truth, and a season's peak needs all its weeks."
                        : ""
                )
        );

        static string TargetOf(TruthKey key) => key.Target is null ? "any target" : $"\"{key.Target}\"";

        static string Describe(List<TruthKey> keys) =>
            $"{Wording.List(keys.Select(TargetOf).Distinct(), 3)} "
            + $"in {Wording.List(keys.Select(key => key.Location).Distinct(), 3)}"
            + (
                keys.Min(key => key.TargetEndDate) is { } first
                    ? $", from {first.DayOfWeek} {first.Iso()} to {keys.Max(key => key.TargetEndDate)?.Iso()}"
                    : ""
            );
    }

    private List<Grouping> Groupings(IReadOnlyList<TaskScore> scores)
    {
        var otherIds = scores
            .Select(score => score.Task.OtherIds)
            .OfType<OtherTaskIds>()
            .SelectMany(ids => ids.Values.Keys)
            .Distinct();
        Grouping[] known =
        [
            Grouping.Horizon,
            Grouping.Location,
            Grouping.ReferenceDate,
            Grouping.TargetEndDate,
            Grouping.TargetEndDate with
            {
                Column = "target_date",
            },
            Grouping.Season(hub.Forecasts.Layout.Calendar.Weeks),
            Grouping.Week(hub.Forecasts.Layout.Calendar.Weeks),
            Grouping.Target,
            .. otherIds.Select(Grouping.OtherId),
        ];
        var by = options.By.Where(name => name is not ("model" or "model_id")).Select(Named).Distinct().ToList();

        // Bin log scores have no unit, and their challenges averaged them over all targets.
        var targets = scores.GroupBy(score => score.Task.Target).ToList();
        var mustSplit = targets.Count > 1 && !targets.TrueForAll(target => target.Any(IsBinScore));
        return mustSplit && !by.Contains(Grouping.Target) ? [Grouping.Target, .. by] : by;

        Grouping Named(string name) =>
            Array.Find(known, grouping => CellText.Key(grouping.Column) == CellText.Key(name))
            ?? throw new InputException(
                $"Scores cannot be grouped by \"{name}\".",
                $"--by takes {Wording.List(known.Select(each => each.Column))}."
            );
    }

    private void Explain(List<ScoreGroup> groups, Scorer scorer)
    {
        var scores = groups.SelectMany(group => group.Models).SelectMany(model => model.Scores);
        var unordered = scores
            .Where(score => !double.IsNaN(score[Metric.LogScore]) && !IsBinScore(score))
            .Select(score => score.Task.Target)
            .Distinct()
            .Where(target => !scorer.CategoryOrders.ContainsKey(target));
        foreach (var target in unordered)
        {
            log.Note(
                $"The categories of \"{target}\" have no known order, so there is no RPS. "
                    + "If they have one, give it with --categories."
            );
        }

        if (
            hub.Baseline is null
            && options is { IsBrief: true, View: ScoreView.Summary }
            && groups.Exists(group => group.Models.Count > 1)
        )
        {
            log.Note(
                "Relative scores compare each model with all the others. With --baseline they compare it with one."
            );
        }

        var places = hub
            .Forecasts.Forecasts.Select(forecast => forecast.Task.Location)
            .Except(scores.Select(score => score.Task.Location))
            .ToList();
        if (places.Count > 0 && options.Tasks == TaskSet.All)
        {
            log.Note(
                "Nothing could be scored in "
                    + $"{Wording.List(places.Order(LocationCode.Order).Select(hub.Forecasts.Geography.Describe))}."
            );
        }

        var scored = groups.SelectMany(group => group.Models).Select(model => model.ModelId);
        if (hub.Forecasts.Models.Select(model => model.ModelId).Except(scored).ToList() is { Count: > 0 } unscored)
        {
            log.Note($"Without a forecast that this truth can score: {Wording.List(unscored)}.");
        }
    }
}
