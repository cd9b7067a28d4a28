namespace Flusion.Training.Panels;

/// <summary>
/// A disease that is always present, such as dengue, norovirus or whooping cough: on the log scale, a seasonal pattern
/// of any strength plus slow swings, partly shared by the places.
/// </summary>
internal static class EndemicCurves
{
    /// <param name="frame">The panel's size and season.</param>
    /// <param name="irregularity">Multiplies the swings.</param>
    /// <param name="random">The generator.</param>
    public static double[][] Simulate(PanelFrame frame, double irregularity, Random random)
    {
        var amplitude = random.Chance(0.2) ? 0 : random.LogBetween(0.12, 1.3);
        var overtone = amplitude * random.Between(0, 0.4);
        var overtoneShift = random.Between(0, PanelFrame.WeeksPerYear);
        var swing = irregularity * random.LogBetween(0.08, 1);
        var memory = 1 - random.LogBetween(0.008, 0.12);
        var smoothing = random.Chance(0.3) ? 0 : random.Between(0.4, 0.92);
        var sharedShare = random.Between(0.2, 0.9);

        var shared = random.SmoothWander(frame.Weeks, swing * Math.Sqrt(sharedShare), memory, smoothing);
        for (var week = 0; week < frame.Weeks; week++)
        {
            shared[week] += (amplitude * frame.Season(week)) + (overtone * frame.Season((2 * week) + overtoneShift));
        }

        var curves = new double[frame.Places][];
        for (var place = 0; place < frame.Places; place++)
        {
            var curve = random.SmoothWander(frame.Weeks, swing * Math.Sqrt(1 - sharedShare), memory, smoothing);
            for (var week = 0; week < frame.Weeks; week++)
            {
                curve[week] = Math.Exp(curve[week] + shared[week]);
            }

            curves[place] = curve;
        }

        return curves;
    }
}
