using Flusion.Models.Pretrained;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

public class StepTrainerTests
{
    private const int Steps = 3;

    [Fact]
    public void The_gradient_agrees_with_finite_differences_in_every_layer_of_the_encoder_and_the_decoder()
    {
        var random = new Random(1);
        var network = StepNetwork.Untrained([32, 32], [32, 32], random);
        var trainer = new StepTrainer(network, batchSize: 4, Steps);
        var examples = RandomExamples(4, random, _ => (float)Normal.Sample(random, 0, 1));
        examples.StepOf(0, 1).Outcome = float.NaN;
        examples.StepOf(1, 2).Floor = examples.StepOf(1, 2).Outcome = -0.3f;
        double Loss() => trainer.FindGradient(examples, [0, 1, 2, 3]);

        Loss();
        (Network, float[])[] halves =
        [
            (network.Encoder, [.. trainer.Encoder.Gradient]),
            (network.Decoder, [.. trainer.Decoder.Gradient]),
        ];
        foreach (var (half, gradient) in halves)
        {
            foreach (var part in half.Layers.SelectMany(layer => new[] { layer.Weights, layer.Biases }))
            {
                var (squaredError, squaredSlope) = (0.0, 0.0);
                for (var trial = 0; trial < 60; trial++)
                {
                    const float Nudge = 0.002f;
                    var index = random.Next(part.Start.Value, part.End.Value);
                    var parameter = half.Parameters[index];
                    half.Parameters[index] = parameter + Nudge;
                    var above = Loss();
                    half.Parameters[index] = parameter - Nudge;
                    var slope = (above - Loss()) / (2 * Nudge);
                    half.Parameters[index] = parameter;
                    squaredError += Math.Pow(slope - gradient[index], 2);
                    squaredSlope += slope * slope;
                }

                // The loss has kinks, and floats have seven digits.
                Assert.InRange(Math.Sqrt(squaredError / squaredSlope), 0, 0.03);
            }
        }
    }

    [Fact]
    public void It_learns_the_known_quantiles_of_a_normal_whose_mean_is_one_of_the_components()
    {
        const int Batches = 500;
        const int Size = 64;
        var random = new Random(1);
        var network = StepNetwork.Untrained([32], [32], random);
        var trainer = new StepTrainer(network, Size, Steps);
        for (var batch = 0; batch < Batches; batch++)
        {
            var examples = RandomExamples(Size, random, mean => (float)Normal.Sample(random, mean, 0.25), inputs: 0);
            trainer.Learn(examples, [.. Enumerable.Range(0, Size)], 0.03 * (1 - ((double)batch / Batches)));
        }

        var encoding = new NetworkPass(network.Encoder, 4);
        var decoding = new NetworkPass(network.Decoder, 4);
        encoding.Forward();
        decoding.Forward(encoding);
        var row = new StepRow(new float[StepRow.Width]) { Scale = 0.5f };

        // It is three times as far out as any in the training.
        row.Components[0] = 3;
        var quantiles = new float[StepOutputs.LevelCount];
        StepOutputs.Read(decoding.OutputsOf(0), row, quantiles);
        Assert.All(StepOutputs.Levels.Index(), level =>
            Assert.Equal(Normal.InvCDF(3, 0.25, level.Item.Value), quantiles[level.Index], 0.06)
        );
    }

    /// <summary>Each outcome is drawn from the row's first component.</summary>
    private static StepExamples RandomExamples(int count, Random random, Func<float, float> outcomeOf, float inputs = 1)
    {
        void Fill(Span<float> cells, float size)
        {
            foreach (ref var cell in cells)
            {
                cell = size * ((2 * random.NextSingle()) - 1);
            }
        }

        var examples = new StepExamples(count, Steps);
        for (var row = 0; row < count * Steps; row++)
        {
            var step = examples.StepOf(row / Steps, row % Steps);
            Fill(examples.InputsOf(row / Steps), inputs);
            Fill(step.Inputs, inputs);
            Fill(step.Components, 1);
            (step.Scale, step.Floor, step.Weight) = (0.5f, -100, 1 + (row % 2));
            step.Outcome = outcomeOf(step.Components[0]);
        }

        return examples;
    }
}
