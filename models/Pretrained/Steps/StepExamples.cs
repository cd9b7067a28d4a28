namespace Flusion.Models.Pretrained;

/// <summary>Examples to learn from, up to a fixed number. Each is one series at one origin, with a few of its steps.</summary>
internal sealed class StepExamples(int capacity, int stepsEach)
{
    private readonly int width = EncoderInputs.Width + (stepsEach * StepRow.Width);
    private readonly float[] cells = new float[capacity * (EncoderInputs.Width + (stepsEach * StepRow.Width))];

    public int StepsEach => stepsEach;

    public int Count { get; private set; }

    public bool IsFull => Count == capacity;

    public Span<float> InputsOf(int example) => cells.AsSpan(example * width, EncoderInputs.Width);

    public StepRow StepOf(int example, int number) =>
        new(cells.AsSpan((example * width) + EncoderInputs.Width + (number * StepRow.Width), StepRow.Width));

    /// <summary>Adds what each series of a panel did after an origin, unless nothing of that is known.</summary>
    public void AddOrigin(EncoderInputs inputs, SeriesPanel panel, int origin, Random random, float weight = 1)
    {
        inputs.MoveTo(panel, origin);
        foreach (var series in inputs.SeriesInMean.TakeWhile(_ => !IsFull))
        {
            var first = inputs.Write(series, InputsOf(Count));
            var isAnyKnown = false;
            for (var number = 0; number < stepsEach; number++)
            {
                // Steps are even on the log scale, so two fifths of those of weeks lie within the first four.
                var share = (number + random.NextDouble()) / stepsEach;
                var step = (int)Math.Pow(panel.MostSteps + 1, share);
                isAnyKnown |= WriteStep(
                    first with
                    {
                        Step = step,
                    },
                    panel.Series[series],
                    StepOf(Count, number),
                    weight
                );
            }

            Count += isAnyKnown ? 1 : 0;
        }
    }

    public void Clear() => Count = 0;

    /// <returns>Whether the outcome is known.</returns>
    private static bool WriteStep(in StepQuestion question, float[] values, StepRow row, float weight)
    {
        var target = question.Origin + question.Step;
        if (target >= values.Length || float.IsNaN(values[target]))
        {
            row.Outcome = float.NaN;
            return false;
        }

        StepInputs.Write(question, row);
        var scale = question.Reading.Scale;
        row.Outcome = MathF.Log((values[target] / question.Divisor) + scale.Offset) - scale.Level;
        row.Weight *= weight;
        return true;
    }
}
