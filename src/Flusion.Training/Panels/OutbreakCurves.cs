namespace Flusion.Training.Panels;

/// <summary>
/// A disease that comes in sporadic outbreaks, such as measles: imported cases start chains of transmission, most of
/// which end at once, while a few grow until they are brought under control.
/// </summary>
internal static class OutbreakCurves
{
    public static double[][] Simulate(PanelFrame frame, Random random)
    {
        var curves = Curves.Zeros(frame.Places, frame.Weeks);
        var reproduction = random.Between(0.5, 1.1);
        var forcing = random.Between(0, 0.3);
        var control = random.LogBetween(0.0005, 0.02);
        var generationsPerWeek = random.Between(0.35, 0.9);
        var usualImports = random.LogBetween(0.03, 2);
        var sharedRisk = random.Wander(frame.Weeks, random.Between(0.1, 0.35), 0.97);
        foreach (var curve in curves)
        {
            var imports = usualImports * Math.Exp(random.Gaussian(0.8));
            var localRisk = random.Wander(frame.Weeks, 0.3, 0.92);
            var infectious = imports;
            var recentCases = 0.0;
            for (var week = 0; week < frame.Weeks; week++)
            {
                var risk = Math.Exp(
                    sharedRisk[week] + localRisk[week] + (forcing * frame.Season(week)) - (control * recentCases)
                );
                var expected = (infectious * reproduction * risk) + (imports * Math.Exp(2 * sharedRisk[week]));

                // A few cases infect many, which matters only while there are few.
                var spreading = Math.Sqrt(0.01 + (0.5 / (1 + expected)));
                curve[week] = random.Count(
                    expected * Math.Exp(random.Gaussian(spreading) - (spreading * spreading / 2))
                );
                infectious += generationsPerWeek * (curve[week] - infectious);
                recentCases = (0.95 * recentCases) + (0.3 * curve[week]);
            }
        }

        return curves;
    }
}
