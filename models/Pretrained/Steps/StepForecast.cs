namespace Flusion.Models.Pretrained;

/// <summary>The networks' forecast of one series.</summary>
/// <param name="scale">The way back to published values.</param>
/// <param name="factors">The weekday's factor at each step that the networks forecast.</param>
/// <param name="highest">The series' highest value so far.</param>
/// <param name="cycle">The steps in a year, or in a week of days.</param>
internal sealed class StepForecast(LogScale scale, float[] factors, float highest, int cycle) : ISeriesForecast
{
    // Past the networks' last step, the spread grows with this power of the step.
    private const double LaterGrowth = 0.25;

    // No median lies further than this above the series' highest value.
    private const double MostMedianGrowth = 30;

    private readonly float[] changes = new float[factors.Length * StepOutputs.LevelCount];

    /// <summary>The steps that the networks forecast.</summary>
    public int Steps => factors.Length;

    public SteadyGrowth? Growth { get; init; }

    /// <summary>The quantiles of the change in the logarithm.</summary>
    public Span<float> ChangesAt(int step) =>
        changes.AsSpan((step - 1) * StepOutputs.LevelCount, StepOutputs.LevelCount);

    /// <summary>A step past the networks' last repeats the same point of their last cycle, with wider intervals.</summary>
    public QuantilePrediction At(int step, QuantileLevelSet levels)
    {
        var known = step;
        while (known > factors.Length)
        {
            known -= Math.Min(cycle, factors.Length);
        }

        var quantiles = ChangesAt(known);
        var median = quantiles[quantiles.Length / 2];
        var widening = Math.Pow((double)step / known, LaterGrowth);
        var widened = new double[quantiles.Length];
        for (var level = 0; level < widened.Length; level++)
        {
            widened[level] = median + (widening * (quantiles[level] - median));
        }

        var ceiling = scale.Ceiling(highest, step);
        var medianCeiling = highest * Math.Min(MostMedianGrowth, Math.Pow(LogScale.FastestGrowth, step));
        var values = LevelInterpolation.Apply(StepOutputs.Levels, widened, levels);
        for (var level = 0; level < values.Length; level++)
        {
            var value = factors[known - 1] * scale.ValueAfter(values[level] / scale.StepSize);
            values[level] = Math.Min(value, levels.Values[level] <= 0.5 ? medianCeiling : ceiling);
        }

        return new QuantilePrediction(levels, [.. values]);
    }
}
