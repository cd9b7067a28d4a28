using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Flusion.Models.Pretrained;

/// <summary>Takes a batch of rows through a network, and the loss's gradient back. It belongs to one thread.</summary>
internal sealed class NetworkPass
{
    private readonly Network network;
    private readonly int rows;
    private readonly float[][] activations;
    private float[][]? gradients;
    private float[]? transposedWeights;

    /// <param name="network">The network, whose parameters may change between passes.</param>
    /// <param name="rows">A multiple of <see cref="MatrixProduct.RowBlock"/>.</param>
    public NetworkPass(Network network, int rows)
    {
        this.network = network;
        this.rows = rows;
        activations = [.. network.Widths.Select(width => new float[rows * width])];
    }

    /// <summary>To be filled before <see cref="Forward"/>.</summary>
    public Span<float> InputsOf(int row) => activations[0].AsSpan(row * network.Widths[0], network.Widths[0]);

    public Span<float> OutputsOf(int row) => activations[^1].AsSpan(row * network.Widths[^1], network.Widths[^1]);

    /// <summary>The loss's derivative by each output, to be filled before <see cref="Backward"/>.</summary>
    public Span<float> OutputGradientOf(int row) => Gradients[^1].AsSpan(row * network.Widths[^1], network.Widths[^1]);

    private float[][] Gradients => gradients ??= Array.ConvertAll(activations, values => new float[values.Length]);

    /// <param name="earlier">
    /// The pass of an earlier network, or null. Each of its rows is added to the first layer, before the rectifier, in
    /// <paramref name="rowsEach"/> successive rows of this pass.
    /// </param>
    /// <param name="rowsEach">How many rows share one of the earlier pass.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(NetworkPass? earlier = null, int rowsEach = 1)
    {
        for (var i = 0; i < network.Layers.Count; i++)
        {
            var layer = network.Layers[i];
            var outputs = activations[i + 1];
            var biases = network.Parameters.AsSpan(layer.Biases);
            for (var row = 0; row < rows; row++)
            {
                var units = outputs.AsSpan(row * layer.Outputs, layer.Outputs);
                biases.CopyTo(units);
                if (i == 0 && earlier is not null)
                {
                    AddTo(units, earlier.OutputsOf(row / rowsEach));
                }
            }

            MatrixProduct.Add(outputs, activations[i], network.Parameters.AsSpan(layer.Weights), layer.Outputs);
            if (i < network.Layers.Count - 1)
            {
                KeepWherePositive(outputs, outputs);
            }
        }
    }

    /// <summary>Writes the loss's derivative by each parameter, summed over the rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
                AddTo(byBias, byOutput.AsSpan(start, layer.Outputs));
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

    /// <summary>After <see cref="Backward"/>, hands the gradient on to the pass that was given to Forward.</summary>
    public void PassGradientTo(NetworkPass earlier, int rowsEach)
    {
        var width = network.Widths[1];
        Array.Clear(earlier.Gradients[^1]);
        for (var row = 0; row < rows; row++)
        {
            AddTo(earlier.OutputGradientOf(row / rowsEach), Gradients[1].AsSpan(row * width, width));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(Span<float> sums, ReadOnlySpan<float> values)
    {
        var sumVectors = MemoryMarshal.Cast<float, Vector<float>>(sums);
        var valueVectors = MemoryMarshal.Cast<float, Vector<float>>(values);
        for (var i = 0; i < sumVectors.Length; i++)
        {
            sumVectors[i] += valueVectors[i];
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
