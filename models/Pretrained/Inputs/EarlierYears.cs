using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Flusion.Models.Pretrained;

/// <summary>What the earlier years were at one time of year. Each is NaN if no year is known.</summary>
/// <param name="Count">How many years are known.</param>
/// <param name="Median">Of their logarithms, less the origin's.</param>
/// <param name="Lowest">The lowest of those.</param>
/// <param name="Highest">The highest.</param>
/// <param name="Spread">Their mean distance from the median.</param>
internal readonly record struct YearValues(int Count, float Median, float Lowest, float Highest, float Spread);

/// <summary>
/// Up to ten years of a series, as log(value + offset) less the origin's. Days are taken as means of whole weeks.
/// An offset counts those weeks, or else the series' own steps, from the origin: −1 is the one before it, and every
/// offset above 0 is NaN. An instance is reused for many origins.
/// </summary>
internal sealed class EarlierYears
{
    public const int MostYears = 10;

    /// <summary>How far before and after the origin the years are compared: a little over a year of weeks.</summary>
    public const int Reach = 56;

    private const int Week = 7;
    private const double WeeksPerYear = SeriesPanel.DaysPerYear / Week;
    private const int LongestHistory = 560;
    private const int Origin = LongestHistory + Reach;

    // In order of time, with NaN before the series and after the origin.
    private readonly float[] logs = new float[Origin + Reach + 1];
    private readonly float[] anomalies = new float[Origin + Reach + 1];
    private bool isDaily;

    /// <summary>The offsets in a year.</summary>
    public double PerYear { get; private set; }

    /// <summary>The values from the oldest that is read to the origin.</summary>
    public int Length { get; private set; }

    /// <summary>How many earlier years reach into the year ahead. It is 0 if they are hidden.</summary>
    public int Count { get; private set; }

    public bool IsWeekly => PerYear > 26;

    public float this[int offset] => (uint)(Origin + offset) < (uint)logs.Length ? logs[Origin + offset] : float.NaN;

    public int Lag(int years) => (int)((PerYear * years) + 0.5);

    /// <summary>The offset of a step. A week of days stands at its middle, three days before its end.</summary>
    public float OffsetOf(int step) => isDaily ? (step + 3f) / Week : step;

    /// <summary>The logarithms from an offset on.</summary>
    public ReadOnlySpan<float> LogsFrom(int offset, int length) => logs.AsSpan(Origin + offset, length);

    /// <summary>The same, less the mean of the year around each.</summary>
    public ReadOnlySpan<float> AnomaliesFrom(int offset, int length) => anomalies.AsSpan(Origin + offset, length);

    /// <param name="panel">The series' panel.</param>
    /// <param name="known">The series up to the origin.</param>
    /// <param name="scale">Its scale at the origin.</param>
    public void Read(SeriesPanel panel, ReadOnlySpan<float> known, LogScale scale)
    {
        isDaily = panel.IsDaily;
        var perYear = isDaily ? WeeksPerYear : panel.Step.PerYear;
        PerYear = Math.Clamp(perYear, 1, WeeksPerYear);
        var isShown = perYear == PerYear && !panel.HidesEarlierYears;
        var available = known[known.IndexOfAnyExcept(float.NaN)..];
        var wanted = Lag(isShown ? MostYears : 1) + (Lag(1) / 2);
        Length = Math.Min(wanted, isDaily ? (available.Length + Week - 1) / Week : available.Length);
        Count = isShown ? Math.Min(MostYears, (int)(Length / PerYear) + 1) : 0;

        Array.Fill(logs, float.NaN);
        var history = logs.AsSpan(Origin - Length + 1, Length);
        available[^Length..].CopyTo(history);
        for (var age = 0; isDaily && age < Length; age++)
        {
            history[^(age + 1)] = WeekdayFactors.MeanOfWeek(available, available.Length - 1 - (Week * age), 4);
        }

        TensorPrimitives.Add(history, scale.Offset, history);
        TensorPrimitives.Log(history, history);
        TensorPrimitives.Subtract(history, scale.Level, history);
        FindAnomalies(history);
    }

    /// <summary>The mean over the year that ends some years before the origin.</summary>
    public float MeanOfYear(int yearsBack)
    {
        var (sum, known) = (0f, 0);
        foreach (var log in LogsFrom(1 - Lag(yearsBack + 1), Lag(1)))
        {
            if (!float.IsNaN(log))
            {
                sum += log;
                known++;
            }
        }

        return yearsBack == 0 || 4 * known >= Lag(1) ? sum / known : float.NaN;
    }

    /// <summary>The value some years before an offset; for weeks, the mean of three.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Before(int offset, int years)
    {
        var then = offset - Lag(years);
        if (years > Count || !IsWeekly)
        {
            return years > Count ? float.NaN : this[then];
        }

        var mean = (this[then - 1] + this[then] + this[then + 1]) / 3;
        return float.IsNaN(mean) ? this[then] : mean;
    }

    /// <summary>The earlier years at an offset or, with <paramref name="asChange"/>, their changes up to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public YearValues At(int offset, bool asChange)
    {
        Span<float> sorted = stackalloc float[MostYears];
        var count = 0;
        for (var years = 1; years <= Count; years++)
        {
            var value = Before(offset, years) - (asChange ? Before(0, years) : 0);
            if (float.IsNaN(value))
            {
                continue;
            }

            var place = count++;
            for (; place > 0 && sorted[place - 1] > value; place--)
            {
                sorted[place] = sorted[place - 1];
            }

            sorted[place] = value;
        }

        if (count == 0)
        {
            return new YearValues(0, float.NaN, float.NaN, float.NaN, float.NaN);
        }

        var median = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
        var distances = 0f;
        foreach (var value in sorted[..count])
        {
            distances += Math.Abs(value - median);
        }

        return new YearValues(count, median, sorted[0], sorted[count - 1], distances / (count - 1));
    }

    /// <summary>Near either end of the history, the year around a value is the first or the last whole one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindAnomalies(ReadOnlySpan<float> history)
    {
        Span<float> sumBefore = stackalloc float[history.Length + 1];
        Span<int> knownBefore = stackalloc int[history.Length + 1];
        for (var i = 0; i < history.Length; i++)
        {
            var isKnown = !float.IsNaN(history[i]);
            sumBefore[i + 1] = sumBefore[i] + (isKnown ? history[i] : 0);
            knownBefore[i + 1] = knownBefore[i] + (isKnown ? 1 : 0);
        }

        Array.Fill(anomalies, float.NaN);
        var results = anomalies.AsSpan(Origin - Length + 1, Length);
        var year = Math.Min(Lag(1), history.Length);
        for (var i = 0; i < history.Length; i++)
        {
            var first = Math.Clamp(i - (year / 2), 0, history.Length - year);
            var sum = sumBefore[first + year] - sumBefore[first];
            results[i] = history[i] - (sum / (knownBefore[first + year] - knownBefore[first]));
        }
    }
}
