namespace Flusion.Training.Panels;

/// <summary>Operations on the curves of a panel: equally long arrays, one for each place, with NaN in a gap.</summary>
internal static class Curves
{
    public static double[][] Zeros(int places, int length) =>
        [.. Enumerable.Range(0, places).Select(_ => new double[length])];

    /// <summary>The mean of the values that are known; 0 if none is.</summary>
    public static double MeanOf(double[] curve)
    {
        var sum = 0.0;
        var count = 0;
        foreach (var value in curve)
        {
            if (!double.IsNaN(value))
            {
                sum += value;
                count++;
            }
        }

        return count == 0 ? 0 : sum / count;
    }

    /// <summary>Multiplies every curve by the exponential of <paramref name="logFactors"/>.</summary>
    public static void Multiply(double[][] curves, double[] logFactors)
    {
        for (var step = 0; step < logFactors.Length; step++)
        {
            var factor = Math.Exp(logFactors[step]);
            foreach (var curve in curves)
            {
                curve[step] *= factor;
            }
        }
    }

    /// <summary>
    /// Adds the cases of other causes, which follow the seasons gently, as a share of each curve's mean.
    /// </summary>
    public static void AddBackground(
        double[][] curves,
        PanelFrame frame,
        double share,
        Random random,
        double irregularity = 1
    )
    {
        var amplitude = random.Between(0, 0.7);
        var background = random.SmoothWander(frame.Weeks, irregularity * random.LogBetween(0.05, 0.3), 0.93, 0.5);
        for (var week = 0; week < frame.Weeks; week++)
        {
            background[week] = Math.Exp(background[week] + (amplitude * frame.Season(week)));
        }

        foreach (var curve in curves)
        {
            var size = share * MeanOf(curve) * Math.Exp(random.Gaussian(0.3));
            for (var week = 0; week < frame.Weeks; week++)
            {
                curve[week] += size * background[week];
            }
        }
    }

    /// <summary>Makes the waves flatter, with a power below 1, or steeper.</summary>
    public static void Raise(double[][] curves, double power)
    {
        foreach (var curve in curves)
        {
            foreach (ref var value in curve.AsSpan())
            {
                value = Math.Pow(value, power);
            }
        }
    }

    /// <summary>Sums over spans of weeks. A span that is at least half known is filled up with its own mean.</summary>
    public static double[][] Sum(double[][] curves, double weeksPerStep)
    {
        var sums = Zeros(curves.Length, (int)(curves[0].Length / weeksPerStep));
        foreach (var (curve, result) in curves.Zip(sums))
        {
            for (var step = 0; step < result.Length; step++)
            {
                var (from, to) = (step * weeksPerStep, (step + 1) * weeksPerStep);
                var (sum, known) = (0.0, 0.0);
                for (var week = (int)from; week < Math.Min(to, curve.Length); week++)
                {
                    var overlap = double.IsNaN(curve[week]) ? 0 : Math.Min(week + 1, to) - Math.Max(week, from);
                    sum += overlap > 0 ? overlap * curve[week] : 0;
                    known += overlap;
                }

                result[step] = known >= weeksPerStep / 2 ? sum * weeksPerStep / known : double.NaN;
            }
        }

        return sums;
    }

    /// <summary>The curves at another pace, as means of straight lines between their weeks.</summary>
    /// <param name="curves">Weekly curves.</param>
    /// <param name="weeksPerStep">1/7 gives days.</param>
    public static double[][] Resample(double[][] curves, double weeksPerStep)
    {
        var points = (int)Math.Ceiling(weeksPerStep);
        var resampled = Zeros(curves.Length, (int)((curves[0].Length - 1) / weeksPerStep));
        foreach (var (curve, result) in curves.Zip(resampled))
        {
            for (var point = 0; point < result.Length * points; point++)
            {
                var time = point * weeksPerStep / points;
                var week = (int)time;
                result[point / points] += double.Lerp(curve[week], curve[week + 1], time - week) / points;
            }
        }

        return resampled;
    }
}
