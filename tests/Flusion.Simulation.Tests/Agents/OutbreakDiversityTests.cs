using Flusion.Simulation.Agents;

namespace Flusion.Simulation.Tests.Agents;

public class OutbreakDiversityTests
{
    [Fact]
    public void Equal_curves_have_none() =>
        Assert.Equal(
            0,
            OutbreakDiversity.Of([
                [0, 2, 9, 3],
                [0, 2, 9, 3],
            ])
        );

    [Fact]
    public void A_curve_three_times_as_high_differs_in_its_three_maxima_alone() =>
        Assert.Equal(
            3 * 2 * 2,
            OutbreakDiversity.Of([
                [0, 2, 9, 3],
                [0, 6, 27, 9],
            ]),
            1e-12
        );

    [Fact]
    public void A_shifted_spike_differs_in_shape_alone() =>
        Assert.Equal(
            3 * 2 * 2,
            OutbreakDiversity.Of([
                [0, 0, 5, 0, 0, 0, 0, 0],
                [0, 0, 0, 0, 0, 5, 0, 0],
            ]),
            1e-12
        );

    [Fact]
    public void An_outbreak_that_never_starts_is_finitely_far() =>
        Assert.Equal(
            3 * (4 + 1),
            OutbreakDiversity.Of([
                [0, 0, 0],
                [0, 0, 3],
            ]),
            1e-12
        );
}
