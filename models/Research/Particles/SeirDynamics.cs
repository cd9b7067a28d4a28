namespace Flusion.Models.Research.Particles;

/// <summary>
/// Moves a particle on by one step of the series, day by day. Each step's infections are multiplied by a random factor
/// with the variance of a Poisson count plus that of the environment: the diffusion limit of the stochastic SEIR model.
/// </summary>
/// <param name="options">The parameters.</param>
/// <param name="stepDays">The length of a step.</param>
/// <param name="population">The number of people, which sets how much chance matters while cases are few.</param>
internal sealed class SeirDynamics(ParticleSeirOptions options, int stepDays, double population)
{
    private const double DaysPerYear = 365.25;

    // Weekly standard deviations on the log scale.
    private const double EnvironmentNoise = 0.06;
    private const double BackgroundDrift = 0.06;

    // Infections from elsewhere per person and day, so that a wave can start again after dying out.
    private const double Imports = 1e-6;

    private readonly double weeks = stepDays / 7.0;

    /// <summary>The factor on transmission on a day of the season, counted from 0.</summary>
    public double ForcingOn(int day) =>
        1 + (options.Forcing * Math.Cos(2 * Math.PI * (day - (7 * (options.ForcingPeakWeek - 0.5))) / DaysPerYear));

    public void Advance(ref SeirParticle particle, double forcing, NormalStream normals)
    {
        if (options.Drift > 0)
        {
            particle.LogReproduction += normals.Next(0, options.Drift * Math.Sqrt(weeks));
        }

        particle.LogBackground += normals.Next(0, BackgroundDrift * Math.Sqrt(weeks));
        var infections = population * stepDays * particle.Infectious / options.InfectiousDays;
        var variance = (EnvironmentNoise * EnvironmentNoise / weeks) + (1 / (1 + infections));
        var transmission =
            forcing
            / options.InfectiousDays
            * Math.Exp(normals.Next(particle.LogReproduction - (variance / 2), Math.Sqrt(variance)));
        var onsets = Run(ref particle, transmission);
        particle.Expected = Math.Exp(particle.LogBackground) + (Math.Exp(particle.LogSize) * onsets);
    }

    /// <summary>The step without chance; returns the share that became infectious.</summary>
    /// <param name="particle">The state.</param>
    /// <param name="transmission">Infectious contacts per day.</param>
    public double Run(ref SeirParticle particle, double transmission)
    {
        var susceptible = particle.Susceptible;
        var exposed = particle.Exposed;
        var infectious = particle.Infectious;
        var onsets = 0.0;
        var onsetRate = 1 / options.LatentDays;
        var recoveryRate = 1 / options.InfectiousDays;
        for (var day = 0; day < stepDays; day++)
        {
            var infected = susceptible * Math.Min(1, (transmission * infectious) + Imports);
            var fallenIll = exposed * onsetRate;
            susceptible -= infected;
            exposed += infected - fallenIll;
            infectious += fallenIll - (infectious * recoveryRate);
            onsets += fallenIll;
        }

        (particle.Susceptible, particle.Exposed, particle.Infectious) = (susceptible, exposed, infectious);
        return onsets;
    }
}
