namespace Flusion.Training.Panels;

/// <summary>
/// Turns curves into what a surveillance system would report. Each method changes the curves in place.
/// </summary>
internal static class Measurement
{
    /// <summary>Draws counts for places of different sizes.</summary>
    /// <param name="curves">The expected values, on any scale.</param>
    /// <param name="usualMean">The mean count of a place of middling size.</param>
    /// <param name="random">The generator.</param>
    public static void DrawCounts(double[][] curves, double usualMean, Random random)
    {
        var sizeSpread = random.Between(0.3, 1.2);
        foreach (var curve in curves)
        {
            var mean = Curves.MeanOf(curve);
            DrawCounts(curve, mean > 0 ? usualMean * Math.Exp(random.Gaussian(sizeSpread)) / mean : 0, random);
        }
    }

    /// <summary>Draws counts whose means are the curve times a factor.</summary>
    public static void DrawCounts(double[] curve, double factor, Random random)
    {
        // Cases come in clusters, which multiplies the variance of a count.
        var clustering = random.Chance(0.5) ? 0 : random.LogBetween(0.2, 3);
        foreach (ref var value in curve.AsSpan())
        {
            if (!double.IsNaN(value))
            {
                var expected = value * factor;
                var variance = clustering == 0 ? 0 : Math.Log(1 + (clustering / (expected + 1)));
                var cluster = variance == 0 ? 1 : Math.Exp(random.Gaussian(Math.Sqrt(variance)) - (variance / 2));
                value = random.Count(expected * cluster);
            }
        }
    }

    /// <summary>Turns admissions into occupied beds, of which a share is left in each step.</summary>
    public static void Accumulate(double[][] curves, double leavingShare)
    {
        foreach (var curve in curves)
        {
            var occupied = double.NaN;
            foreach (ref var value in curve.AsSpan())
            {
                occupied = double.IsNaN(occupied) ? value / leavingShare : (occupied * (1 - leavingShare)) + value;
                value = occupied;
            }
        }
    }

    /// <summary>Noise in proportion to the values, part of which is common to all places.</summary>
    public static void AddNoise(double[][] curves, double deviation, Random random)
    {
        var memory = random.Between(0, 0.5);
        Curves.Multiply(curves, random.Wander(curves[0].Length, deviation * random.Between(0, 0.6), memory));
        foreach (var curve in curves)
        {
            Curves.Multiply([curve], random.Wander(curve.Length, deviation * Math.Exp(random.Gaussian(0.35)), memory));
        }
    }

    /// <summary>Makes the first curve the sum of the others, as a nation is.</summary>
    public static void MakeFirstTheTotal(double[][] curves)
    {
        Array.Clear(curves[0]);
        foreach (var curve in curves.Skip(1))
        {
            for (var step = 0; step < curve.Length; step++)
            {
                curves[0][step] += curve[step];
            }
        }
    }

    /// <summary>Loses a few reports, and makes a few others far too low or too high.</summary>
    public static void AddFaults(double[][] curves, Random random)
    {
        var gapShare = random.LogBetween(0.003, 0.08);
        var faultShare = random.LogBetween(0.002, 0.02);
        foreach (var curve in curves)
        {
            foreach (ref var value in curve.AsSpan())
            {
                var draw = random.NextDouble();
                if (draw < gapShare)
                {
                    value = double.NaN;
                }
                else if (draw < gapShare + faultShare)
                {
                    value *= random.Chance(0.7) ? random.Between(0, 0.6) : random.Between(1.5, 3);
                }
            }
        }
    }

    /// <summary>Reports nothing in the part of each year that lies furthest from the usual peak.</summary>
    public static void PauseOutOfSeason(double[][] curves, PanelFrame frame, Random random)
    {
        var lowestReported = random.Between(-0.6, 0);
        var pauses = Enumerable
            .Range(0, curves[0].Length)
            .Select(week => frame.Season(week) < lowestReported ? double.NaN : 0);
        Curves.Multiply(curves, [.. pauses]);
    }
}
