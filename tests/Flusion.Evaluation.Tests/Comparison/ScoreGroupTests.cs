using CsCheck;
using Flusion.Evaluation.Tests.Scores;

namespace Flusion.Evaluation.Tests.Comparison;

public class ScoreGroupTests
{
    [Fact]
    public void Models_are_compared_on_shared_tasks_with_their_counts_shown()
    {
        var models = ScoreGroup.Summarise([.. Given.Wis("A", 2), .. Given.Wis("B", 1, 5, 9, 13)], "B");
        Assert.Equal(
            [("B", 4, 1, 7), ("A", 1, 0.25, 2)],
            models.Select(model => (model.ModelId, model.Count, model.Submitted, model.Mean(Metric.Wis)))
        );
        Assert.Equal(2, models[1].Relative(Metric.Wis), 1e-12);
    }

    [Fact]
    public void Skill_is_computed_afresh_in_each_group_and_needs_the_baseline_there()
    {
        var groups = ScoreGroup.Of([.. Given.Wis("A", 2, 3, 4), .. Given.Wis("B", 1, 6)], "B", Grouping.Horizon);
        Assert.Equal(
            [2, 0.5, double.NaN],
            groups.Select(group => Math.Round(group.Find("A").Relative(Metric.Wis), 12))
        );
    }

    [Fact]
    public void Groups_are_ordered_by_value_and_not_as_text() =>
        Assert.Equal(
            Enumerable.Range(0, 12),
            ScoreGroup
                .Of(Given.Wis("A", new double[12]).Reverse(), null, Grouping.Horizon)
                .Select(group => (int)group.Key[0])
        );

    [Fact]
    public void Coverage_equals_counting_forecast_by_forecast() =>
        Gen.Select(Given.AnyQuantiles, Given.AnyObserved)
            .Array[1, 12]
            .ForAll(
                cases =>
                {
                    var model = new ModelForecasts(
                        "A",
                        [.. cases.Select((each, horizon) => new Forecast(Given.Task(horizon), each.Item1))]
                    );
                    var summary = ScoreGroup.Summarise(
                        new Scorer()
                            .Score(model, Given.Observed([.. cases.Select(each => new Outcome(each.Item2))]))
                            .Scores
                    )[0];
                    Assert.Equal(
                        cases.Average(each =>
                            each.Item1.At(0.05) <= each.Item2 && each.Item2 <= each.Item1.At(0.95) ? 1 : 0
                        ),
                        summary.Coverage(0.9)
                    );
                    Assert.Equal(
                        cases.Average(each => each.Item2 <= each.Item1.At(0.3) ? 1 : 0),
                        summary.QuantileCoverage(0.3)
                    );
                    Assert.Equal(double.NaN, summary.Coverage(0.99));
                },
                count: 30
            );
}
