namespace Flusion.Models.Research.Particles;

/// <summary>
/// How observations scatter around a particle's expected value: on the log scale, with errors that partly last.
/// </summary>
/// <param name="Noise">The standard deviation of a new error.</param>
/// <param name="Offset">Added before the log is taken, so that zeros are ordinary values.</param>
/// <param name="IsCount">Whether the noise of counting comes on top.</param>
internal sealed record ObservationModel(double Noise, double Offset, bool IsCount)
{
    // The share of an error that lasts into the next step.
    private const double Memory = 0.7;

    // Student's t, so that a holiday or a change in reporting does not leave a single particle alive.
    private const double Freedom = 4;

    /// <summary>Records the particle's error, and returns the observation's log likelihood up to a constant.</summary>
    public double Observe(ref SeirParticle particle, double observed)
    {
        var lasting = Memory * particle.Residual;
        if (double.IsNaN(observed))
        {
            particle.Residual = lasting;
            return 0;
        }

        particle.Residual = Math.Log((Math.Max(0, observed) + Offset) / (particle.Expected + Offset));
        var surprise = particle.Residual - lasting;
        return -(Freedom + 1) / 2 * Math.Log(1 + (surprise * surprise / (Freedom * VarianceAt(observed))));
    }

    public double Draw(ref SeirParticle particle, NormalStream normals)
    {
        particle.Residual = normals.Next(Memory * particle.Residual, Math.Sqrt(VarianceAt(particle.Expected)));
        return Math.Max(0, ((particle.Expected + Offset) * Math.Exp(particle.Residual)) - Offset);
    }

    private double VarianceAt(double level) =>
        (Noise * Noise) + (IsCount ? 1 / (Math.Max(0, level) + (2 * Offset)) : 0);
}
