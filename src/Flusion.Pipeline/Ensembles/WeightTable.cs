using Flusion.Models.Research.Regimes;

namespace Flusion.Pipeline.Ensembles;

/// <summary>The weights for one horizon, in one regime or, if that is null, in all.</summary>
internal sealed record HorizonWeights(int Horizon, Regime? Regime, Weighting Weighting);

/// <summary>An ensemble's weights for each horizon and regime.</summary>
internal sealed record WeightTable(IReadOnlyList<HorizonWeights> Rows)
{
    /// <summary>Applies the ensemble's rule to each horizon. One with nothing to learn from gets no row.</summary>
    /// <param name="ensemble">The rule, and whether it is applied to each regime too.</param>
    /// <param name="horizons">The horizons.</param>
    /// <param name="record">The members' past scores.</param>
    /// <param name="regimeOf">The regime of a past task, as it could be told when the task was forecast.</param>
    /// <param name="workers">The threads.</param>
    public static WeightTable Learn(
        EnsembleOptions ensemble,
        IReadOnlyList<int> horizons,
        TrackRecord record,
        Func<ForecastTask, Regime> regimeOf,
        Workers workers
    )
    {
        var rule = ensemble.Rule;
        Regime?[] regimes = ensemble.ByRegime ? [null, .. Regime.All] : [null];

        HorizonWeights? Row(int horizon, Regime? regime)
        {
            var past = record.Where(task => task.Horizon == horizon && (regime is null || regimeOf(task) == regime));
            var lacksScores = rule.Learns && past.SharedTasks().Count == 0;
            return lacksScores ? null : new HorizonWeights(horizon, regime, rule.Weigh(past));
        }

        var cases = (
            from horizon in horizons
            from regime in regimes
            select (Horizon: horizon, Regime: regime)
        ).ToList();
        var rows = workers.Map(cases, each => Row(each.Horizon, each.Regime));
        return new WeightTable([.. rows.OfType<HorizonWeights>()]);
    }

    /// <summary>A regime without weights of its own takes those of all regimes; null if the horizon has none.</summary>
    public Weighting? For(int horizon, Regime? regime)
    {
        var atHorizon = Rows.Where(row => row.Horizon == horizon).ToList();
        var chosen = atHorizon.Find(row => row.Regime == regime) ?? atHorizon.Find(row => row.Regime is null);
        return chosen?.Weighting;
    }
}
