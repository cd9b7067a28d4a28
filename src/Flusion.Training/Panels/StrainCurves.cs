namespace Flusion.Training.Panels;

/// <summary>
/// Weekly infections from one to three strains with waning immunity (SIRS), seasonal and drifting transmission, and
/// new variants. Depending on the draw, that gives yearly seasons, several waves a year, or waves that die down.
/// </summary>
internal static class StrainCurves
{
    private const int WarmUpWeeks = 60;

    public static double[][] Simulate(PanelFrame frame, Random random)
    {
        var curves = Curves.Zeros(frame.Places, frame.Weeks);
        var isSeasonal = random.Chance(0.65);
        var disease = new Disease(
            Reproduction: isSeasonal ? random.Between(1.25, 2) : random.Between(1.4, 2.8),
            GenerationsPerWeek: random.LogBetween(0.8, 2.2),
            Forcing: isSeasonal ? random.Between(0.12, 0.35) : random.Between(0, 0.1),
            WaningPerWeek: 1 / (isSeasonal ? random.LogBetween(40, 200) : random.LogBetween(20, 100)),
            Imports: random.LogBetween(3e-6, 3e-4),
            LocalDrift: random.LogBetween(0.015, 0.07)
        );
        var strains = random.Next(1, 4);
        for (var strain = 0; strain < strains; strain++)
        {
            AddStrain(curves, frame, disease, severity: Math.Exp(random.Gaussian(0.5)), random);
        }

        Curves.AddBackground(curves, frame, random.LogBetween(0.01, 1), random);
        return curves;
    }

    private static void AddStrain(double[][] curves, PanelFrame frame, Disease disease, double severity, Random random)
    {
        var weeks = WarmUpWeeks + frame.Weeks;
        var transmission = random.Wander(weeks, random.LogBetween(0.03, 0.12), random.Between(0.8, 0.97));
        var escape = new double[weeks];

        // Transmission is highest some weeks before infections are.
        var lead = random.Between(-6, 6);
        for (var week = 0; week < weeks; week++)
        {
            var forcing = 1 + (disease.Forcing * frame.Season(week - WarmUpWeeks + lead));
            transmission[week] = disease.Reproduction * forcing * Math.Exp(transmission[week]);
            escape[week] = disease.WaningPerWeek + (random.Chance(0.015) ? random.Between(0, 0.2) : 0);
        }

        var startingShare = random.Between(0.85, 1.1) / disease.Reproduction;
        foreach (var curve in curves)
        {
            var local = random.Wander(weeks, disease.LocalDrift, 0.85);
            var susceptible = startingShare;
            var infections = 0.001;
            for (var week = 0; week < weeks; week++)
            {
                var growth = disease.GenerationsPerWeek * ((transmission[week] * (1 + local[week]) * susceptible) - 1);
                infections = Math.Min(
                    0.3 * susceptible,
                    (infections * Math.Exp(Math.Min(growth, 1))) + disease.Imports
                );
                susceptible += (escape[week] * (1 - susceptible)) - infections;
                if (week >= WarmUpWeeks)
                {
                    curve[week - WarmUpWeeks] += severity * infections;
                }
            }
        }
    }

    private sealed record Disease(
        double Reproduction,
        double GenerationsPerWeek,
        double Forcing,
        double WaningPerWeek,
        double Imports,
        double LocalDrift
    );
}
