using System.Runtime.Intrinsics;

namespace Flusion.Models.Pretrained;

/// <summary>What a series did after an origin, in the units of the network's outputs.</summary>
/// <param name="Changes">The change up to each step; NaN where it is unknown.</param>
/// <param name="Floor">The change that would take the series to zero.</param>
/// <param name="Weight">How much the example counts.</param>
internal readonly record struct EightStepAnswer(Vector256<float> Changes, float Floor, float Weight);

/// <summary>Rows of inputs with their answers, up to a fixed number.</summary>
internal sealed class EightStepExamples(int capacity, int width)
{
    private readonly float[] inputs = new float[capacity * width];
    private readonly EightStepAnswer[] answers = new EightStepAnswer[capacity];

    public int Count { get; private set; }

    public ReadOnlySpan<float> InputsOf(int row) => inputs.AsSpan(row * width, width);

    public ref readonly EightStepAnswer AnswerOf(int row) => ref answers[row];

    /// <summary>Adds an example, and returns the place for its inputs.</summary>
    public Span<float> Add(in EightStepAnswer answer)
    {
        answers[Count] = answer;
        return inputs.AsSpan(Count++ * width, width);
    }
}
