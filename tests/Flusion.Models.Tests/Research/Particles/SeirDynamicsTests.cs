using Flusion.Models.Research.Particles;

namespace Flusion.Models.Tests.Research.Particles;

public class SeirDynamicsTests
{
    [Theory]
    [InlineData(1.3, 0.42297)]
    [InlineData(2, 0.79681)]
    public void An_epidemic_ends_at_the_size_that_theory_gives(double reproduction, double finalSize)
    {
        var options = new ParticleSeirOptions();
        var particle = new SeirParticle { Susceptible = 1 };
        var onsets = new SeirDynamics(options, stepDays: 1000, 1e6).Run(
            ref particle,
            reproduction / options.InfectiousDays
        );
        Assert.Equal(finalSize, SeirPrior.FinalSize(reproduction), 1e-5);
        Assert.Equal(finalSize, onsets, 0.012);
        Assert.Equal(1, particle.Susceptible + particle.Exposed + onsets, 1e-12);
    }

    [Fact]
    public void Forcing_is_highest_in_its_peak_week()
    {
        var dynamics = new SeirDynamics(new ParticleSeirOptions { Forcing = 0.2, ForcingPeakWeek = 10 }, 7, 1e6);
        Assert.Equal(10, (Enumerable.Range(0, 365).MaxBy(dynamics.ForcingOn) / 7) + 1);
    }
}
