using Flusion.Models.Ensembles;

namespace Flusion.Models.Tests.Ensembles;

public class SamplePoolTests
{
    [Fact]
    public void Equal_members_are_concatenated_and_each_path_stays_whole()
    {
        var pooled = new Combiner(CombineMethod.LinearPool).Combine([
            Paths("a", 100, 3, [0, 1]),
            Paths("b", 200, 3, [0, 1]),
        ]);

        Assert.Equal([100, 101, 102, 200, 201, 202], pooled[0].Prediction.Values.Order());
        Assert.Equal(pooled[0].Prediction.Values.Select(value => value + 1000), pooled[1].Prediction.Values);
        Assert.Equal(IdsOf(pooled[0]), IdsOf(pooled[1]));
    }

    [Theory]
    [InlineData(null, 4, 12)]
    [InlineData(8, 2, 6)]
    [InlineData(100, 25, 75)]
    public void Weights_decide_how_many_paths_each_member_gives(int? count, int fromFirst, int fromSecond)
    {
        var combiner = new Combiner(CombineMethod.Median)
        {
            SampleCount = count,
            WeightOf = (model, _) => model == "a" ? 0.1 : 0.3,
        };

        var values = combiner.Combine([Paths("a", 100, 12, [0]), Paths("b", 200, 12, [0])])[0].Prediction.Values;

        Assert.Equal(
            (fromFirst, fromSecond),
            (values.Count(value => value < 200), values.Count(value => value >= 200))
        );
    }

    [Fact]
    public void All_paths_cover_the_same_horizons_when_members_differ()
    {
        var pooled = new Combiner(CombineMethod.LinearPool).Combine([
            Paths("extra", 100, 1, [-1, 0, 1, 2]),
            Paths("usual", 200, 1, [0, 1, 2]),
            Paths("short", 300, 1, [0]),
        ]);

        Assert.Equal([0, 1, 2], pooled.Select(forecast => forecast.Task.Horizon.Value));
        Assert.Equal([100, 200], pooled[0].Prediction.Values.ToArray());
    }

    [Fact]
    public void No_id_is_used_in_two_places_and_the_order_of_members_does_not_matter()
    {
        ModelForecasts[] members =
        [
            Paths("a", 100, 9, [0]),
            Paths("b", 200, 9, [0]),
            Paths("c", 300, 9, [0], place: "B"),
        ];
        var combiner = new Combiner(CombineMethod.LinearPool) { SampleCount = 5 };

        var pooled = combiner.Combine(members);

        Assert.Equal(10, pooled.SelectMany(IdsOf).Distinct().Count());
        Assert.Equal(
            pooled.SelectMany(each => each.Prediction.Values),
            combiner.Combine(Enumerable.Reverse(members)).SelectMany(each => each.Prediction.Values)
        );
    }

    private static string[] IdsOf(Forecast forecast) => [.. ((SamplePrediction)forecast.Prediction).Ids];

    // Path i holds first + i + 1000 × horizon. Odd horizons list their paths backwards.
    private static ModelForecasts Paths(string id, int first, int count, int[] horizons, string place = "A") =>
        new(
            id,
            [
                .. from horizon in horizons
                let order = Enumerable.Range(0, count).OrderBy(path => horizon % 2 == 0 ? path : -path)
                select new Forecast(
                    new(Make.Date("2024-01-06"), "target", new(place), horizon, null),
                    new SamplePrediction(
                        [.. order.Select(path => $"s{path}")],
                        [.. order.Select(path => first + path + (1000.0 * horizon))]
                    )
                ),
            ]
        );
}
