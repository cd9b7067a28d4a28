using Flusion.Models.Pretrained;
using MathNet.Numerics;

namespace Flusion.Training;

/// <summary>How much to train, and on what mix.</summary>
internal sealed record TrainingPlan
{
    /// <summary>How many examples are made. Every network learns from all of them.</summary>
    public long Examples { get; init; } = 5_000_000;

    public int Networks { get; init; } = 3;

    public IReadOnlyList<int> EncoderUnits { get; init; } = [128, 128];

    public IReadOnlyList<int> DecoderUnits { get; init; } = [96, 64];

    public double SimulatedShare { get; init; } = 0.42;

    public double LearningRate { get; init; } = 0.002;

    public float WeightDecay { get; init; } = 0.05f;
}

/// <summary>Trains networks from nothing. The result depends on the seed, but not on the number of threads.</summary>
internal static class NetworkTraining
{
    public const int BatchRows = 256;

    private const int StepsEach = 6;
    private const int MostExamplesPerRound = 256 * BatchRows;

    // Making an example costs more than learning from it, so each is kept for this many rounds.
    private const int RoundsKept = 3;
    private const double WarmUpShare = 0.02;

    public static StepNetworks Run(
        IReadOnlyList<RealSource> sources,
        TrainingPlan plan,
        Seed seed,
        Workers workers,
        IRunLog log
    )
    {
        var networks = Enumerable
            .Range(0, plan.Networks)
            .Select(number =>
                StepNetwork.Untrained(
                    plan.EncoderUnits,
                    plan.DecoderUnits,
                    seed.For("start").For(number).CreateRandom()
                )
            )
            .ToList();
        var trainers = networks.ConvertAll(network => new StepTrainer(network, BatchRows, StepsEach, plan.WeightDecay));

        var source = new ExampleSource(new RealPanels(sources), plan.SimulatedShare);
        var rounds = (int)Math.Ceiling((double)plan.Examples / MostExamplesPerRound);
        var roundRows = (int)Math.Max(BatchRows, plan.Examples / rounds);
        var pool = new List<StepExamples>();
        using var progress = log.Start("Training", rounds);
        for (var round = 0; round < rounds; round++)
        {
            // The new examples take the place of the oldest.
            if (pool.Count < RoundsKept)
            {
                pool.Add(new StepExamples(roundRows, StepsEach));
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

        return new StepNetworks(networks);
    }

    /// <summary>The rate rises for a moment, and then falls in a straight line to zero.</summary>
    private static double RateAt(double shareDone, TrainingPlan plan) =>
        plan.LearningRate * Math.Min(shareDone / WarmUpShare, 1 - shareDone);

    /// <summary>One pass over the pool, whose parts take turns.</summary>
    private static void Learn(StepTrainer trainer, List<StepExamples> pool, Func<double, double> rateAt, Random random)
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
