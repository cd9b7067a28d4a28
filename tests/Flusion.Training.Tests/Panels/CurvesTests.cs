using Flusion.Training.Panels;

namespace Flusion.Training.Tests;

public class CurvesTests
{
    [Fact]
    public void A_week_is_shared_between_the_spans_that_it_overlaps() =>
        Assert.Equal(
            [2 + 4 + 3, 3 + 8 + 10],
            Curves.Sum(
                [
                    [2, 4, 6, 8, 10, 12],
                ],
                weeksPerStep: 2.5
            )[0]
        );

    [Fact]
    public void A_span_is_filled_up_if_half_of_it_is_known_and_is_a_gap_otherwise()
    {
        const double Gap = double.NaN;

        Assert.Equal(
            [12, Gap],
            Curves.Sum(
                [
                    [2, Gap, 4, Gap, 5, Gap, Gap, Gap],
                ],
                weeksPerStep: 4
            )[0]
        );
    }

    [Fact]
    public void Days_lie_on_the_line_between_their_weeks() =>
        Assert.Equal(
            [0, 1, 2, 3, 4, 5, 6],
            Curves
                .Resample(
                    [
                        [0, 7],
                    ],
                    1.0 / 7
                )[0]
                .Select(day => Math.Round(day, 9))
        );
}
