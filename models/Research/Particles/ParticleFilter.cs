using MathNet.Numerics.Statistics;

namespace Flusion.Models.Research.Particles;

/// <summary>
/// A bootstrap filter: each step moves the particles on, weighs them by the observation and resamples them.
/// </summary>
internal sealed class ParticleFilter(
    SeirParticle[] initial,
    SeirDynamics dynamics,
    ObservationModel observation,
    Random random
)
{
    // The share of a fixed parameter's variance that is drawn anew after resampling (Liu and West, 2001).
    private const double Renewal = 0.05;

    private readonly NormalStream normals = new(random);
    private SeirParticle[] particles = initial;

    /// <summary>The mean expected value in the newest step.</summary>
    public double Fitted => particles.Average(particle => particle.Expected);

    /// <param name="forcing">The step's seasonal factor.</param>
    /// <param name="observed">NaN for a gap, which leaves all particles equally likely.</param>
    public void Update(double forcing, double observed)
    {
        var weights = new double[particles.Length];
        for (var i = 0; i < particles.Length; i++)
        {
            dynamics.Advance(ref particles[i], forcing, normals);
            weights[i] = Math.Exp(observation.Observe(ref particles[i], observed));
        }

        var survivors = SystematicSample.Of(weights, weights.Length, random.NextDouble());
        particles = Array.ConvertAll(survivors, index => particles[index]);
        Renew();
    }

    /// <summary>
    /// For each further step, an observation drawn from each particle. The particles are in no order.
    /// </summary>
    public IEnumerable<double[]> Project(IEnumerable<double> forcings)
    {
        var paths = (SeirParticle[])particles.Clone();
        random.Shuffle(paths);
        foreach (var forcing in forcings)
        {
            var values = new double[paths.Length];
            for (var i = 0; i < paths.Length; i++)
            {
                dynamics.Advance(ref paths[i], forcing, normals);
                values[i] = observation.Draw(ref paths[i], normals);
            }

            yield return values;
        }
    }

    /// <summary>
    /// Spreads copies of one particle apart, without changing the parameters' mean or variance, or the present level.
    /// </summary>
    private void Renew()
    {
        var reproduction = Array.ConvertAll(particles, particle => particle.LogReproduction).MeanStandardDeviation();
        var size = Array.ConvertAll(particles, particle => particle.LogSize).MeanStandardDeviation();
        foreach (ref var particle in particles.AsSpan())
        {
            particle.LogReproduction = Renewed(particle.LogReproduction, reproduction);

            // The data tell how many cases there have been, not what share of the whole they are; so the shares change
            // with the size.
            var logSize = Renewed(particle.LogSize, size);
            var factor = Math.Exp(particle.LogSize - logSize);
            if ((1 - particle.Susceptible) * factor < 1)
            {
                particle.LogSize = logSize;
                particle.Susceptible = 1 - ((1 - particle.Susceptible) * factor);
                particle.Exposed *= factor;
                particle.Infectious *= factor;
            }
        }
    }

    private double Renewed(double value, (double Mean, double Deviation) all) =>
        normals.Next(double.Lerp(all.Mean, value, Math.Sqrt(1 - Renewal)), Math.Sqrt(Renewal) * all.Deviation);
}
