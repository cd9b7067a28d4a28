namespace Flusion.Reports.Tests;

public class ForecastJsonTests
{
    private static readonly QuantilePrediction Quartiles = new(new QuantileLevelSet(0.25, 0.5, 0.75), [1, 2, 3]);

    [Fact]
    public void A_level_that_a_model_lacks_is_empty_and_never_made_up() =>
        Assert.Equal("[[0,0,1,7,[null,null,null,null,1,2,3,null,null,null,null]]]", RowsOf(Pages.Forecast(Quartiles)));

    [Fact]
    public void Samples_are_drawn_as_their_quantiles()
    {
        var samples = new SamplePrediction(
            [.. Enumerable.Range(0, 201).Select(i => i.Text())],
            [.. Enumerable.Range(0, 201).Select(i => 200.0 - i)]
        );

        Assert.Equal("[[0,0,1,7,[2,5,10,20,50,100,150,180,190,195,198]]]", RowsOf(Pages.Forecast(samples)));
    }

    [Fact]
    public void Quantiles_are_preferred_to_a_point_for_the_same_task() =>
        Assert.Equal(
            RowsOf(Pages.Forecast(Quartiles)),
            RowsOf(Pages.Forecast(new PointPrediction(9)), Pages.Forecast(Quartiles))
        );

    [Fact]
    public void Probabilities_are_matched_by_name_whatever_their_order() =>
        Assert.Equal(
            "[[0,0,0,0,[0.1,0.9]],[0,0,1,7,[0.3,0.7]]]",
            RowsOf(
                Pages.Forecast(new CategoryPrediction(["a", "b"], [0.1, 0.9]), horizon: 0),
                Pages.Forecast(new CategoryPrediction(["b", "a"], [0.7, 0.3]))
            )
        );

    private static string RowsOf(params Forecast[] forecasts) =>
        Pages.Write(Pages.Collection(forecasts)).Place("06")["forecasts"].ToJsonString();
}
