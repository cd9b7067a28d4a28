using MathNet.Numerics;

namespace Flusion.Models.Pretrained;

/// <summary>Adapts copies of trained networks to a snapshot, by a few small updates on its own past.</summary>
internal static class Tuning
{
    private const int BatchRows = 64;
    private const int PlacesPerOrigin = 24;

    /// <returns>The networks themselves if there is not one batch to learn from.</returns>
    public static IReadOnlyList<Network> Apply(
        IReadOnlyList<Network> networks,
        Panel own,
        IReadOnlyList<Panel> related,
        TuningOptions options,
        FitContext context
    )
    {
        var examples = Collect(own, related, options, context.Seed.For("examples").CreateRandom());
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

    /// <summary>The signal's own past comes first, and related signals share the rows that are left.</summary>
    private static Examples Collect(Panel own, IReadOnlyList<Panel> related, TuningOptions options, Random random)
    {
        var cells = related.Prepend(own).Sum(panel => (long)panel.Length * panel.Series.Count);
        var examples = new Examples((int)Math.Min(options.Rows, cells), OriginInputs.Width);
        Add(own, related.Count == 0 ? options.Rows : options.Rows * 2 / 3, examples, options, random);
        for (var i = 0; i < related.Count; i++)
        {
            Add(related[i], (options.Rows - examples.Count) / (related.Count - i), examples, options, random);
        }

        return examples;
    }

    /// <summary>Adds up to <paramref name="rows"/> examples from the newest origins, over three half-lives at most.</summary>
    private static void Add(Panel panel, int rows, Examples examples, TuningOptions options, Random random)
    {
        var origins = Enumerable
            .Range(0, panel.Length - 1)
            .Reverse()
            .Where(origin => panel.Series.Any(series => !float.IsNaN(series[origin])))
            .Take((int)(3 * options.HalfLife))
            .ToList();
        var inputs = new OriginInputs();
        var end = examples.Count + rows;
        for (var age = 0; age < origins.Count && examples.Count < end; age++)
        {
            // A new sample of a large panel's series at each origin lets all of them be learnt from.
            var sample =
                panel.Series.Count <= PlacesPerOrigin
                    ? panel
                    : panel with
                    {
                        Series = [.. panel.Series.SelectCombination(PlacesPerOrigin, random)],
                    };
            inputs.MoveTo(sample, origins[age]);
            var share = (int)Math.Ceiling((double)(end - examples.Count) / (origins.Count - age));
            var weight = (float)Math.Pow(0.5, age / options.HalfLife);
            foreach (
                var series in inputs.SeriesInMean.SelectCombination(Math.Min(share, inputs.SeriesInMean.Count), random)
            )
            {
                inputs.AddExample(series, examples, weight);
            }
        }
    }
}
