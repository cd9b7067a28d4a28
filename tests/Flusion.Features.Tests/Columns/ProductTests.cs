namespace Flusion.Features.Tests;

public class ProductTests
{
    [Fact]
    public void A_product_follows_the_step_if_one_of_its_factors_does()
    {
        var table = Table.Of(
            "2024-01-06",
            [1, 2, 7],
            new Product
            {
                Of = new CurrentValue { Lags = [0, 1] },
                Times = new StepAhead(),
            }
        );
        var z = table.Series[0].Values;

        Assert.Equal(["value_x_step_ahead", "value_lag1_x_step_ahead"], table.Names);
        Assert.Equal([(float)(3 * z[2]), (float)(3 * z[1])], table.Newest(step: 3));
    }
}
