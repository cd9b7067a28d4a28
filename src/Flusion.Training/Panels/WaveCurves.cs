namespace Flusion.Training.Panels;

/// <summary>
/// Waves that rise and fall exponentially around a rounded peak: once or twice a year, or at no fixed time. Their size
/// and timing vary from wave to wave and from place to place, and over the years they may grow or shrink.
/// </summary>
internal static class WaveCurves
{
    /// <param name="frame">The panel's size and season.</param>
    /// <param name="irregularity">Multiplies all differences between one year and the next.</param>
    /// <param name="random">The generator.</param>
    public static double[][] Simulate(PanelFrame frame, double irregularity, Random random)
    {
        var curves = Curves.Zeros(frame.Places, frame.Weeks);
        var rise = random.LogBetween(0.1, 0.5);
        var usual = new Waves(
            Spacing: PanelFrame.WeeksPerYear,
            FirstPeak: frame.PeakWeek,
            Size: 1,
            Rise: rise,
            Fall: rise * random.LogBetween(0.5, 1.1),
            TimingSpread: irregularity * random.LogBetween(1, 6),
            SizeSpread: irregularity * random.LogBetween(0.12, 0.8),
            irregularity
        );
        var pattern = random.NextDouble();
        if (pattern < 0.15)
        {
            var spacing = random.LogBetween(18, 90);
            Add(curves, usual with { Spacing = spacing, TimingSpread = spacing / 5 }, random);
        }
        else
        {
            Add(curves, usual, random);
        }

        // A second wave: either in the other half of the year, or another virus in the same season.
        if (pattern > 0.45)
        {
            var delay = pattern > 0.78 ? random.Between(22, 34) : random.Between(-10, 12);
            var speed = random.LogBetween(0.6, 1.3);
            var second = usual with
            {
                FirstPeak = frame.PeakWeek + delay,
                Size = random.LogBetween(0.2, 1),
                Rise = usual.Rise * speed,
                Fall = usual.Fall * speed,
            };
            Add(curves, second, random);
        }

        Curves.AddBackground(curves, frame, random.LogBetween(0.01, 2), random, irregularity);
        var smoothing = random.Between(0.3, 0.8);
        Curves.Multiply(
            curves,
            random.SmoothWander(frame.Weeks, irregularity * random.LogBetween(0.03, 0.2), 0.85, smoothing)
        );
        var local = irregularity * random.LogBetween(0.04, 0.25);
        foreach (var curve in curves)
        {
            Curves.Multiply([curve], random.SmoothWander(frame.Weeks, local, 0.88, smoothing));
        }

        return curves;
    }

    private static void Add(double[][] curves, Waves waves, Random random)
    {
        var placeSpread = random.LogBetween(0.6, 3);
        var usualDelays = Array.ConvertAll(curves, _ => random.Gaussian(placeSpread));
        var roundness = random.LogBetween(1.2, 5);
        for (
            var due = (waves.FirstPeak % waves.Spacing) - waves.Spacing;
            due < curves[0].Length + waves.Spacing;
            due += waves.Spacing
        )
        {
            var peak = due + random.Gaussian(waves.TimingSpread);
            var surprise = random.Gaussian();
            var size = waves.Size * Math.Exp(waves.SizeSpread * surprise);

            // A large wave tends to be a fast one.
            var speed = Math.Exp(waves.Irregularity * ((0.08 * surprise) + random.Gaussian(0.15)));
            var fall = waves.Fall * speed * Math.Exp(random.Gaussian(0.15 * waves.Irregularity));
            for (var place = 0; place < curves.Length; place++)
            {
                var localPeak = peak + usualDelays[place] + random.Gaussian(0.7 * placeSpread * waves.Irregularity);
                var localSize = size * Math.Exp(random.Gaussian(0.5 * waves.SizeSpread));
                AddWave(curves[place], localPeak, localSize, waves.Rise * speed, fall, roundness);
            }
        }
    }

    private static void AddWave(double[] curve, double peak, double size, double rise, double fall, double roundness)
    {
        // Further out, the wave is below a thousandth of its peak.
        var first = (int)Math.Max(0, peak - (7 / rise) - roundness);
        var last = Math.Min(curve.Length - 1, peak + (7 / fall) + roundness);
        for (var week = first; week <= last; week++)
        {
            var distance = Math.Sqrt(((week - peak) * (week - peak)) + (roundness * roundness)) - roundness;
            curve[week] += size * Math.Exp(-distance * (week < peak ? rise : fall));
        }
    }

    /// <summary>Times are in weeks, rates are per week, and the spread of sizes is on the log scale.</summary>
    private sealed record Waves(
        double Spacing,
        double FirstPeak,
        double Size,
        double Rise,
        double Fall,
        double TimingSpread,
        double SizeSpread,
        double Irregularity
    );
}
