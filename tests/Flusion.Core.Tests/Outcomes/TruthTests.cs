namespace Flusion.Core.Tests.Outcomes;

public class TruthTests
{
    private static readonly LocationCode Place = new("A");
    private static readonly DateOnly Week = Make.Date("2024-01-13");
    private static readonly ForecastTask Weekly = new(Week.AddDays(-7), "cases", Place, 1, Week);
    private static readonly ForecastTask Seasonal = Weekly with { Horizon = null, TargetEndDate = null };

    [Fact]
    public void The_most_specific_observation_wins()
    {
        var truth = Of(
            (new(Place, Week), 1),
            (new(Place, Week, "cases") { Horizon = 1 }, 3),
            (new(Place, Week, "cases"), 2)
        );
        Assert.Equal(
            [3, 2, 1],
            new[] { Weekly, Weekly with { Horizon = 0 }, Weekly with { Target = "deaths" } }.Select(truth.ValueOf)
        );
    }

    [Fact]
    public void Weekly_and_seasonal_observations_never_answer_each_other()
    {
        Assert.Null(Of((new(Place, Week), 1)).Find(Seasonal));
        Assert.Null(Of((new(Place), 1)).Find(Weekly));
    }

    [Fact]
    public void A_seasons_observation_answers_only_its_own_rounds()
    {
        var truth = Of((new(Place) { Season = new Season(2023) }, 5));
        Assert.Equal(
            [5, double.NaN],
            new[] { Seasonal, Seasonal with { ReferenceDate = Week.AddYears(1) } }.Select(truth.ValueOf)
        );
    }

    [Fact]
    public void Further_ids_that_the_truth_lacks_such_as_a_scenario_are_ignored()
    {
        var truth = Of(
            (new(Place, Week) { OtherIds = new([new("age", "old")]) }, 7),
            (new(Place, Week) { OtherIds = new([new("age", "young")]) }, 8)
        );
        Assert.Equal(8, truth.ValueOf(Weekly with { OtherIds = new([new("scenario", "B"), new("age", "young")]) }));
    }

    private static Truth Of(params (TruthKey Key, double Value)[] rows) =>
        new(rows.Select(row => KeyValuePair.Create(row.Key, new Outcome(row.Value))));
}
