using Flusion.Models.Pretrained;
using MathNet.Numerics;

namespace Flusion.Training;

/// <summary>How much to train, and on what mix.</summary>
internal sealed record TrainingPlan
{
    /// <summary>How many examples are made. Every network learns from all of them.</summary>
    public long Examples { get; init; } = 4_000_000;

    public int Networks { get; init; } = 4;

    public IReadOnlyList<int> HiddenUnits { get; init; } = [64, 64];

    public double SimulatedShare { get; init; } = 0.6;

    public double LearningRate { get; init; } = 0.002;

    public float WeightDecay { get; init; } = 0.05f;
}

/// <summary>Trains networks from nothing. The result depends on the seed, but not on the number of threads.</summary>
internal static class NetworkTraining
{
    public const int BatchRows = 256;

    private const int MostExamplesPerRound = 512 * BatchRows;

    // Making an example costs more than learning from it, so each is kept for this many rounds.
    private const int RoundsKept = 3;
    private const double WarmUpShare = 0.02;

    public static IReadOnlyList<Network> Run(
        IReadOnlyList<SeriesPanel> signals,
        TrainingPlan plan,
        Seed seed,
        Workers workers,
        IRunLog log
    )
    {
        int[] widths = [OriginInputs.Width, .. plan.HiddenUnits, QuantileOutputs.Width];
        var networks = Enumerable
            .Range(0, plan.Networks)
            .Select(number => Network.Untrained(widths, seed.For("start").For(number).CreateRandom()))
            .ToList();
        var trainers = networks.ConvertAll(network => new NetworkTrainer(network, BatchRows, plan.WeightDecay));

        var source = new ExampleSource(signals.Count > 0 ? new RealPanels(signals) : null, plan.SimulatedShare);
        var rounds = (int)Math.Ceiling((double)plan.Examples / MostExamplesPerRound);
        var roundRows = (int)Math.Max(BatchRows, plan.Examples / rounds);
        var pool = new List<Examples>();
        using var progress = log.Start("Training", rounds);
        for (var round = 0; round < rounds; round++)
        {
            // The new examples take the place of the oldest.
            if (pool.Count < RoundsKept)
            {
                pool.Add(new Examples(roundRows, OriginInputs.Width));
            }

            var roundSeed = seed.For(round);
            source.Fill(pool[round % RoundsKept], roundSeed.For("examples").CreateRandom());
            var doneBefore = (double)round / rounds;
            workers.For(trainers.Count, number =>
                Learn(
                    trainers[number],
                    pool,
                    share => RateAt(doneBefore + (share / rounds), plan),
                    roundSeed.For(number).CreateRandom()
                )
            );
            progress.Advance();
        }

        return networks;
    }

    /// <summary>The rate rises for a moment, and then falls in a straight line to zero.</summary>
    private static double RateAt(double shareDone, TrainingPlan plan) =>
        plan.LearningRate * Math.Min(shareDone / WarmUpShare, 1 - shareDone);

    /// <summary>One pass over the pool, whose parts take turns.</summary>
    private static void Learn(NetworkTrainer trainer, List<Examples> pool, Func<double, double> rateAt, Random random)
    {
        var order = Combinatorics.GeneratePermutation(pool[0].Count, random);
        var batches = order.Length / BatchRows;
        for (var batch = 0; batch < batches; batch++)
        {
            foreach (var examples in pool)
            {
                trainer.Learn(examples, order.AsSpan(batch * BatchRows, BatchRows), rateAt((batch + 0.5) / batches));
            }
        }
    }
}
