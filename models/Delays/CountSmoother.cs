using MathNet.Numerics.Distributions;

namespace Flusion.Models.Delays;

/// <summary>
/// Estimates the final counts of periods whose cases are still being reported. The logarithm of the expected count
/// follows a random walk, and each period shows a random share of its cases so far. The posterior is computed on a
/// grid, forwards and backwards, in the spirit of McGough and others (2020), "Nowcasting by Bayesian smoothing".
/// </summary>
internal sealed class CountSmoother
{
    private const int GridPoints = 160;
    private const int CompletePeriodsUsed = 4;
    private const int Draws = 2000;
    private const double PriorStepSize = 0.3;
    private const double PriorSteps = 6;

    private readonly ReportingTriangle triangle;
    private readonly DelayDistribution delays;
    private readonly int first;
    private readonly double spacing;
    private readonly double[] rates;
    private readonly double[] stepWeights;

    public CountSmoother(ReportingTriangle triangle, DelayDistribution delays)
    {
        this.triangle = triangle;
        this.delays = delays;
        var periods = triangle.Counts.Length;
        first = Math.Max(0, periods - delays.IncompleteAges - CompletePeriodsUsed);

        var rough = Enumerable.Range(first, periods - first).Select(RoughTotal).ToList();
        var lowest = Math.Log(Math.Max(0.02, rough[0] / 100));
        var highest = Math.Log(30 * (rough.Max() + 1));
        spacing = (highest - lowest) / (GridPoints - 1);
        rates = [.. Enumerable.Range(0, GridPoints).Select(point => Math.Exp(lowest + (point * spacing)))];

        // Student's t with 5 degrees of freedom, since outbreaks start more suddenly than a normal allows.
        var stepSize = StepSize();
        stepWeights =
        [
            .. Enumerable.Range(0, GridPoints).Select(points => StudentT.PDF(0, stepSize, 5, points * spacing)),
        ];
    }

    /// <summary>Quantiles of the final count of each of the newest periods, oldest first.</summary>
    public List<double[]> FinalCounts(int newestPeriods, QuantileLevelSet levels, Random random)
    {
        var periods = triangle.Counts.Length;
        var shares = Enumerable
            .Range(first, periods - first)
            .Select(period => delays.PossibleShares(triangle.AgeOf(period)))
            .ToList();
        var joint = shares
            .Select((possible, index) => Likelihoods(triangle.Reported(first + index), possible))
            .ToList();
        var likelihoods = joint.ConvertAll(SumOverShares);
        var fromBefore = Propagate(likelihoods);
        var fromAfter = Propagate([.. likelihoods.AsEnumerable().Reverse()]);
        fromAfter.Reverse();

        var quantiles = new List<double[]>();
        for (var index = shares.Count - newestPeriods; index < shares.Count; index++)
        {
            var prior = fromBefore[index].Zip(fromAfter[index], (before, after) => before * after).ToArray();
            var finals = DrawFinals(triangle.Reported(first + index), prior, joint[index], shares[index], random);
            quantiles.Add(SampleQuantile.SortAndRead(finals, levels));
        }

        return quantiles;
    }

    private double RoughTotal(int period) =>
        triangle.Reported(period) / Math.Max(0.1, delays.ShareWithin(triangle.AgeOf(period)));

    /// <summary>The spread of the log rate's steps: that of the log counts' steps, less their Poisson noise.</summary>
    private double StepSize()
    {
        var sum = PriorSteps * PriorStepSize * PriorStepSize;
        var steps = PriorSteps;
        for (var period = 1; period < triangle.Counts.Length; period++)
        {
            if (delays.ShareWithin(triangle.AgeOf(period)) < 0.8)
            {
                break;
            }

            var before = RoughTotal(period - 1) + 0.5;
            var after = RoughTotal(period) + 0.5;
            var noise = (1 / before) + (1 / after);
            var weight = Math.Pow(0.1 / (0.1 + noise), 2);
            sum += weight * (Math.Pow(Math.Log(after / before), 2) - noise);
            steps += weight;
        }

        return Math.Sqrt(Math.Max(sum / steps, 0.12 * 0.12));
    }

    /// <summary>The likelihood of a count, for each rate and share, up to a constant.</summary>
    private double[][] Likelihoods(double reported, double[] shares)
    {
        var logs = new double[GridPoints][];
        for (var point = 0; point < GridPoints; point++)
        {
            logs[point] = new double[shares.Length];
            for (var node = 0; node < shares.Length; node++)
            {
                var expected = Math.Max(rates[point] * shares[node], 1e-9);

                // Large counts are more precise than the grid, so each counts as at most so many cases.
                var thinning = 1 / (1 + (reported * spacing * spacing));
                logs[point][node] = thinning * ((reported * Math.Log(expected)) - expected);
            }
        }

        var most = logs.Max(row => row.Max());
        foreach (var row in logs)
        {
            for (var node = 0; node < row.Length; node++)
            {
                row[node] = Math.Exp(row[node] - most);
            }
        }

        return logs;
    }

    private static double[] SumOverShares(double[][] joint) => Array.ConvertAll(joint, row => row.Sum());

    /// <summary>For each period in turn, what the periods before it in the list say about its rate.</summary>
    private List<double[]> Propagate(List<double[]> likelihoods)
    {
        var belief = Enumerable.Repeat(1.0, GridPoints).ToArray();
        var beliefs = new List<double[]>();
        foreach (var likelihood in likelihoods)
        {
            beliefs.Add(belief);
            var next = new double[GridPoints];
            for (var from = 0; from < GridPoints; from++)
            {
                var mass = belief[from] * likelihood[from];
                for (var to = 0; to < GridPoints && mass > 1e-300; to++)
                {
                    next[to] += mass * stepWeights[Math.Abs(to - from)];
                }
            }

            var total = next.Sum();
            belief = Array.ConvertAll(next, mass => mass / total);
        }

        return beliefs;
    }

    /// <summary>
    /// The count so far, plus a Poisson number still to come, at evenly spread points of the posterior.
    /// </summary>
    private double[] DrawFinals(double reported, double[] prior, double[][] joint, double[] shares, Random random)
    {
        var total = prior.Zip(joint, (mass, row) => mass * row.Sum()).Sum();
        var finals = new double[Draws];
        var drawn = 0;
        var cumulative = 0.0;
        for (var point = 0; point < GridPoints; point++)
        {
            for (var node = 0; node < shares.Length; node++)
            {
                cumulative += prior[point] * joint[point][node] / total;
                for (; drawn < Draws && (drawn + 0.5) / Draws <= cumulative; drawn++)
                {
                    var rate = rates[point] * Math.Exp(spacing * (random.NextDouble() - 0.5));
                    finals[drawn] = reported + CountDraws.Poisson(random, rate * (1 - shares[node]));
                }
            }
        }

        return finals;
    }
}
