namespace Flusion.Evaluation;

internal enum PairTest
{
    Wilcoxon,
    Permutation,
}

/// <summary>
/// Two models on the tasks that both forecast. Both tests treat tasks as independent, which neighbouring weeks are not.
/// </summary>
/// <param name="ModelId">The first model.</param>
/// <param name="Against">The second.</param>
/// <param name="Shared">The number of shared tasks.</param>
/// <param name="Ratio">The first model's mean loss over the second's.</param>
/// <param name="PValue">For the hypothesis that neither is better.</param>
/// <param name="AdjustedPValue">Holm's adjustment over the group's unordered pairs.</param>
internal sealed record PairwiseComparison(
    string ModelId,
    string Against,
    int Shared,
    double Ratio,
    double PValue,
    double AdjustedPValue
)
{
    /// <summary>Every ordered pair of a group's models that have the metric.</summary>
    public static IReadOnlyList<PairwiseComparison> Of(
        ScoreGroup group,
        Metric metric,
        PairTest test,
        Seed seed,
        Workers workers
    )
    {
        var models = group
            .Models.Zip(group.Losses(metric), (model, losses) => (Id: model.ModelId, Losses: losses))
            .Where(model => model.Losses.AsSpan().ContainsAnyExcept(double.NaN))
            .ToList();
        var pairs = models
            .SelectMany((model, index) => models.Skip(index + 1).Select(rival => (Model: model, Rival: rival)))
            .ToList();
        var pValues = workers.Map(pairs, pair =>
        {
            var differences = Differences(pair.Model.Losses, pair.Rival.Losses);
            return test == PairTest.Wilcoxon
                ? WilcoxonTest.PValue(differences)
                : PermutationTest.PValue(differences, seed.For(pair.Model.Id).For(pair.Rival.Id).CreateRandom());
        });
        var adjusted = Holm(pValues);

        // One test serves both directions of a pair.
        var comparisons = new List<PairwiseComparison>();
        foreach (var (index, (one, other)) in pairs.Index())
        {
            foreach (var (model, rival) in new[] { (one, other), (other, one) })
            {
                var (ratio, shared) = RelativeSkill.Ratio(model.Losses, rival.Losses);
                comparisons.Add(new(model.Id, rival.Id, shared, ratio, pValues[index], adjusted[index]));
            }
        }

        return
        [
            .. comparisons
                .OrderBy(pair => pair.ModelId, StringComparer.Ordinal)
                .ThenBy(pair => pair.Against, StringComparer.Ordinal),
        ];
    }

    /// <summary>Holm's step-down adjustment. A NaN is no test, and stays NaN.</summary>
    public static double[] Holm(double[] pValues)
    {
        var adjusted = (double[])pValues.Clone();
        var order = Enumerable
            .Range(0, pValues.Length)
            .Where(index => !double.IsNaN(pValues[index]))
            .OrderBy(index => pValues[index])
            .ToList();
        var highest = 0.0;
        foreach (var (place, index) in order.Index())
        {
            adjusted[index] = highest = Math.Max(highest, Math.Min(1, (order.Count - place) * pValues[index]));
        }

        return adjusted;
    }

    // Two infinite log scores are a tie.
    private static double[] Differences(double[] first, double[] second) =>
        [
            .. first
                .Zip(second, (left, right) => left == right ? 0 : left - right)
                .Where(difference => !double.IsNaN(difference)),
        ];
}
