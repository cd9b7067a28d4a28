using MathNet.Numerics.Distributions;

namespace Flusion.Models.Research.Transfer;

/// <summary>
/// Turns a simulation's exact counts into what surveillance might have reported, so that a model learns not to rely on
/// exactness.
/// </summary>
internal static class SurveillanceNoise
{
    private const double MostNoise = 0.06;
    private const int LongestDelayDays = 14;

    /// <summary>
    /// The most that the share of infections found changes by in a typical day, as testing grows or shrinks.
    /// </summary>
    private const double MostDrift = 0.04;

    /// <summary>The chance that a covariate is not collected at all.</summary>
    private const double Absence = 0.25;

    public static Outbreak Add(Outbreak exact, Random random) =>
        new(exact.Name, Noisy(exact.Hospitalised, random))
        {
            Infectious =
                exact.Infectious is null || random.NextDouble() < Absence
                    ? null
                    : LateAndPartial(exact.Infectious, random),
            Mobility = exact.Mobility is null || random.NextDouble() < Absence ? null : Noisy(exact.Mobility, random),
        };

    /// <summary>Errors that last for a few days, on top of a pattern of weekdays.</summary>
    private static double[] Noisy(double[] values, Random random)
    {
        var errors = Wander(values.Length, MostNoise * random.NextDouble(), memory: random.NextDouble(), random);
        var weekdays = Wander(7, MostNoise * random.NextDouble() / 2, memory: 0, random);
        return [.. values.Select((value, day) => value * Math.Exp(errors[day] + weekdays[day % 7]))];
    }

    private static double[] LateAndPartial(double[] values, Random random)
    {
        var delay = random.Next(LongestDelayDays + 1);
        var drifts = Wander(values.Length, MostDrift * random.NextDouble(), memory: 0.95, random);
        var reported = new double[values.Length];
        var logShare = 0.0;
        for (var day = 0; day < reported.Length; day++)
        {
            logShare += drifts[day];
            reported[day] = values[Math.Max(0, day - delay)] * Math.Exp(logShare);
        }

        return reported;
    }

    /// <summary>A stationary first-order autoregression.</summary>
    private static double[] Wander(int days, double deviation, double memory, Random random)
    {
        var value = Normal.Sample(random, 0, deviation);
        var shockDeviation = deviation * Math.Sqrt(1 - (memory * memory));
        var values = new double[days];
        for (var day = 0; day < days; day++)
        {
            value = (memory * value) + Normal.Sample(random, 0, shockDeviation);
            values[day] = value;
        }

        return values;
    }
}
