using Flusion.Studies.Curves;
using static Flusion.Studies.Tests.Curves.Curve;

namespace Flusion.Studies.Tests.Curves;

public class PlainCurvesTests
{
    [Fact]
    public void Weights_are_scaled_to_one_and_a_replicate_without_weight_is_dropped() =>
        Assert.Equal(
            [0.25, 0.75],
            PlainCurves
                .Of([
                    .. Rows("m", 1, 5).AsReplicate("b", 6),
                    .. Rows("m", 1, 7).AsReplicate("a", 2),
                    .. Rows("m", 1, 9).AsReplicate("c", 0),
                ])[0]
                .Weights
        );

    [Fact]
    public void A_repeated_row_is_kept_once_and_a_contradicting_one_refused()
    {
        Assert.Single(PlainCurves.Of([.. Rows("m", 1, 5), .. Rows("m", 1, 5)])[0].Steps);
        Assert.Throws<InputException>(() => PlainCurves.Of([.. Rows("m", 1, 5), .. Rows("m", 1, 6)]));
    }

    [Fact]
    public void A_replicate_that_lacks_a_date_is_refused() =>
        Assert.Throws<InputException>(() =>
            PlainCurves.Of([.. Rows("m", 1, 5, 6).AsReplicate("a", 1), .. Rows("m", 1, 5).AsReplicate("b", 1)])
        );

    [Fact]
    public void A_small_sample_has_the_heavier_tails_of_Students_t()
    {
        // The last of 20 evenly spaced levels is 0.975.
        Assert.Equal(100 + (2 * 2.776445), new Estimate(100, 4, 5).Replicates(20)[^1], 4);
        Assert.Equal(100 + (2 * 1.959964), new Estimate(100, 4, 30).Replicates(20)[^1], 4);
    }
}
