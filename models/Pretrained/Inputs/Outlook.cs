using System.Runtime.CompilerServices;

namespace Flusion.Models.Pretrained;

/// <summary>
/// The parts of which simple forecasts of a series are made: its level, its trend and the usual course of its year.
/// All are on the log scale, NaN if unknown, and lie in one row, so that they can be averaged over series.
/// Offsets are those of <see cref="EarlierYears"/>.
/// </summary>
internal sealed class Outlook
{
    /// <summary>The length of <see cref="Cells"/>.</summary>
    public const int Width = RecentStart + RecentSteps + MeasureCount;

    /// <summary>How many of the newest steps <see cref="Recent"/> has.</summary>
    public const int RecentSteps = 104;

    private const int Reach = EarlierYears.Reach;
    private const int ProfileLength = 2 * Reach;
    private const int DetailStart = ProfileLength;
    private const int SimilarStart = DetailStart + ProfileLength;
    private const int SimilarLength = 64;
    private const int RecentStart = SimilarStart + SimilarLength;
    private const int MeasureCount = 8;

    // A year counts this much of the one after it.
    private const float YearMemory = 0.87f;

    private enum Measure
    {
        ShortLevel,
        LongLevel,
        ShortAdjustedLevel,
        MediumAdjustedLevel,
        YearAdjustedLevel,
        Slope,
        Drift,
        SimilarDistance,
    }

    public float[] Cells { get; } = new float[Width];

    /// <summary>The logarithms of the newest steps less the origin's, by age.</summary>
    public ReadOnlySpan<float> Recent => Cells.AsSpan(RecentStart, RecentSteps);

    /// <summary>A mean of the last few <see cref="Recent"/> values.</summary>
    public float ShortLevel => this[Measure.ShortLevel];

    /// <summary>A mean of about the last dozen.</summary>
    public float LongLevel => this[Measure.LongLevel];

    /// <summary>A mean of the last few values, each moved to the origin's time of year.</summary>
    public float ShortAdjustedLevel => this[Measure.ShortAdjustedLevel];

    /// <summary>The same for about the last quarter.</summary>
    public float MediumAdjustedLevel => this[Measure.MediumAdjustedLevel];

    /// <summary>The same for the last year.</summary>
    public float YearAdjustedLevel => this[Measure.YearAdjustedLevel];

    /// <summary>The change per step over the last four values.</summary>
    public float Slope => this[Measure.Slope];

    /// <summary>The change per year over the last three years.</summary>
    public float Drift => this[Measure.Drift];

    /// <summary>How far the most similar stretch of an earlier year lies from the newest values.</summary>
    public float SimilarDistance => this[Measure.SimilarDistance];

    private ref float this[Measure measure] => ref Cells[RecentStart + RecentSteps + (int)measure];

    /// <summary>How far the earlier years lay above their own means at this time of year, smoothed.</summary>
    public float Usual(int offset) => Cells[Reach + offset];

    /// <summary>The same between two offsets.</summary>
    public float Usual(float offset) => Between(Reach + offset);

    /// <summary>What the smoothing took from <see cref="Usual(int)"/>, such as the dip of a holiday.</summary>
    public float Detail(int offset) => Cells[DetailStart + Reach + offset];

    /// <summary>The change that followed the stretches of earlier years that most resemble the newest values.</summary>
    public float Similar(float offset) => Between(SimilarStart + offset);

    public void Read(SeriesPast past, EarlierYears years)
    {
        var recent = Cells.AsSpan(RecentStart, RecentSteps);
        recent.Fill(float.NaN);
        past.Logs[..Math.Min(RecentSteps, past.Length)].CopyTo(recent);
        ReadProfile(years);
        this[Measure.SimilarDistance] = SimilarYears.Follow(years, Cells.AsSpan(SimilarStart, SimilarLength));

        this[Measure.ShortLevel] = FadingMean(recent[..12], memory: 0.6f);
        this[Measure.LongLevel] = FadingMean(recent[..Reach], memory: 0.92f);
        Span<float> adjusted = stackalloc float[years.Lag(1)];
        for (var age = 0; age < adjusted.Length; age++)
        {
            adjusted[age] = years[-age] - Usual(-age) + Usual(0);
        }

        this[Measure.ShortAdjustedLevel] = FadingMean(adjusted, years.IsWeekly ? 0.6f : 0.45f);
        this[Measure.MediumAdjustedLevel] = FadingMean(adjusted, years.IsWeekly ? 0.9f : 0.75f);
        this[Measure.YearAdjustedLevel] = FadingMean(adjusted, memory: 1);

        // The least-squares line through four values.
        var logs = past.Bridged;
        this[Measure.Slope] = (0.3f * (logs[0] - logs[3])) + (0.1f * (logs[1] - logs[2]));
        this[Measure.Drift] = (years.MeanOfYear(0) - years.MeanOfYear(2)) / 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float FadingMean(ReadOnlySpan<float> byAge, float memory)
    {
        float sum = 0,
            total = 0,
            weight = 1;
        foreach (var value in byAge)
        {
            if (!float.IsNaN(value))
            {
                sum += weight * value;
                total += weight;
            }

            weight *= memory;
        }

        return sum / total;
    }

    private float Between(float position)
    {
        var whole = (int)position;
        return position == whole ? Cells[whole] : float.Lerp(Cells[whole], Cells[whole + 1], position - whole);
    }

    /// <summary>The year before the origin is left out of its own profile, which can so be tested on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadProfile(EarlierYears years)
    {
        var mean = new RunningMeans(stackalloc float[ProfileLength], stackalloc float[ProfileLength]);
        var weight = 1f;
        for (var back = 1; back <= years.Count; back++)
        {
            mean.Add(years.AnomaliesFrom(-years.Lag(back) - Reach, ProfileLength), weight);
            weight *= YearMemory;
        }

        ReadOnlySpan<float> kernel = years.IsWeekly ? [1, 2, 3, 2, 1] : [0, 1, 4, 1, 0];
        var half = kernel.Length / 2;
        Span<float> padded = stackalloc float[ProfileLength + (2 * half)];
        padded.Fill(float.NaN);
        var exact = padded.Slice(half, ProfileLength);
        mean.WriteTo(exact);

        var smooth = new RunningMeans(stackalloc float[ProfileLength], stackalloc float[ProfileLength]);
        for (var shift = 0; shift < kernel.Length; shift++)
        {
            smooth.Add(padded.Slice(shift, ProfileLength), kernel[shift]);
        }

        smooth.WriteTo(Cells);
        for (var i = 0; i < ProfileLength; i++)
        {
            Cells[DetailStart + i] = exact[i] - Cells[i];
        }
    }
}
