namespace Flusion.Models.Targets;

/// <summary>
/// Simulated paths of one place, bent to another model's quantiles. Each week's values are replaced by quantiles of the
/// same rank (ensemble copula coupling), so the paths keep the dependence between weeks that their own model learnt
/// from data.
/// </summary>
internal sealed class JointPaths
{
    /// <summary>
    /// Changes are taken on the log scale after adding this share of the paths' mean, which tames values near zero.
    /// </summary>
    private const double OffsetShare = 0.05;

    private readonly SortedList<DateOnly, double[]> weeks;
    private readonly TimeSeries observed;
    private readonly double offset;

    /// <param name="observed">The place's reported values.</param>
    /// <param name="simulated">Each later week's values, one for each path; at least one week.</param>
    public JointPaths(TimeSeries observed, IEnumerable<KeyValuePair<DateOnly, double[]>> simulated)
    {
        this.observed = observed;
        weeks = new SortedList<DateOnly, double[]>(
            simulated.ToDictionary(week => week.Key, week => (double[])[.. week.Value])
        );
        Count = weeks.Values[0].Length;
        offset = Math.Max(1e-9, OffsetShare * weeks.Values[0].Average());
    }

    public int Count { get; }

    /// <summary>A week's value on each path: simulated, or else as reported. Null if it is neither.</summary>
    public double[]? this[DateOnly week] =>
        weeks.GetValueOrDefault(week)
        ?? (double.IsNaN(observed[week]) ? null : [.. Enumerable.Repeat(observed[week], Count)]);

    /// <summary>Whether the paths differ in a week, or could.</summary>
    public bool IsSimulated(DateOnly week) => weeks.ContainsKey(week);

    /// <summary>
    /// Bends the paths. Weeks beyond the last marginal follow it as far as the paths themselves say that they would.
    /// </summary>
    /// <param name="marginals">By week. One for a reported week is the forecast of its revision.</param>
    /// <param name="weight">
    /// 1 takes the marginals as they are; less gives a weighted geometric mean with the paths' own quantiles.
    /// </param>
    /// <param name="random">Orders the revisions, and breaks ties.</param>
    public void Follow(IReadOnlyDictionary<DateOnly, QuantilePrediction> marginals, double weight, Random random)
    {
        var future = marginals.Keys.Where(IsSimulated).Order().ToList();
        foreach (var week in marginals.Keys.Where(week => !IsSimulated(week)).Order().ToList())
        {
            Revise(week, marginals[week], random);
        }

        foreach (var week in future)
        {
            var own = Logs(weeks[week]);
            var bent = AtRanksOf(own, marginals[week], random);
            weeks[week] =
                weight >= 1
                    ? bent
                    : [.. Logs(bent).Zip(own, (theirs, ours) => FromLog(double.Lerp(ours, theirs, weight)))];
            if (week == future[^1])
            {
                CarryOn(week, own);
            }
        }
    }

    /// <summary>
    /// The quantiles at the centres of equal strata, arranged in the order of <paramref name="template"/>.
    /// </summary>
    private static double[] AtRanksOf(double[] template, QuantilePrediction marginal, Random random)
    {
        int[] order = [.. Enumerable.Range(0, template.Length)];
        random.Shuffle(order);
        Array.Sort(Array.ConvertAll(order, path => template[path]), order);
        var quantiles = new QuantileFunction(marginal);
        var values = new double[order.Length];
        for (var rank = 0; rank < order.Length; rank++)
        {
            values[order[rank]] = Math.Max(0, quantiles.At((rank + 0.5) / order.Length));
        }

        return values;
    }

    private static double Slope(double[] causes, double[] effects)
    {
        var mean = causes.Average();
        var covariance = 0.0;
        var variance = 0.0;
        for (var path = 0; path < causes.Length; path++)
        {
            covariance += (causes[path] - mean) * effects[path];
            variance += (causes[path] - mean) * (causes[path] - mean);
        }

        return variance > 1e-12 ? Math.Clamp(covariance / variance, 0, 1.5) : 0;
    }

    // The paths started from the newest value as reported, so one on which it is revised upwards runs higher
    // throughout.
    private void Revise(DateOnly week, QuantilePrediction marginal, Random random)
    {
        var revised = AtRanksOf(new double[Count], marginal, random);
        if (week == observed.LastObservedDate)
        {
            var reported = Math.Log(Math.Max(0, observed[week]) + offset);
            var shifts = Array.ConvertAll(Logs(revised), log => Math.Clamp(log - reported, -1, 1));
            foreach (var later in weeks.Keys.Where(later => later > week).ToList())
            {
                weeks[later] = Shifted(Logs(weeks[later]), shifts, 1);
            }
        }

        weeks[week] = revised;
    }

    private void CarryOn(DateOnly week, double[] before)
    {
        double[] shifts = [.. Logs(weeks[week]).Zip(before, (now, then) => now - then)];
        foreach (var later in weeks.Keys.Where(later => later > week).ToList())
        {
            var logs = Logs(weeks[later]);
            weeks[later] = Shifted(logs, shifts, Slope(before, logs));
        }
    }

    private double[] Shifted(double[] logs, double[] shifts, double share)
    {
        for (var path = 0; path < logs.Length; path++)
        {
            logs[path] = FromLog(logs[path] + (share * shifts[path]));
        }

        return logs;
    }

    private double[] Logs(double[] values) => Array.ConvertAll(values, value => Math.Log(Math.Max(0, value) + offset));

    private double FromLog(double log) => Math.Max(0, Math.Exp(log) - offset);
}
