using Flusion.Models.Pretrained;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

public class WeekdayFactorsTests
{
    [Fact]
    public void An_exact_pattern_is_found_and_taken_out_even_while_the_series_grows()
    {
        float[] pattern = [1.4f, 1.2f, 1.1f, 1, 1, 0.7f, 0.6f];
        float[] days = [.. Enumerable.Range(0, 42).Select(day => 500 * MathF.Pow(1.02f, day) * pattern[day % 7])];
        var weekdays = new WeekdayFactors();

        var adjusted = weekdays.Adjust(days, isCount: true).ToArray();

        Assert.All(Enumerable.Range(1, 14), ahead =>
            Assert.Equal(pattern[(ahead - 1) % 7], weekdays.After(ahead), 0.02)
        );
        Assert.All(adjusted.Index(), day => Assert.Equal(1, day.Item / (500 * Math.Pow(1.02, day.Index)), 0.02));
    }

    [Fact]
    public void One_report_a_week_is_a_steady_level()
    {
        float[] days = [.. Enumerable.Range(0, 40).Select(day => day % 7 == 2 ? 350f : 0)];
        var weekdays = new WeekdayFactors();

        Assert.All(weekdays.Adjust(days, isCount: true).ToArray(), level => Assert.Equal(50, level, 0.01));
        Assert.Equal(7, weekdays.After(5), 0.01);
    }

    [Fact]
    public void Chance_alone_gives_far_less_of_a_pattern_than_the_weekdays_means_have()
    {
        var random = new Random(1);
        var weekdays = new WeekdayFactors();
        var departures = Enumerable
            .Range(0, 100)
            .Select(_ =>
            {
                weekdays.Adjust([.. Enumerable.Range(0, 84).Select(_ => Poisson.Sample(random, 4))], isCount: true);
                return Math.Abs(weekdays.After(1) - 1);
            });

        // The mean of eight such counts is off by 14% on average.
        Assert.InRange(departures.Average(), 0, 0.05);
    }
}
