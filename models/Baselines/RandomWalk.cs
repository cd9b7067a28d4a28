using MathNet.Numerics.Statistics;

namespace Flusion.Models.Baselines;

/// <summary>How past changes become the steps of a random walk.</summary>
internal enum StepDrawing
{
    /// <summary>
    /// Any value between two past changes can occur, and a symmetric walk is shifted to keep its median at the start.
    /// </summary>
    Interpolated,

    /// <summary>Only the past changes themselves occur, and the walk is left where it goes.</summary>
    Resampled,
}

/// <summary>A walk from the newest value, whose steps are changes that the series has made before.</summary>
internal sealed class RandomWalk
{
    private readonly double start;
    private readonly double[] changes;
    private readonly bool symmetrise;

    /// <param name="start">The newest value.</param>
    /// <param name="changes">At least one change from one step to the next.</param>
    /// <param name="symmetrise">Whether each change also counts with the opposite sign.</param>
    public RandomWalk(double start, IReadOnlyList<double> changes, bool symmetrise)
    {
        this.start = start;
        this.symmetrise = symmetrise;
        this.changes = [.. changes.Concat(symmetrise ? changes.Select(change => -change) : []).Order()];
    }

    public StepDrawing Drawing { get; init; }

    /// <summary>
    /// Whether a walker that the first step takes below zero goes on from zero. Later steps are only reported as zero.
    /// </summary>
    public bool FloorsFirstStep { get; init; }

    /// <summary>The changes that end at or after index <paramref name="first"/>. None reaches across a gap.</summary>
    public static List<double> ChangesOf(TimeSeries series, int first = 1) =>
        [
            .. Enumerable
                .Range(first, Math.Max(0, series.Count - first))
                .Select(index => series[index] - series[index - 1])
                .Where(change => !double.IsNaN(change)),
        ];

    /// <summary>
    /// The quantiles that so many walkers have after one step. That step involves no chance, so nothing is simulated.
    /// </summary>
    public double[] FirstStepQuantiles(QuantileLevelSet levels, int walkers) =>
        [
            .. levels.Select(level =>
            {
                var position = (walkers - 1) * level.Value;
                var below = (int)position;
                ReadOnlySpan<double> neighbours = [AfterOneStep(below), AfterOneStep(Math.Min(below + 1, walkers - 1))];
                return SampleQuantile.OfSorted(neighbours, position - below);

                double AfterOneStep(int walker) => Math.Max(0, start + EvenlySpacedStep(walker, walkers));
            }),
        ];

    /// <summary>
    /// Where each walker is after each step, never below zero. The walkers are in no order, so any few are a fair
    /// sample.
    /// </summary>
    public IEnumerable<double[]> Walk(int walkers, Random random)
    {
        // Every step deals out the same evenly spaced quantiles in a new order, which is less noisy than independent
        // draws.
        var steps = Enumerable.Range(0, walkers).Select(walker => EvenlySpacedStep(walker, walkers)).ToArray();
        var positions = new double[walkers];
        Array.Fill(positions, start);
        for (var first = true; ; first = false)
        {
            random.Shuffle(steps);
            var floor = first && FloorsFirstStep ? 0 : double.NegativeInfinity;
            for (var i = 0; i < walkers; i++)
            {
                positions[i] = Math.Max(floor, positions[i] + steps[i]);
            }

            var reported = (double[])positions.Clone();
            var shift =
                !first && symmetrise && Drawing == StepDrawing.Interpolated
                    ? start - ArrayStatistics.MedianInplace(reported)
                    : 0;
            for (var i = 0; i < walkers; i++)
            {
                reported[i] = Math.Max(0, positions[i] + shift);
            }

            yield return reported;
        }
    }

    private double EvenlySpacedStep(int walker, int walkers) =>
        Drawing == StepDrawing.Interpolated
            ? SampleQuantile.OfSorted(changes, walker / (walkers - 1.0))
            : changes[(int)((walker + 0.5) / walkers * changes.Length)];
}
