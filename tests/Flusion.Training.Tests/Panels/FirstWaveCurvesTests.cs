using Flusion.Training.Panels;

namespace Flusion.Training.Tests;

public class FirstWaveCurvesTests
{
    [Theory]
    [InlineData(1.0)]
    [InlineData(1.0 / 7)]
    public void Growth_always_ends_and_most_waves_are_over_after_two_years(double weeksPerStep)
    {
        var waves = Waves((int)(104 / weeksPerStep), weeksPerStep);

        Assert.All(waves, wave => Assert.InRange(wave.Max(), 0.5, 1e11));
        Assert.InRange(waves.Count(wave => wave[^1] < wave.Max() / 3), 350, 490);
    }

    [Fact]
    public void Some_waves_double_every_week_for_fourteen_weeks_and_others_stay_small()
    {
        var waves = Waves(60, weeksPerStep: 1);
        static double FirstCases(double[] wave) => wave.First(value => value > 0);

        Assert.InRange(waves.Count(wave => wave.Max() > Math.Pow(2, 14) * FirstCases(wave)), 25, 200);
        Assert.InRange(waves.Count(wave => wave.Max() < 30 * FirstCases(wave)), 100, 350);
    }

    private static List<double[]> Waves(int steps, double weeksPerStep)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 500).Select(_ => FirstWaveCurves.Simulate(1, steps, weeksPerStep, random)[0])];
    }
}
