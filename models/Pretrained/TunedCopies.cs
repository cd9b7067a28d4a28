using MathNet.Numerics;

namespace Flusion.Models.Pretrained;

/// <summary>Adapts copies of trained networks to a snapshot, by a few small updates on its own past.</summary>
internal static class TunedCopies
{
    private const int BatchRows = 64;

    /// <returns>The networks themselves if there is not one batch to learn from.</returns>
    public static IReadOnlyList<Network> Of(
        IReadOnlyList<Network> networks,
        SeriesPanel own,
        IReadOnlyList<SeriesPanel> related,
        TuningOptions options,
        FitContext context
    )
    {
        var examples = new SnapshotExamples(options.Rows, options.HalfLife, options.FocusWeeks, options.OwnWeight).Draw(
            own,
            related,
            context.Seed.For("examples").CreateRandom()
        );
        var batches = examples.Count / BatchRows;
        if (batches == 0)
        {
            return networks;
        }

        return context.Workers.Map([.. networks.Index()], entry =>
        {
            var copy = entry.Item.Copy();
            var trainer = new NetworkTrainer(copy, BatchRows);
            var random = context.Seed.For(entry.Index).CreateRandom();
            for (var pass = 0; pass < options.Passes; pass++)
            {
                var order = Combinatorics.GeneratePermutation(examples.Count, random);
                for (var batch = 0; batch < batches; batch++)
                {
                    var done = (pass + ((double)batch / batches)) / options.Passes;
                    trainer.Learn(
                        examples,
                        order.AsSpan(batch * BatchRows, BatchRows),
                        options.LearningRate * (1 - done)
                    );
                }
            }

            return copy;
        });
    }
}
