using static Flusion.Reports.Tests.SampleTable;

namespace Flusion.Reports.Tests;

public class StepErrorsTests
{
    [Theory]
    [InlineData(null, 5.0, 6.0, 9.0)]
    [InlineData(1, 11.0, 10.0, 12.0)]
    [InlineData(3, 5.0, 7.0, 10.0, 12.0)]
    [InlineData(3, 5.0, 7.0, 12.0, 9.0, 12.0)]
    [InlineData(5, 5.0, 11.0, 5.0, 6.0, 12.0)]
    public void One_noisy_step_neither_starts_nor_ends_the_steps_that_are_no_better(int? first, params double[] errors)
    {
        var steps = errors.Select((error, index) => new StepErrors(index + 1, 9, 9, error, FlatLine: 20, Usual: 10));

        Assert.Equal(first, StepErrors.FirstNoBetterThanUsual(steps, leastGain: 0.03));
    }

    [Fact]
    public void The_verdict_names_the_step_from_which_earlier_years_did_as_well()
    {
        // The outcomes are 100 and the earlier years 110, so the usual is off by 10 and the model by 4 for each step.
        var target = Target(Period.Week, Series("A", Period.Week, [.. Enumerable.Repeat(110.0, 160)]));
        var model = Enumerable
            .Range(1, 4)
            .SelectMany(step => Scores("A", 6, Around(100 + (4 * step), 0)).Where(score => score.Task.Horizon == step));

        var record = new TrackRecord(target, [.. model])
        {
            Trial = new Trial("flusion", Scores("A", 6, Around(150, 0))),
        };

        Assert.Equal([4, 8, 12, 16], record.ByStep().Select(step => Math.Round(step.Model, 9)));
        Assert.All(record.ByStep(), step => Assert.Equal(10, step.Usual, 9));
        Assert.Equal(
            "From 3 weeks ahead on, it did no better than the usual for the time of year.",
            record.Findings()[1].ToString()
        );
    }
}
