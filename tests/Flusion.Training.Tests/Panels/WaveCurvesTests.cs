using Flusion.Training.Panels;
using MathNet.Numerics.Statistics;

namespace Flusion.Training.Tests;

/// <summary>The simulators of seasons, which the others share their frame with.</summary>
public class WaveCurvesTests
{
    private static readonly PanelFrame Frame = new(Places: 1, Weeks: 520, PeakWeek: 10);

    [Fact]
    public void Regular_diseases_repeat_their_year_far_better_than_irregular_ones()
    {
        double Repetition(Func<Random, double[][]> simulate) =>
            Enumerable
                .Range(0, 40)
                .Select(seed => simulate(new Random(seed))[0])
                .Select(curve => Correlation.Pearson(curve[..^313], curve[313..]))
                .Median();

        Assert.InRange(Repetition(random => WaveCurves.Simulate(Frame, irregularity: 0.02, random)), 0.98, 1);
        Assert.InRange(Repetition(random => WaveCurves.Simulate(Frame, irregularity: 1, random)), 0.2, 0.85);
        Assert.InRange(Repetition(random => EndemicCurves.Simulate(Frame, irregularity: 0.02, random)), 0.98, 1);
        Assert.InRange(Repetition(random => EndemicCurves.Simulate(Frame, irregularity: 1, random)), 0, 0.85);
    }

    [Fact]
    public void Strains_are_on_average_higher_near_their_usual_peak_than_half_a_year_from_it()
    {
        var correlations = Enumerable
            .Range(0, 40)
            .Select(seed => StrainCurves.Simulate(Frame, new Random(seed))[0])
            .Select(curve => Correlation.Pearson(curve, curve.Select((_, week) => Frame.Season(week))));

        Assert.InRange(correlations.Median(), 0.2, 1);
    }
}
