using Flusion.Models.Ensembles;

namespace Flusion.Models.Tests.Ensembles;

public class CombinerTests
{
    private static readonly QuantileLevelSet Quartiles = new(0.25, 0.5, 0.75);

    [Theory]
    [InlineData("Mean", new[] { 4.0, 6, 11 })]
    [InlineData("Median", new[] { 2.0, 4, 6 })]
    public void Quantiles_are_combined_level_by_level(string method, double[] expected) =>
        Assert.Equal(
            expected,
            new Combiner(Enum.Parse<CombineMethod>(method))
                .Combine([Quantiles(1, 2, 3), Quantiles(9, 12, 24), Quantiles(2, 4, 6)])
                .Values
        );

    [Fact]
    public void Weights_are_renormalised_among_the_members_that_have_a_task()
    {
        var weights = new Dictionary<string, double>
        {
            ["a"] = 1,
            ["b"] = 3,
            ["c"] = 4,
            ["unweighted"] = 0,
        };
        var combiner = new Combiner(CombineMethod.Mean) { WeightOf = (model, _) => weights[model] };

        var combined = combiner.Combine([
            Model("c", (0, 8)),
            Model("a", (1, 8), (0, 8)),
            Model("b", (0, 16), (1, 16)),
            Model("unweighted", (2, 1)),
        ]);

        Assert.Equal(
            [(0, 11.0), (1, 14.0)],
            combined.Select(forecast => (forecast.Task.Horizon.Value, forecast.Prediction.Values[0]))
        );
    }

    [Fact]
    public void A_task_with_too_few_members_is_left_out()
    {
        var combined = (new Combiner(CombineMethod.Median) { MinMembers = 2 }).Combine([
            Model("a", (0, 1), (1, 1)),
            Model("b", (1, 3)),
        ]);

        Assert.Equal(1, Assert.Single(combined).Task.Horizon);
    }

    [Fact]
    public void Levels_that_only_some_members_state_do_not_cross()
    {
        var combined = new Combiner(CombineMethod.Mean).Combine([
            Quantiles(1, 2, 3),
            new QuantilePrediction(new(0.5), [10]),
        ]);

        Assert.Equal([1, 3, 6], combined.Values.ToArray());
    }

    [Fact]
    public void Categories_are_matched_by_name_and_a_missing_one_has_no_probability()
    {
        var combined = (CategoryPrediction)
            new Combiner(CombineMethod.LinearPool).Combine([
                new CategoryPrediction(["down", "flat", "up"], [0.5, 0.25, 0.25]),
                new CategoryPrediction(["up", "down"], [0.75, 0.25]),
            ]);

        Assert.Equal([("down", 0.375), ("flat", 0.125), ("up", 0.5)], combined.Categories.Zip(combined.Values));
    }

    [Theory]
    [InlineData(0.8)]
    [InlineData(1)]
    public void A_median_of_probabilities_sums_to_one(double peak)
    {
        var rest = (1 - peak) / 2;
        var combined = new Combiner(CombineMethod.Median).Combine([
            Pmf(peak, rest, rest),
            Pmf(rest, peak, rest),
            Pmf(rest, rest, peak),
        ]);

        Assert.All(combined.Values, probability => Assert.Equal(1 / 3.0, probability, 1e-15));
    }

    [Fact]
    public void A_cdf_keeps_the_thresholds_that_all_members_state()
    {
        var combined = (CategoryPrediction)
            new Combiner(CombineMethod.Mean).Combine([
                new CategoryPrediction(["5", "10", "20"], [0, 0.25, 0.5], cumulative: true),
                new CategoryPrediction(["5", "20"], [1, 1], cumulative: true),
            ]);

        Assert.Equal([("5", 0.5), ("20", 0.75)], combined.Categories.Zip(combined.Values));
        Assert.Equal(OutputType.Cdf, combined.Type);
    }

    private static QuantilePrediction Quantiles(params double[] values) => new(Quartiles, [.. values]);

    private static CategoryPrediction Pmf(params double[] probabilities) => new(["a", "b", "c"], [.. probabilities]);

    private static ModelForecasts Model(string id, params (int Horizon, double Value)[] points) =>
        new(
            id,
            [
                .. points.Select(point => new Forecast(
                    new(Make.Date("2024-01-06"), "target", new("A"), point.Horizon, null),
                    new PointPrediction(point.Value)
                )),
            ]
        );
}
