using MathNet.Numerics.Distributions;

namespace Flusion.Models.Pretrained;

/// <summary>Where one layer's weights (a row for each input) and biases lie among a network's parameters.</summary>
internal readonly record struct Layer(int Inputs, int Outputs, int Start)
{
    public Range Weights => Start..(Start + (Inputs * Outputs));

    public Range Biases => Weights.End..End;

    public int End => Start + ((Inputs + 1) * Outputs);
}

/// <summary>Fully connected layers, with a rectifier after each but the last.</summary>
internal sealed class Network
{
    // The first forecasts are then close to a random walk.
    private const double LastLayerShrinkage = 0.1;

    /// <summary>A network whose parameters are all zero.</summary>
    /// <param name="widths">The inputs, the units of each hidden layer, and the outputs.</param>
    public Network(IReadOnlyList<int> widths)
    {
        Widths = widths;
        var layers = new List<Layer>();
        var start = 0;
        for (var i = 1; i < widths.Count; i++)
        {
            layers.Add(new Layer(widths[i - 1], widths[i], start));
            start = layers[^1].End;
        }

        Layers = layers;
        Parameters = new float[start];
    }

    public IReadOnlyList<int> Widths { get; }

    public IReadOnlyList<Layer> Layers { get; }

    public float[] Parameters { get; }

    /// <summary>An untrained network, whose weights have the variance 2 ÷ inputs (He and others, 2015).</summary>
    public static Network Untrained(IReadOnlyList<int> widths, Random random)
    {
        var network = new Network(widths);
        foreach (var layer in network.Layers)
        {
            var deviation = Math.Sqrt(2.0 / layer.Inputs) * (layer == network.Layers[^1] ? LastLayerShrinkage : 1);
            foreach (ref var weight in network.Parameters.AsSpan(layer.Weights))
            {
                weight = (float)Normal.Sample(random, 0, deviation);
            }
        }

        return network;
    }

    public Network Copy()
    {
        var copy = new Network(Widths);
        Parameters.CopyTo(copy.Parameters, 0);
        return copy;
    }
}
