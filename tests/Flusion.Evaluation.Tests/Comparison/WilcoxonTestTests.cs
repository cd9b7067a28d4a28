namespace Flusion.Evaluation.Tests.Comparison;

/// <summary>
/// The expected values are SciPy's, with the continuity correction and the method that R would choose.
/// </summary>
public class WilcoxonTestTests
{
    [Fact]
    public void Few_pairs_without_ties_get_the_exact_distribution() =>
        Assert.Equal(0.0546875, WilcoxonTest.PValue([1.5, -0.3, 2.2, 4, -1, 3.1, 0.7, 5]), 1e-12);

    [Fact]
    public void Zeros_are_dropped_and_ties_corrected() =>
        Assert.Equal(0.04940018799120363, WilcoxonTest.PValue([1, 2, 2, -2, 3, 0, 4, -1, 5, 5]), 1e-12);

    [Fact]
    public void Many_pairs_get_the_normal_approximation() =>
        Assert.Equal(
            0.016901653275967522,
            WilcoxonTest.PValue([.. Enumerable.Range(0, 60).Select(i => (i + 1.0) * (i % 3 == 0 ? -1 : 1))]),
            1e-12
        );

    [Fact]
    public void Equal_models_leave_nothing_to_test() => Assert.Equal(double.NaN, WilcoxonTest.PValue([0, 0]));
}
