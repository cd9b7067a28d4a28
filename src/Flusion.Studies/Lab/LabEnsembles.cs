using Flusion.Models.Ensembles;

namespace Flusion.Studies.Lab;

/// <summary>What an ensemble learnt for one horizon, in one regime or in all.</summary>
internal sealed record EnsembleWeights(
    string Ensemble,
    int Horizon,
    Regime? Regime,
    double[] Weights,
    double Intercept = 0
);

/// <summary>The study's six ensembles, with their weights.</summary>
/// <param name="Members">The models that they combine, in the order of the weights.</param>
/// <param name="Weights">What was learnt.</param>
internal sealed record LabEnsembles(IReadOnlyList<string> Members, IReadOnlyList<EnsembleWeights> Weights)
{
    public const string Average = "EnsAvg";
    public const string Median = "EnsMedian";
    public const string Regression = "EnsReg";
    public const string SquaredError = "EnsRMSE";
    public const string Wis = "EnsWIS";
    public const string Rank = "EnsRank";

    public static IReadOnlyList<string> Learnt { get; } = [Regression, SquaredError, Wis, Rank];

    public static IReadOnlyList<string> Names { get; } = [Average, Median, .. Learnt];

    public IEnumerable<(EnsembleWeights Learnt, string Model, double Weight)> ByMember =>
        Weights.SelectMany(learnt => Members.Zip(learnt.Weights, (model, weight) => (learnt, model, weight)));

    /// <summary>Learns each horizon's weights from the scored tasks among <paramref name="training"/>.</summary>
    public static LabEnsembles Train(LabModels models, IEnumerable<LabTask> training, Workers workers)
    {
        var byHorizon = training
            .Where(task => task.IsScored && task.HasAll(models.Members))
            .GroupBy(task => task.Horizon)
            .OrderBy(tasks => tasks.Key);
        var jobs = models
            .Ensembles.Intersect(Learnt)
            .SelectMany(ensemble => byHorizon.Select(tasks => (Ensemble: ensemble, Tasks: tasks.ToList())))
            .ToList();
        return new LabEnsembles(
            models.Members,
            [.. workers.Map(jobs, job => Learn(job.Ensemble, models.Members, job.Tasks)).SelectMany(weights => weights)]
        );
    }

    /// <summary>
    /// An ensemble's forecast of a task that all members have; null if it had nothing to learn its weights from.
    /// </summary>
    public QuantilePrediction? Combine(string ensemble, LabTask task)
    {
        var members = Members.Select(member => task.Entries[member].Prediction).ToList();
        if (ensemble is Average or Median)
        {
            return (QuantilePrediction)
                new Combiner(ensemble == Median ? CombineMethod.Median : CombineMethod.Mean).Combine(members);
        }

        var learnt = Weights.Where(weights => weights.Ensemble == ensemble && weights.Horizon == task.Horizon).ToList();
        if (
            (
                learnt.Find(weights => weights.Regime == task.KnownRegime)
                ?? learnt.Find(weights => weights.Regime is null)
            )
            is not { } chosen
        )
        {
            return null;
        }

        return ensemble == Regression
            ? new RegressionBlend(chosen.Intercept, chosen.Weights).Apply(members)
            : (QuantilePrediction)
                new Combiner(CombineMethod.Mean).Combine(
                    [.. members.Where((_, member) => chosen.Weights[member] > 0)],
                    Array.FindAll(chosen.Weights, weight => weight > 0)
                );
    }

    private static List<EnsembleWeights> Learn(string ensemble, IReadOnlyList<string> members, List<LabTask> tasks)
    {
        var horizon = tasks[0].Horizon;
        if (ensemble == Rank)
        {
            // A regime that never came up in training takes the weights of all regimes together.
            return
            [
                .. from regime in Regime.All.Prepend(null)
                let losses = tasks
                    .Where(task => regime is null || task.KnownRegime == regime)
                    .Select(task => members.Select(member => task.Entries[member].Wis).ToArray())
                    .ToList()
                where losses.Count > 0
                select new EnsembleWeights(ensemble, horizon, regime, RankWeights.Of(NormalisedRank.Mean(losses))),
            ];
        }

        var past = tasks.ConvertAll(task => new PastTask(
            [.. members.Select(member => task.Entries[member].Prediction)],
            task.Observed
        ));
        var blend = ensemble switch
        {
            Regression => RegressionBlend.Fit(past),
            SquaredError => new RegressionBlend(0, SimplexWeights.ForSquaredError(past)),
            _ => new RegressionBlend(0, SimplexWeights.ForWis(past)),
        };
        return [new EnsembleWeights(ensemble, horizon, null, blend.Weights, blend.Intercept)];
    }
}
