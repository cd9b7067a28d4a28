using System.Collections.Concurrent;
using System.Numerics.Tensors;

namespace Flusion.Models.Paths;

/// <summary>
/// A forecast as draws that are joint over steps and series. Each series keeps its quantiles, and a total is the sum
/// of its parts on every draw. A series' draws are made when they are asked for, always the same, so that thousands of
/// series need no more memory than one.
/// </summary>
internal sealed class JointPaths
{
    /// <summary>Enough for a chance to be right to about one point.</summary>
    public const int UsualCount = 1000;

    /// <summary>A step ahead always has an error of its own, besides that of the value that it starts from.</summary>
    private const float MostShareOfRevision = 0.8f;

    /// <summary>
    /// The parts of a total are drawn side by side in batches of this many, and added in their order.
    /// </summary>
    private const int PartsAtOnce = 8;

    private readonly Signal reported;
    private readonly Round round;
    private readonly ILookup<LocationCode, Forecast> forecasts;
    private readonly Dictionary<LocationCode, SeriesFacts> facts;
    private readonly Workers workers;
    private readonly ErrorCopula copula;
    private readonly Strata strata;
    private readonly int spacing;
    private readonly ConcurrentDictionary<LocationCode, Lazy<SeriesPaths>> totals = new();

    /// <param name="reported">The values so far.</param>
    /// <param name="round">The round.</param>
    /// <param name="forecasts">Quantiles of the steps ahead, and of any periods that are still being reported.</param>
    /// <param name="series">Each series. The parts of a total have forecasts, and are no totals themselves.</param>
    /// <param name="count">The number of draws.</param>
    /// <param name="context">The round's seed and threads.</param>
    public JointPaths(
        Signal reported,
        Round round,
        IEnumerable<Forecast> forecasts,
        IEnumerable<SeriesFacts> series,
        int count,
        FitContext context
    )
    {
        this.reported = reported;
        this.round = round;
        this.forecasts = forecasts
            .Where(forecast => forecast.Prediction is QuantilePrediction)
            .ToLookup(forecast => forecast.Task.Location);
        facts = series.ToDictionary(each => each.Code);
        workers = context.Workers;
        copula = new ErrorCopula(context.RoundSeed.For("paths"), count);
        strata = new Strata(count);
        spacing = PastErrors.SpacingFor(reported.Series.Values);
    }

    public SeriesPaths Of(LocationCode series) =>
        facts[series].Parts.Count == 0
            ? Draw(series)
            : totals.GetOrAdd(series, _ => new Lazy<SeriesPaths>(() => AddUp(facts[series]))).Value;

    /// <summary>
    /// What a series came to. For a total that has no values of its own, that is the sum of its parts.
    /// </summary>
    public TimeSeries Outcome(LocationCode series, Signal truth)
    {
        if (truth.Series.TryGetValue(series, out var own))
        {
            return own;
        }

        var parts = facts[series].Parts.Select(truth.Series.GetValueOrDefault).OfType<TimeSeries>().ToList();
        return parts.Count > 0
            ? SeriesTotals.Sum(parts, parts.Max(part => part.DateAt(part.Count - 1)))
            : new TimeSeries(round.Cutoff, round.Step, []);
    }

    /// <summary>The forecasts of a total, as the quantiles of its draws.</summary>
    public IEnumerable<Forecast> Quantiles(LocationCode total)
    {
        var paths = Of(total);
        var ofParts = facts[total].Parts.SelectMany(part => forecasts[part]);
        foreach (
            var (task, ofPart) in ofParts
                .DistinctBy(each => each.Task.TargetEndDate)
                .OrderBy(each => each.Task.TargetEndDate)
        )
        {
            if (paths[task.TargetEndDate!.Value] is { } draws)
            {
                var quantiles = Rounding.Quantiles(draws, ((QuantilePrediction)ofPart).Levels, facts[total].IsWhole);
                yield return new Forecast(task with { Location = total }, quantiles);
            }
        }
    }

    /// <summary>The spread of a forecast as a share of its size, from the levels nearest to 10% and 90%.</summary>
    private static double RelativeSpread(QuantilePrediction forecast)
    {
        var outer = forecast.Values.Length / 7;
        var (low, high) = (forecast.Values[outer], forecast.Values[^(outer + 1)]);
        return high > low ? (high - low) / (high + Math.Abs(low)) : 0;
    }

    /// <summary>The share of a step's variance that comes from not knowing the newest value.</summary>
    private static float ShareOfRevision(QuantilePrediction newest, QuantilePrediction ahead)
    {
        var ratio = RelativeSpread(ahead) > 0 ? RelativeSpread(newest) / RelativeSpread(ahead) : 0;
        return Math.Min(MostShareOfRevision, (float)(ratio * ratio));
    }

    private SeriesPaths Draw(LocationCode series)
    {
        var newest = round.EndDate(-1);
        var bySteps = new SortedList<int, QuantilePrediction>();
        foreach (var (task, prediction) in forecasts[series])
        {
            bySteps[round.Step.Between(newest, task.TargetEndDate!.Value)] = (QuantilePrediction)prediction;
        }

        var draws = new List<double[]>();
        foreach (var (steps, nowcast) in bySteps.Where(period => period.Key <= 0))
        {
            draws.Add(strata.Draw(nowcast, copula.Revision(series, -steps), facts[series]));
        }

        var newestNowcast = bySteps.GetValueOrDefault(0);
        var newestScores = copula.Revision(series, 0);
        var past = new PastErrors(reported.Series[series], newest, spacing);
        foreach (var (index, scores) in copula.Ahead(series, past).Take(bySteps.Keys[^1]).Index())
        {
            if (bySteps.TryGetValue(index + 1, out var forecast))
            {
                ErrorCopula.Mix(
                    scores,
                    newestScores,
                    newestNowcast is null ? 0 : ShareOfRevision(newestNowcast, forecast)
                );
                draws.Add(strata.Draw(forecast, scores, facts[series]));
            }
        }

        return new SeriesPaths([.. bySteps.Keys.Select(steps => round.Step.Add(newest, steps))], [.. draws]);
    }

    /// <summary>It covers the periods in which some part is drawn and the others are drawn or reported.</summary>
    private SeriesPaths AddUp(SeriesFacts total)
    {
        var dates = total.Parts.SelectMany(part => forecasts[part]).Select(each => each.Task.TargetEndDate!.Value);
        var sums = dates.Distinct().ToDictionary(date => date, _ => (double[]?)null);
        foreach (var batch in total.Parts.Chunk(PartsAtOnce))
        {
            foreach (var (part, paths) in batch.Zip(workers.Map(batch, Draw)))
            {
                foreach (var date in sums.Keys.ToList())
                {
                    if (paths.DrawnOrReported(date, reported.Series[part]) is { } values)
                    {
                        var sum = sums[date] ??= new double[values.Length];
                        TensorPrimitives.Add(sum, values, sum);
                    }
                    else
                    {
                        sums.Remove(date);
                    }
                }
            }
        }

        foreach (var sum in sums.Values)
        {
            Rounding.Apply(sum, total.IsWhole);
        }

        DateOnly[] covered = [.. sums.Keys.Order()];
        return new SeriesPaths(covered, Array.ConvertAll(covered, date => sums[date]!));
    }
}
