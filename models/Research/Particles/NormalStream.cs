using MathNet.Numerics.Distributions;

namespace Flusion.Models.Research.Particles;

/// <summary>
/// Normal draws, made in batches: they are most of a filter's work, and a single draw wastes the half of each pair.
/// </summary>
internal sealed class NormalStream(Random random)
{
    private readonly double[] batch = new double[1024];
    private int left;

    public double Next(double mean, double deviation)
    {
        if (left == 0)
        {
            Normal.Samples(random, batch, 0, 1);
            left = batch.Length;
        }

        return mean + (deviation * batch[--left]);
    }
}
