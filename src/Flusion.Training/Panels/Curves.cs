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
    public static void AddBackground(double[][] curves, PanelFrame frame, double share, Random random)
    {
        var amplitude = random.Between(0, 0.7);
        var background = random.SmoothWander(frame.Weeks, random.LogBetween(0.05, 0.3), 0.93, 0.5);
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

    /// <summary>The curves at another pace, as means of straight lines between their weeks.</summary>
    /// <param name="curves">Weekly curves.</param>
    /// <param name="weeksPerStep">1/7 gives days, and 4.35 months.</param>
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
