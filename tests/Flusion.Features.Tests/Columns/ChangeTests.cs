namespace Flusion.Features.Tests;

public class ChangeTests
{
    [Fact]
    public void A_change_is_per_step_and_needs_only_its_two_ends()
    {
        var table = Table.Of("2024-01-06", [1, 2, 4, double.NaN, 9], new Change { Spans = [1, 2], Lags = [0, 2] });
        var z = table.Series[0].Values;

        Assert.Equal(["change_s1", "change_s1_lag2", "change_s2", "change_s2_lag2"], table.Names);
        Assert.Equal(
            [float.NaN, (float)(z[2] - z[1]), (float)((z[4] - z[2]) / 2), (float)((z[2] - z[0]) / 2)],
            table.Newest()
        );
    }
}
