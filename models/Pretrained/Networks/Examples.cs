using System.Runtime.Intrinsics;

namespace Flusion.Models.Pretrained;

/// <summary>What a series did after an origin, in the units of the network's outputs.</summary>
/// <param name="Changes">The change up to each step; NaN where it is unknown.</param>
/// <param name="Floor">The change that would take the series to zero.</param>
/// <param name="Weight">How much the example counts.</param>
internal readonly record struct Answer(Vector256<float> Changes, float Floor, float Weight);

/// <summary>Rows of inputs with their answers, up to a fixed number.</summary>
internal sealed class Examples(int capacity, int width)
{
    private readonly float[] inputs = new float[capacity * width];
    private readonly Answer[] answers = new Answer[capacity];

    public int Count { get; private set; }

    public bool IsFull => Count == capacity;

    public ReadOnlySpan<float> InputsOf(int row) => inputs.AsSpan(row * width, width);

    public ref readonly Answer AnswerOf(int row) => ref answers[row];

    /// <summary>Adds an example, and returns the place for its inputs.</summary>
    public Span<float> Add(in Answer answer)
    {
        answers[Count] = answer;
        return inputs.AsSpan(Count++ * width, width);
    }

    public void Clear() => Count = 0;
}
