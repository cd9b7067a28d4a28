using Flusion.Studies.Curves;
using static Flusion.Studies.Tests.Curves.Curve;

namespace Flusion.Studies.Tests.Curves;

public class SeasonStartTests
{
    [Theory]
    [InlineData(3.0, new[] { 1.0, 5, 6, 2, 9 })]
    [InlineData(3.0, new[] { 1, Gap, 6 })]
    [InlineData(null, new[] { 1.0, 5, 5 })]
    public void The_season_starts_in_the_first_week_above_the_threshold(double? week, double[] values) =>
        Assert.Equal(week, new SeasonStart().Of(Of(values) with { SeasonStartThreshold = 5 })?.Value);

    [Fact]
    public void With_a_number_of_patients_the_threshold_is_a_percentage() =>
        Assert.Equal(
            3,
            new SeasonStart()
                .Of(Of(50, 9, 6) with { SeasonStartThreshold = 5, Patients = Of(5000, 0, 100).Values })
                ?.Value
        );

    [Fact]
    public void The_baseline_uses_only_quiet_weeks_that_have_a_quiet_neighbour() =>
        Assert.Equal(4 + (2 * 2), SeasonStart.Baseline([Of(2, 4, 6, 500, 1, 500, 9, Gap, 9, 100)]), 12);
}
