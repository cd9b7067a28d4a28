namespace Flusion.Models.Pretrained;

/// <summary>
/// How a daily series differs by day of the week. The networks forecast the series without that pattern, and their
/// quantiles are multiplied by the factor of the day. An instance is reused for many origins.
/// </summary>
internal sealed class WeekdayFactors
{
    private const int Week = 7;
    private const int DaysLearnt = 12 * Week;

    // A week counts this much of the one after it.
    private const float WeekMemory = 0.8f;

    // A week with this many cases a day says half as much as one with very many.
    private const float FewCases = 3;

    // A day that usually has less than this share of an average day says little about the level.
    private const float TellingFactor = 0.5f;

    // By age modulo 7, where age 0 is the origin.
    private readonly float[] factors = [1, 1, 1, 1, 1, 1, 1];
    private float[] adjusted = [];

    /// <summary>The expected value some days after the origin, as a multiple of the average day of its week.</summary>
    public float After(int days) => factors[(Week - (days % Week)) % Week];

    /// <summary>Learns the factors, and returns the newest days divided by them. The last day must have a value.</summary>
    public ReadOnlySpan<float> Adjust(ReadOnlySpan<float> days, bool isCount)
    {
        Learn(days, isCount);
        var length = Math.Min(days.Length, SeriesPast.LongestHistory);
        adjusted = adjusted.Length > 0 ? adjusted : new float[SeriesPast.LongestHistory];
        for (var age = 0; age < length; age++)
        {
            var day = days.Length - 1 - age;
            var factor = factors[age % Week];
            var borrowed = Math.Max(0, TellingFactor - factor);
            var fromWeek = borrowed > 0 ? borrowed * MeanOfWeek(days, Math.Max(day, Week - 1), leastKnown: 1) : 0;
            adjusted[length - 1 - age] = (days[day] + fromWeek) / (factor + borrowed);
        }

        return adjusted.AsSpan(0, length);
    }

    /// <summary>The mean of the known values among the seven up to a day; NaN if they are too few.</summary>
    public static float MeanOfWeek(ReadOnlySpan<float> days, int last, int leastKnown)
    {
        var sum = 0f;
        var known = 0;
        foreach (var value in days[Math.Max(0, last - Week + 1)..(last + 1)])
        {
            if (!float.IsNaN(value))
            {
                sum += value;
                known++;
            }
        }

        return known >= leastKnown ? sum / known : float.NaN;
    }

    /// <summary>Each weekday's mean ratio to the week around it, drawn towards 1 as far as chance explains it.</summary>
    private void Learn(ReadOnlySpan<float> days, bool isCount)
    {
        Span<float> sums = stackalloc float[Week];
        Span<float> weights = stackalloc float[Week];
        float squares = 0,
            squaredWeights = 0;
        for (var age = Week / 2; age < Math.Min(DaysLearnt, days.Length - (Week / 2)); age++)
        {
            var day = days.Length - 1 - age;
            var around = MeanOfWeek(days, day + (Week / 2), leastKnown: 4);
            if (around > 0 && !float.IsNaN(days[day]))
            {
                var weight = MathF.Pow(WeekMemory, (float)age / Week) * (isCount ? around / (around + FewCases) : 1);
                var ratio = days[day] / around;
                sums[age % Week] += weight * ratio;
                weights[age % Week] += weight;
                squares += weight * ratio * ratio;
                squaredWeights += weight * weight;
            }
        }

        float total = 0,
            explained = 0,
            sumOfMeans = 0,
            weekdays = 0;
        for (var age = 0; age < Week; age++)
        {
            if (weights[age] > 0)
            {
                total += weights[age];
                explained += sums[age] * sums[age] / weights[age];
                sumOfMeans += sums[age] / weights[age];
                weekdays++;
            }
        }

        // An analysis of variance: the factors are trusted by 1 − 1 ÷ F, as in the James-Stein estimator.
        var mean = sumOfMeans / weekdays;
        var freedom = (total * total / squaredWeights) - weekdays;
        var within = Math.Max(0, squares - explained) / freedom;
        var between = (explained - (mean * mean * total)) / (weekdays - 1);
        var trust = freedom >= 2 && between > within && mean > 0 ? 1 - (within / between) : 0;
        for (var age = 0; age < Week; age++)
        {
            factors[age] = trust > 0 && weights[age] > 0 ? float.Lerp(1, sums[age] / weights[age] / mean, trust) : 1;
        }
    }
}
