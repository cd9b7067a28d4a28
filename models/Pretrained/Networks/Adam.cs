using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Flusion.Models.Pretrained;

/// <summary>
/// Changes a network, batch by batch, with Adam and decoupled weight decay (Loshchilov and Hutter, 2019).
/// </summary>
internal sealed class Adam(Network network, float weightDecay = 0)
{
    private const float MeanMemory = 0.9f;
    private const float SquareMemory = 0.99f;

    // It also keeps the running means of an idle unit from becoming subnormal numbers, which are slow.
    private const float Tiny = 1e-12f;

    private readonly float[] means = new float[network.Parameters.Length];
    private readonly float[] squares = new float[network.Parameters.Length];
    private int updates;

    /// <summary>The loss's derivative by each parameter, to be filled before <see cref="Update"/>.</summary>
    public float[] Gradient { get; } = new float[network.Parameters.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(double rate)
    {
        updates++;
        var biasCorrection = Math.Sqrt(1 - Math.Pow(SquareMemory, updates)) / (1 - Math.Pow(MeanMemory, updates));
        var step = (float)(rate * biasCorrection);
        var kept = (float)(1 - (rate * weightDecay));
        var tiny = new Vector<float>(Tiny);
        var parameters = MemoryMarshal.Cast<float, Vector<float>>(network.Parameters.AsSpan());
        var slopes = MemoryMarshal.Cast<float, Vector<float>>(Gradient.AsSpan());
        var mean = MemoryMarshal.Cast<float, Vector<float>>(means.AsSpan());
        var square = MemoryMarshal.Cast<float, Vector<float>>(squares.AsSpan());
        for (var i = 0; i < parameters.Length; i++)
        {
            mean[i] = (mean[i] * MeanMemory) + ((slopes[i] + tiny) * (1 - MeanMemory));
            square[i] = (square[i] * SquareMemory) + (((slopes[i] * slopes[i]) + tiny) * (1 - SquareMemory));
            parameters[i] = (parameters[i] * kept) - (mean[i] * step / Vector.SquareRoot(square[i]));
        }
    }
}
