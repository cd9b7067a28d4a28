using Flusion.Models.Pretrained;
using MathNet.Numerics;

namespace Flusion.Pipeline.Pretraining;

/// <summary>How much to train, and on what mix.</summary>
internal sealed record TrainingPlan
{
    /// <summary>How many examples each network learns from, rounded up to whole rounds.</summary>
    public long Examples { get; init; } = 12_000_000;

    public int Networks { get; init; } = 3;

    public IReadOnlyList<int> HiddenUnits { get; init; } = [128, 96, 96];

    public double SimulatedShare { get; init; } = 0.5;

    public double LearningRate { get; init; } = 0.002;

    public float WeightDecay { get; init; } = 0.05f;
}

/// <summary>Trains networks from nothing. The result depends on the seed, but not on the number of threads.</summary>
internal static class NetworkTraining
{
    private const int BatchRows = 256;
    private const int MostExamplesPerRound = 512 * BatchRows;
    private const double WarmUpShare = 0.02;

    public static IReadOnlyList<Network> Run(IReadOnlyList<Panel> signals, TrainingPlan plan, Seed seed, Workers workers, IRunLog log)
    {
        int[] widths = [OriginInputs.Width, .. plan.HiddenUnits, QuantileOutputs.Width];
        var networks = Enumerable.Range(0, plan.Networks)
            .Select(number => Network.Untrained(widths, seed.For("start").For(number).CreateRandom()))
            .ToList();
        var trainers = networks.ConvertAll(network => new NetworkTrainer(network, BatchRows, plan.WeightDecay));

        var source = new ExampleSource(signals.Count > 0 ? new RealPanels(signals) : null, plan.SimulatedShare);
        var examples = new Examples((int)Math.Clamp(plan.Examples, BatchRows, MostExamplesPerRound), OriginInputs.Width);
        var rounds = (int)Math.Ceiling((double)plan.Examples / MostExamplesPerRound);
        using var progress = log.Start("Training", rounds);
        for (var round = 0; round < rounds; round++)
        {
            var roundSeed = seed.For(round);
            source.Fill(examples, roundSeed.For("examples").CreateRandom());
            workers.For(trainers.Count, number =>
            {
                var order = Combinatorics.GeneratePermutation(examples.Count, roundSeed.For(number).CreateRandom());
                var batches = order.Length / BatchRows;
                for (var batch = 0; batch < batches; batch++)
                {
                    // The rate rises for a moment, and then falls in a straight line to zero.
                    var done = (round + ((batch + 0.5) / batches)) / rounds;
                    var rate = plan.LearningRate * Math.Min(done / WarmUpShare, 1 - done);
                    trainers[number].Learn(examples, order.AsSpan(batch * BatchRows, BatchRows), rate);
                }
            });
            progress.Advance();
        }

        return networks;
    }
}
