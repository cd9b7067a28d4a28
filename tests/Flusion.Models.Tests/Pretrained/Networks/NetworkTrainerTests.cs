using System.Runtime.Intrinsics;
using Flusion.Models.Pretrained;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

public class NetworkTrainerTests
{
    [Fact]
    public void It_learns_the_known_quantiles_of_a_normal_whose_mean_is_the_input()
    {
        const int Batches = 500;
        const int Rows = 64;
        var random = new Random(1);
        var network = Network.Untrained([4, 32, QuantileOutputs.Width], random);
        var trainer = new NetworkTrainer(network, Rows);
        var examples = new Examples(Rows, width: 4);
        for (var batch = 0; batch < Batches; batch++)
        {
            examples.Clear();
            while (!examples.IsFull)
            {
                var mean = random.Next(2) == 0 ? -1f : 1f;
                var change = (float)Normal.Sample(random, mean, 0.5);
                examples.Add(new Answer(Vector256.Create(change), Floor: -100, Weight: 1))[0] = mean;
            }

            trainer.Learn(examples, [.. Enumerable.Range(0, Rows)], 0.02 * (1 - ((double)batch / Batches)));
        }

        var pass = new NetworkPass(network, 4);
        pass.InputsOf(0)[0] = 1;
        pass.Forward();
        var quantiles = new float[QuantileOutputs.Width];
        QuantileOutputs.Read(pass.OutputsOf(0), quantiles);
        Assert.All(QuantileOutputs.Levels.Index(), level =>
            Assert.Equal(Normal.InvCDF(1, 0.5, level.Item.Value), quantiles[level.Index * QuantileOutputs.Steps], 0.1)
        );
    }
}
