using Flusion.Models.Revisions;

namespace Flusion.Models.Targets;

/// <summary>
/// What the reported weeks that could be a season's peak may yet be revised to, as learnt from earlier releases.
/// </summary>
internal sealed class PeakRevisions(Snapshot snapshot, string signal, FitContext context)
{
    /// <summary>
    /// Revisions are learnt for this many of the newest weeks. Older ones are taken to move as the oldest.
    /// </summary>
    private const int WeeksLearnt = 6;

    /// <summary>A week below this share of the highest is not worth drawing.</summary>
    private const double ContenderShare = 0.6;

    /// <summary>The relative error of a reported value where there is no earlier release to learn it from.</summary>
    private const double UnlearntError = 0.03;

    private readonly Nowcast nowcast = new(snapshot, signal, new RevisionOptions { Weeks = WeeksLearnt }, context);

    /// <summary>Quantiles for each reported week that is close to the highest.</summary>
    public IEnumerable<Forecast> Of(LocationCode place, TimeSeries reported, IReadOnlyList<DateOnly> weeks)
    {
        var round = snapshot.Round;
        var levels = QuantileLevelSet.Standard;
        var highest = SeasonPeak.HighestOf(reported, weeks);
        var newestWeeks = Enumerable.Range(0, WeeksLearnt).Select(back => round.Step.Add(round.Cutoff, -back));
        var oldestLearnt = newestWeeks
            .Select(week => nowcast.At(place, week))
            .LastOrDefault(final => final is not null);
        foreach (var week in weeks.Where(week => reported[week] > ContenderShare * highest))
        {
            var own = nowcast.At(place, week);
            double FactorAt(QuantileLevel level) =>
                (own ?? oldestLearnt)?.ErrorFactor(level.Value) ?? Math.Exp(UnlearntError * NormalScore.Of(level));
            var quantiles = levels.Select(level => (own?.Expected ?? reported[week]) * FactorAt(level));
            var task = new ForecastTask(round.HubDate, signal, place, round.HorizonOf(week), week);
            yield return new Forecast(task, new QuantilePrediction(levels, [.. quantiles]));
        }
    }
}
