using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Flusion.Models.Pretrained;

/// <summary>Takes a batch of rows through a network, and the loss's gradient back. It belongs to one thread.</summary>
internal sealed class NetworkPass
{
    private readonly Network network;
    private readonly float[][] activations;
    private float[][]? gradients;
    private float[]? transposedWeights;

    /// <param name="network">The network, whose parameters may change between passes.</param>
    /// <param name="rows">A multiple of <see cref="MatrixProduct.RowBlock"/>.</param>
    public NetworkPass(Network network, int rows)
    {
        this.network = network;
        activations = [.. network.Widths.Select(width => new float[rows * width])];
    }

    /// <summary>To be filled before <see cref="Forward"/>.</summary>
    public Span<float> InputsOf(int row) => activations[0].AsSpan(row * network.Widths[0], network.Widths[0]);

    public Span<float> OutputsOf(int row) => activations[^1].AsSpan(row * network.Widths[^1], network.Widths[^1]);

    /// <summary>The loss's derivative by each output, to be filled before <see cref="Backward"/>.</summary>
    public Span<float> OutputGradientOf(int row) => Gradients[^1].AsSpan(row * network.Widths[^1], network.Widths[^1]);

    private float[][] Gradients => gradients ??= Array.ConvertAll(activations, values => new float[values.Length]);

    public void Forward()
    {
        for (var i = 0; i < network.Layers.Count; i++)
        {
            var layer = network.Layers[i];
            var outputs = activations[i + 1];
            for (var start = 0; start < outputs.Length; start += layer.Outputs)
            {
                network.Parameters.AsSpan(layer.Biases).CopyTo(outputs.AsSpan(start));
            }

            MatrixProduct.Add(outputs, activations[i], network.Parameters.AsSpan(layer.Weights), layer.Outputs);
            if (i < network.Layers.Count - 1)
            {
                KeepWherePositive(outputs, outputs);
            }
        }
    }

    /// <summary>Writes the loss's derivative by each parameter, summed over the rows.</summary>
    public void Backward(Span<float> gradient)
    {
        gradient.Clear();
        transposedWeights ??= new float[network.Layers.Max(layer => layer.Inputs * layer.Outputs)];
        for (var i = network.Layers.Count - 1; i >= 0; i--)
        {
            var layer = network.Layers[i];
            var byOutput = Gradients[i + 1];
            MatrixProduct.AddTransposed(gradient[layer.Weights], activations[i], byOutput, layer.Outputs);
            var byBias = gradient[layer.Biases];
            for (var start = 0; start < byOutput.Length; start += layer.Outputs)
            {
                TensorPrimitives.Add(byBias, byOutput.AsSpan(start, layer.Outputs), byBias);
            }

            if (i > 0)
            {
                var transposed = transposedWeights.AsSpan(0, layer.Inputs * layer.Outputs);
                MatrixProduct.Transpose(network.Parameters.AsSpan(layer.Weights), layer.Outputs, transposed);
                Array.Clear(Gradients[i]);
                MatrixProduct.Add(Gradients[i], byOutput, transposed, layer.Inputs);
                KeepWherePositive(Gradients[i], activations[i]);
            }
        }
    }

    /// <summary>The rectifier, and its derivative: a value becomes zero unless its unit is active.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void KeepWherePositive(Span<float> values, ReadOnlySpan<float> units)
    {
        var valueVectors = MemoryMarshal.Cast<float, Vector<float>>(values);
        var unitVectors = MemoryMarshal.Cast<float, Vector<float>>(units);
        for (var i = 0; i < valueVectors.Length; i++)
        {
            valueVectors[i] &= Vector.GreaterThan<float>(unitVectors[i], Vector<float>.Zero);
        }
    }
}
