namespace Flusion.Reports.Tests;

public class FeatureNamesTests
{
    [Theory]
    [InlineData("change_s1_lag2", "Change over 1 week, 2 weeks earlier")]
    [InlineData("nation_gap_change_s2", "Change over 2 weeks, against the nation")]
    [InlineData("nation_taylor_d2_w3_c2", "Curvature of a 3-week parabola, in the nation")]
    [InlineData("value_x_region_mean_w3", "Level times mean of 3 weeks, in the region")]
    [InlineData("target_weeks_from_christmas", "Forecast week's distance from Christmas")]
    [InlineData("my_own_column", "My own column")]
    public void A_column_has_a_plain_name(string column, string name) => Assert.Equal(name, FeatureNames.Of(column));
}
