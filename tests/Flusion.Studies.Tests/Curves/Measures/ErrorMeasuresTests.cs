using CsCheck;
using Flusion.Studies.Curves;

namespace Flusion.Studies.Tests.Curves;

public class ErrorMeasuresTests
{
    // The errors are 2, -4 and 1, and the random walk's 4, 2 and -8.
    private static readonly ErrorSample Sample = new(
        [new(10, 8, 6), new(20, 24, 18), new(4, 3, 12, Series: 1)],
        new ErrorScale(4, 7, 4)
    );

    private static readonly Gen<ErrorTerm[]> Terms = Gen.Select(
        Gen.Int[0, 3],
        Gen.Int[0, 3],
        Gen.Int[0, 3],
        Gen.Int[1, 3],
        (y, x, walk, weight) => new ErrorTerm(y, x, walk, weight)
    ).Array[1, 8];

    public static TheoryData<string, double> ByHand =>
        new()
        {
            { "mae", 7.0 / 3 },
            { "mdae", 2 },
            { "gmae", 2 },
            { "mse", 7 },
            { "rmse", Math.Sqrt(7) },
            { "nmse", 1 },
            { "mape", 0.65 / 3 },
            { "mdape", 0.2 },
            { "gmape", Math.Cbrt(0.01) },
            { "rmspe", Math.Sqrt(0.1425 / 3) },
            { "cmape", 0.65 / 3 },
            { "smape", ((2.0 / 9) + (2.0 / 11) + (2.0 / 7)) / 3 },
            { "mdsape", 2.0 / 9 },
            { "gmsape", Math.Cbrt(8.0 / 693) },
            { "maape", ((2 * Math.Atan(0.2)) + Math.Atan(0.25)) / 3 },
            { "mdaape", Math.Atan(0.2) },
            { "mase", 7.0 / 12 },
            { "mdase", 0.5 },
            { "rmsse", Math.Sqrt(7) / 4 },
            { "mare", 0.875 },
            { "mdrae", 0.5 },
            { "gmrae", 0.5 },
            { "rmae", 0.5 },
            { "relrmse", 0.5 },
            { "lmr", Math.Log(0.5) },
            { "rgrmse", 0.5 },
            { "cumrae", 0.5625 },
            { "mdcumrae", 0.5625 },
            { "gmcumrae", Math.Sqrt(0.125) },
            { "pb", 2.0 / 3 },
            { "me", -1.0 / 3 },
            { "mde", 1 },
            { "mpe", 0.25 / 3 },
            { "mdpe", 0.2 },
            { "cmpe", 0.25 / 3 },
            { "smpe", ((2.0 / 9) - (2.0 / 11) + (2.0 / 7)) / 3 },
            { "mdspe", 2.0 / 9 },
        };

    [Theory]
    [MemberData(nameof(ByHand))]
    public void Each_measure_equals_its_formula(string name, double expected) =>
        Assert.Equal(expected, ErrorMeasures.Find(name).Of(Sample), 1e-12);

    [Theory]
    [InlineData("mape", 0, 0)]
    [InlineData("smape", 0, 0)]
    [InlineData("mare", 0, 1)]
    [InlineData("mape", 3, double.PositiveInfinity)]
    [InlineData("smape", 3, 2)]
    [InlineData("cmape", 3, 0.75)]
    [InlineData("maape", 3, Math.PI / 2)]
    public void An_observation_of_zero_has_a_defined_error(string name, double predicted, double expected) =>
        Assert.Equal(expected, ErrorMeasures.Find(name).Of(Sample with { Terms = [new(0, predicted, 0)] }));

    [Fact]
    public void The_corrected_MAPE_changes_only_the_terms_whose_observation_is_zero() =>
        Assert.Equal(
            (0.5 + 0.1) / 2,
            ErrorMeasures
                .Find("cmape")
                .Of(new([new(0, 2, 0), new(10, 9, 0)], ErrorScale.Of(Curve.Of(0, 10, 4).Values))),
            1e-12
        );

    [Fact]
    public void No_mix_of_zeros_gives_NaN() =>
        Terms.ForAll(
            terms =>
                Assert.All(ErrorMeasures.All, measure =>
                    Assert.False(double.IsNaN(measure.Of(new(terms, new ErrorScale(0, 0, 1)))), measure.Name)
                ),
            count: 500
        );

    [Fact]
    public void A_whole_weight_counts_like_so_many_copies() =>
        Terms.ForAll(terms =>
        {
            var copies = terms
                .SelectMany(term => Enumerable.Repeat(term with { Weight = 1 }, (int)term.Weight))
                .ToList();
            Assert.All(ErrorMeasures.All.Where(measure => measure is not CumulativeMeasure), measure =>
                Assert.Equal(
                    measure.Of(Sample with { Terms = copies }),
                    measure.Of(Sample with { Terms = terms }),
                    1e-9
                )
            );
        });
}
