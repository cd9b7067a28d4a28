using Flusion.Models.Fitting;

namespace Flusion.Models.Tests.Fitting;

public class TrustRegionTests
{
    [Fact]
    public void It_finds_the_floor_of_Rosenbrocks_valley()
    {
        var fit = new TrustRegion(1e-12, 200).Minimise(Rosenbrock, [-1.2, 1], Box.Around(2));

        Assert.True(fit.Converged);
        Assert.Equal([1, 1], fit.Parameters, (expected, actual) => Math.Abs(expected - actual) < 1e-6);
    }

    [Fact]
    public void It_stops_at_a_bound_that_cuts_off_the_optimum()
    {
        var fit = new TrustRegion(1e-12, 200).Minimise(Rosenbrock, [-1.2, 1], new Box([-2, -2], [0.5, 2]));

        Assert.Equal([0.5, 0.25], fit.Parameters, (expected, actual) => Math.Abs(expected - actual) < 1e-5);
    }

    [Fact]
    public void Running_out_of_evaluations_is_not_convergence() =>
        Assert.False(new TrustRegion(1e-12, 3).Minimise(Rosenbrock, [-1.2, 1], Box.Around(2)).Converged);

    [Fact]
    public void A_start_that_overflows_gives_no_fit() =>
        Assert.Null(new TrustRegion(1e-8, 10).Minimise(Rosenbrock, [1e200, 0], Box.Around(2)));

    private static NormalEquations Rosenbrock(double[] point)
    {
        var equations = new NormalEquations(2);
        equations.Add(10 * (point[1] - (point[0] * point[0])), [-20 * point[0], 10]);
        equations.Add(1 - point[0], [-1, 0]);
        return equations;
    }
}
