namespace Flusion.Models.Ensembles;

/// <summary>
/// Combines models task by task. Each task is left to the members that have it, and their weights are renormalised
/// among them.
/// </summary>
internal sealed record Combiner(CombineMethod Method)
{
    /// <summary>The most sample paths for one place; a round of them still fits in memory.</summary>
    public const int MostSamples = 10_000;

    /// <summary>A model's weight for a task; a member with none takes no part in it. Equal by default.</summary>
    public Func<string, ForecastTask, double> WeightOf { get; init; } = (_, _) => 1;

    /// <summary>A task that fewer members have is left out.</summary>
    public int MinMembers { get; init; } = 1;

    /// <summary>How the linear pool continues each member beyond its outermost quantiles.</summary>
    public TailFamily Tails { get; init; }

    /// <summary>
    /// How many sample paths to keep for each place; if null, as many as the members supply in the ratio of their
    /// weights.
    /// </summary>
    public int? SampleCount { get; init; }

    /// <summary>
    /// Equal for the tasks that one sample spans, as a hub defines them; if null, the members' sample ids tell.
    /// </summary>
    public Func<ForecastTask, ForecastTask>? SampleUnitOf { get; init; }

    /// <summary>Decides which paths are kept.</summary>
    public Seed Seed { get; init; }

    /// <summary>
    /// One forecast for each task and output type, in the order of tasks, whatever the order of members and rows.
    /// </summary>
    public IReadOnlyList<Forecast> Combine(IEnumerable<ModelForecasts> members, Workers? workers = null)
    {
        var contributions = members
            .OrderBy(member => member.ModelId, StringComparer.Ordinal)
            .SelectMany(member =>
                member.Forecasts.Select(forecast => new Contribution(
                    member.ModelId,
                    forecast.Task,
                    forecast.Prediction,
                    WeightOf(member.ModelId, forecast.Task)
                ))
            )
            .Where(contribution => contribution.Weight > 0)
            .ToLookup(contribution => contribution.Prediction is SamplePrediction);
        var tasks = contributions[false]
            .GroupBy(contribution => (contribution.Task, contribution.Prediction.Type))
            .Where(task => task.Count() >= MinMembers)
            .ToList();
        var combined = (workers ?? new Workers(1)).Map(tasks, task => new Forecast(
            task.Key.Task,
            Combine([.. task.Select(member => member.Prediction)], [.. task.Select(member => member.Weight)])
        ));

        // An average of unrelated draws would be far too narrow, so every method pools samples.
        return
        [
            .. combined
                .Concat(new SamplePool(SampleCount, MinMembers, Seed, SampleUnitOf).Combine(contributions[true]))
                .OrderBy(forecast => forecast.Task, ForecastTask.Order)
                .ThenBy(forecast => forecast.Prediction.Type),
        ];
    }

    /// <summary>Combines predictions of one task and output type, other than samples.</summary>
    /// <param name="members">At least one.</param>
    /// <param name="weights">A positive weight for each; equal if null.</param>
    public Prediction Combine(IReadOnlyList<Prediction> members, double[]? weights = null)
    {
        weights ??= [.. members.Select(_ => 1.0)];
        return members[0] switch
        {
            QuantilePrediction => CombineQuantiles(
                [.. members.Cast<QuantilePrediction>().Select(member => member.Sorted())],
                weights
            ),
            CategoryPrediction => CombineCategories([.. members.Cast<CategoryPrediction>()], weights),
            PointPrediction point => point.WithValues([
                Average([.. members.Select(member => member.Values[0])], [.. weights]),
            ]),
            _ => throw new ArgumentException(
                "Samples are paths over several tasks, so they are combined as whole models.",
                nameof(members)
            ),
        };
    }

    private QuantilePrediction CombineQuantiles(QuantilePrediction[] members, double[] weights)
    {
        var sameLevels = members.All(member => member.Levels.Equals(members[0].Levels));
        var levels = sameLevels
            ? members[0].Levels
            : new QuantileLevelSet(members.SelectMany(member => member.Levels.Values.ToArray()));
        var values =
            Method == CombineMethod.LinearPool
                ? new LinearPool([.. members.Select(member => new QuantileFunction(member, Tails))], weights).At(levels)
                : AverageEach(levels.Count, weights, (member, index) =>
                    sameLevels ? members[member].Values[index] : members[member].At(levels.Values[index])
                );

        // Levels that different members state can cross.
        Array.Sort(values);
        return new QuantilePrediction(levels, [.. values]);
    }

    private CategoryPrediction CombineCategories(CategoryPrediction[] members, double[] weights)
    {
        var cumulative = members[0].Type == OutputType.Cdf;
        var byName = Array.ConvertAll(members, member => member.Categories.Zip(member.Values).ToDictionary());
        var names = members.SelectMany(member => member.Categories).Distinct().ToList();

        // A category that a member leaves out has probability 0. Its cdf there is unknown, and an average of the others
        // might fall.
        if (
            cumulative
            && names.RemoveAll(name => !byName.All(member => member.ContainsKey(name))) > 0
            && names.Count == 0
        )
        {
            throw new InputException(
                "The members' cdf forecasts share no output_type_id.",
                "Combine models that state the same thresholds."
            );
        }

        var values = AverageEach(names.Count, weights, (member, index) =>
            byName[member].GetValueOrDefault(names[index])
        );
        if (Method == CombineMethod.Median && !cumulative)
        {
            // Medians of probabilities do not sum to 1, and are all 0 where sharp members disagree.
            var sum = values.Sum();
            if (sum <= 0)
            {
                return (this with { Method = CombineMethod.Mean }).CombineCategories(members, weights);
            }

            values = Array.ConvertAll(values, value => value / sum);
        }

        return new CategoryPrediction([.. names], [.. values], cumulative);
    }

    // valueOf takes a member and a position, and gives NaN where that member states nothing.
    private double[] AverageEach(int count, double[] weights, Func<int, int, double> valueOf)
    {
        var averages = new double[count];
        var stated = new double[weights.Length];
        var statedWeights = new double[weights.Length];
        for (var index = 0; index < count; index++)
        {
            var found = 0;
            for (var member = 0; member < weights.Length; member++)
            {
                (stated[found], statedWeights[found]) = (valueOf(member, index), weights[member]);
                found += double.IsNaN(stated[found]) ? 0 : 1;
            }

            averages[index] =
                found == 0 ? double.NaN : Average(stated.AsSpan(0, found), statedWeights.AsSpan(0, found));
        }

        return averages;
    }

    private double Average(Span<double> values, Span<double> weights) =>
        Method == CombineMethod.Median
            ? WeightedAverage.Median(values, weights)
            : WeightedAverage.Mean(values, weights);
}

/// <summary>What one member says about one task, and how much that counts.</summary>
internal readonly record struct Contribution(string ModelId, ForecastTask Task, Prediction Prediction, double Weight);
