using System.Runtime.Intrinsics;
using Flusion.Models.Pretrained;

namespace Flusion.Models.Tests;

public class NetworkPassTests
{
    private const int Rows = 4;

    [Fact]
    public void The_gradient_of_the_loss_agrees_with_finite_differences_in_every_layer()
    {
        var random = new Random(1);
        var network = Network.Untrained([8, 32, 32, QuantileOutputs.Width], random);
        var pass = new NetworkPass(network, Rows);
        var answers = new Answer[Rows];
        for (var row = 0; row < Rows; row++)
        {
            foreach (ref var input in pass.InputsOf(row))
            {
                input = (4 * random.NextSingle()) - 2;
            }

            // One step is unknown, and one lies at the floor.
            answers[row] = new Answer(
                Vector256.Create(0.3f, -1.1f, 2.4f, float.NaN, -2, 5.2f, 0.9f, -0.4f * row),
                Floor: -2,
                Weight: 1 + row
            );
        }

        double Loss()
        {
            pass.Forward();
            return Enumerable
                .Range(0, Rows)
                .Sum(row =>
                    (double)QuantileOutputs.Loss(pass.OutputsOf(row), answers[row], pass.OutputGradientOf(row))
                );
        }

        Loss();
        var gradient = new float[network.Parameters.Length];
        pass.Backward(gradient);

        foreach (var part in network.Layers.SelectMany(layer => new[] { layer.Weights, layer.Biases }))
        {
            var squaredError = 0.0;
            var squaredSlope = 0.0;
            for (var trial = 0; trial < 60; trial++)
            {
                const float Nudge = 0.002f;
                var index = random.Next(part.Start.Value, part.End.Value);
                var parameter = network.Parameters[index];
                network.Parameters[index] = parameter + Nudge;
                var above = Loss();
                network.Parameters[index] = parameter - Nudge;
                var slope = (above - Loss()) / (2 * Nudge);
                network.Parameters[index] = parameter;
                squaredError += Math.Pow(slope - gradient[index], 2);
                squaredSlope += slope * slope;
            }

            // The loss has kinks, and floats have seven digits.
            Assert.InRange(Math.Sqrt(squaredError / squaredSlope), 0, 0.03);
        }
    }
}
