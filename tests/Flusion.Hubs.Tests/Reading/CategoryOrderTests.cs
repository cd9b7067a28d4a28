namespace Flusion.Hubs.Tests.Reading;

public class CategoryOrderTests
{
    [Theory]
    [InlineData("large_decrease|decrease|stable|increase|large_increase")]
    [InlineData("low|moderate|high|very high")]
    [InlineData("5|10|20")]
    [InlineData("[2,10)|[10,Inf)")]
    [InlineData("2024-12-28|2025-01-04")]
    public void Names_that_state_an_order_get_it_whatever_the_alphabet_says(string order) =>
        Assert.Equal(order.Split('|'), CategoryOrder.Infer(order.Split('|').OrderDescending(StringComparer.Ordinal)));

    [Theory]
    [InlineData("alpha|delta")]
    [InlineData("moderate|medium")]
    [InlineData("2024-12-28|none")]
    public void Other_names_get_none(string names) => Assert.Null(CategoryOrder.Infer(names.Split('|')));
}
