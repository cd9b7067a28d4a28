using System.Numerics.Tensors;

namespace Flusion.Models.Pretrained;

/// <summary>
/// One series as seen from an origin, on the log scale and indexed by age: 0 is the origin, and 1 the step before.
/// Every input is computed from this, so none can see past the origin. An instance is reused for many origins.
/// </summary>
internal sealed class SeriesPast
{
    /// <summary>Seven years of weeks.</summary>
    public const int LongestHistory = 368;

    /// <summary>The ages for which gaps are bridged.</summary>
    public const int RecentSteps = 54;

    private const float OffsetShare = 0.02f;
    private const int OffsetSteps = 60;

    // The offset of a series of rates that has only ever been zero.
    private const float LeastOffset = 1e-9f;

    // The step size starts from a typical weekly change, and forgets by this factor with each step.
    private const float UsualChange = 0.15f;
    private const float StepSizeMemory = 0.92f;
    private const float LeastStepSize = 0.03f;

    private readonly float[] values = new float[LongestHistory];
    private readonly float[] logs = new float[LongestHistory];
    private readonly float[] bridged = new float[RecentSteps];

    /// <summary>The steps from the oldest value that is read to the origin, both included.</summary>
    public int Length { get; private set; }

    public LogScale Scale { get; private set; }

    /// <summary>The variance of the origin's logarithm that counting or rounding alone would cause.</summary>
    public float CountingVariance { get; private set; }

    /// <summary>The published values by age; NaN in a gap.</summary>
    public ReadOnlySpan<float> Values => values.AsSpan(0, Length);

    /// <summary>The logarithms minus the origin's, by age; NaN in a gap.</summary>
    public ReadOnlySpan<float> Logs => logs.AsSpan(0, Length);

    /// <summary>
    /// The recent <see cref="Logs"/> with straight lines through gaps, and level before the first value.
    /// </summary>
    public ReadOnlySpan<float> Bridged => bridged;

    /// <summary>One of the <see cref="Logs"/>; NaN outside the series, and so in the future.</summary>
    public float this[int age] => (uint)age < (uint)Length ? logs[age] : float.NaN;

    /// <summary>Moves to an origin, at which the series must have a value.</summary>
    public void Read(ReadOnlySpan<float> series, int origin, bool isCount)
    {
        var oldest = Math.Max(0, origin - LongestHistory + 1);
        while (float.IsNaN(series[oldest]))
        {
            oldest++;
        }

        Length = origin - oldest + 1;
        series.Slice(oldest, Length).CopyTo(values);
        values.AsSpan(0, Length).Reverse();

        var resolution = isCount ? 1 : Resolution();
        var offset = Math.Max(LeastOffset, (OffsetShare * RecentPeak()) + resolution);
        var logarithms = logs.AsSpan(0, Length);
        TensorPrimitives.Add(Values, offset, logarithms);
        TensorPrimitives.Log(logarithms, logarithms);
        var level = logs[0];
        TensorPrimitives.Subtract(logarithms, level, logarithms);
        BridgeGaps();

        var shifted = values[0] + offset;
        CountingVariance = resolution / shifted * ((values[0] + (resolution / 2)) / shifted);
        Scale = new LogScale(offset, level, StepSize());
    }

    /// <summary>The highest recent value that a neighbour bears out, so that one bad report does not set it.</summary>
    private float RecentPeak()
    {
        var peak = values[0];
        for (var age = 1; age < Math.Min(Length, OffsetSteps); age++)
        {
            var borneOut = values[age] < values[age - 1] ? values[age] : values[age - 1];
            if (borneOut > peak)
            {
                peak = borneOut;
            }
        }

        return peak;
    }

    /// <summary>In a rate that has lately been zero, the smallest positive value stands for one event.</summary>
    private float Resolution()
    {
        if (!Values[..Math.Min(Length, OffsetSteps)].Contains(0))
        {
            return 0;
        }

        var smallest = float.PositiveInfinity;
        foreach (var value in Values)
        {
            if (value > 0 && value < smallest)
            {
                smallest = value;
            }
        }

        return float.IsFinite(smallest) ? smallest : 0;
    }

    private void BridgeGaps()
    {
        var newer = 0;
        bridged[0] = 0;
        for (var age = 1; age < Length && newer < RecentSteps - 1; age++)
        {
            if (float.IsNaN(logs[age]))
            {
                continue;
            }

            var slope = (logs[age] - logs[newer]) / (age - newer);
            for (var between = newer + 1; between <= Math.Min(age, RecentSteps - 1); between++)
            {
                bridged[between] = logs[newer] + (slope * (between - newer));
            }

            newer = age;
        }

        if (newer < RecentSteps - 1)
        {
            bridged.AsSpan(newer + 1).Fill(logs[newer]);
        }
    }

    /// <summary>The mean size of recent changes, and never less than counting alone would cause.</summary>
    private float StepSize()
    {
        var sum = UsualChange;
        var total = 1f;
        var weight = 1f;
        for (var age = 1; age < Math.Min(Length, RecentSteps); age++)
        {
            var change = MathF.Abs(logs[age - 1] - logs[age]);
            if (!float.IsNaN(change))
            {
                sum += weight * change;
                total += weight;
                weight *= StepSizeMemory;
            }
        }

        var mean = sum / total;
        return MathF.Sqrt((mean * mean) + (LeastStepSize * LeastStepSize) + (CountingVariance / 4));
    }
}
