namespace Flusion.Training.Panels;

/// <summary>
/// The expected cases of a new disease. It is imported into each place at its own time, and grows until it runs out of
/// susceptible people or meets a response. After a response it may die out, linger or come back.
/// </summary>
internal static class FirstWaveCurves
{
    private const double LargestLogSize = 13;
    private const double ShortestGrowthWeeks = 5;
    private const double LongestGrowthWeeks = 30;

    /// <param name="places">The number of series.</param>
    /// <param name="steps">Their length.</param>
    /// <param name="weeksPerStep">The pace of the disease: 1/7 for days.</param>
    /// <param name="random">The generator.</param>
    public static double[][] Simulate(int places, int steps, double weeksPerStep, Random random)
    {
        var growth = random.LogBetween(0.1, 1.6);
        var disease = new Disease(
            growth,
            LogSize: Math.Min(LargestLogSize, growth * random.LogBetween(ShortestGrowthWeeks, LongestGrowthWeeks)),
            EndsByDepletion: random.Chance(0.3),
            Slowing: random.Chance(0.5) ? 0 : random.LogBetween(0.02, 0.25),
            Decline: random.Chance(0.15) ? random.Between(-0.02, 0.05) : random.LogBetween(0.05, 0.45),
            ResponseWeeks: random.LogBetween(1, 6),
            ReturnChance: random.Chance(0.55) ? 0 : random.LogBetween(0.01, 0.06),
            Unsteadiness: random.Chance(0.2) ? 0.005 : random.LogBetween(0.03, 0.13)
        );
        var firstImport = random.Chance(0.5) ? random.Between(0, 8) : 0;
        var importSpread = random.LogBetween(0.5, 10);
        var sizeSpread = random.LogBetween(0.2, 1.2);
        var firstCases = random.LogBetween(0.5, 20);
        var usualCases = random.Chance(0.15) ? random.LogBetween(0.3, 30) : 0;
        var shared = random.Wander(steps, disease.Unsteadiness * 0.7, Math.Pow(0.85, weeksPerStep));
        var curves = new double[places][];
        for (var place = 0; place < places; place++)
        {
            var local = disease with
            {
                Growth = growth * Math.Exp(random.Gaussian(0.2)),
                LogSize = Math.Max(1, disease.LogSize + random.Gaussian(sizeSpread)),
                Decline = disease.Decline + random.Gaussian(0.04),
            };
            var swings = random.Wander(steps, disease.Unsteadiness * 0.7, Math.Pow(0.8, weeksPerStep));
            swings = [.. swings.Zip(shared, (own, common) => own + common)];
            var start = (int)(
                (firstImport + (place == 0 ? 0 : Math.Abs(random.Gaussian(importSpread)))) / weeksPerStep
            );
            var wave = local.EndsByDepletion
                ? Deplete(local, swings, weeksPerStep, random)
                : Respond(local, swings, weeksPerStep, random);
            curves[place] = new double[steps];
            for (var step = 0; step < steps; step++)
            {
                curves[place][step] = usualCases + (step < start ? 0 : firstCases * wave[step - start]);
            }
        }

        return curves;
    }

    /// <summary>An SIR epidemic, in multiples of its first value.</summary>
    private static double[] Deplete(Disease disease, double[] swings, double weeksPerStep, Random random)
    {
        const int Substeps = 4;
        var recovery = random.LogBetween(0.4, 2);
        var weeks = weeksPerStep / Substeps;
        var transmission = recovery + disease.Growth;
        var infectious = Math.Exp(-disease.LogSize) * Math.Pow(disease.Growth / transmission, 2) / 2;
        var first = infectious;
        var susceptible = 1.0;
        var wave = new double[swings.Length];
        for (var step = 0; step < wave.Length; step++)
        {
            wave[step] = infectious * susceptible / first;
            for (var part = 0; part < Substeps; part++)
            {
                infectious *= Math.Exp(weeks * ((transmission * susceptible) - recovery + swings[step]));
                susceptible *= Math.Exp(-weeks * transmission * infectious);
            }
        }

        return wave;
    }

    /// <summary>Growth turns into decline whenever the cases pass a limit, and the response may later be lifted.</summary>
    private static double[] Respond(Disease disease, double[] swings, double weeksPerStep, Random random)
    {
        var wave = new double[swings.Length];
        var (log, growth, aim) = (0.0, disease.Growth, disease.Growth);
        var limit = Math.Max(0.5, disease.LogSize - (0.5 * disease.Growth * disease.ResponseWeeks));
        var isControlled = false;
        var adaptation = 1 - Math.Exp(-weeksPerStep / disease.ResponseWeeks);
        for (var step = 0; step < wave.Length; step++)
        {
            wave[step] = Math.Exp(log);
            if (!isControlled && (log > limit || aim < 0.03))
            {
                (isControlled, aim) = (true, -disease.Decline);
            }
            else if (isControlled && growth < 0.03 && random.Chance(disease.ReturnChance * weeksPerStep))
            {
                (isControlled, aim) = (false, random.LogBetween(0.08, 0.4));
                limit = Math.Min(log + random.Between(0.5, 4), disease.LogSize + 1.5);
            }

            // People take care before any response, which makes growth slower than exponential.
            aim *= isControlled ? 1 : Math.Exp(-disease.Slowing * Math.Max(0, growth) * weeksPerStep);
            growth += adaptation * (aim - growth);
            log += weeksPerStep * (growth + swings[step]);
        }

        return wave;
    }

    /// <summary>Rates are per week, on the log scale.</summary>
    /// <param name="Growth">At the start.</param>
    /// <param name="LogSize">About the logarithm of the peak divided by the first value.</param>
    /// <param name="EndsByDepletion">Otherwise it ends by a response.</param>
    /// <param name="Slowing">The share of its growth that it loses with each e-fold rise.</param>
    /// <param name="Decline">Under a response.</param>
    /// <param name="ResponseWeeks">How long a response takes to work.</param>
    /// <param name="ReturnChance">The chance, in a week of decline, that growth starts again.</param>
    /// <param name="Unsteadiness">The standard deviation of the swings in growth.</param>
    private sealed record Disease(
        double Growth,
        double LogSize,
        bool EndsByDepletion,
        double Slowing,
        double Decline,
        double ResponseWeeks,
        double ReturnChance,
        double Unsteadiness
    );
}
