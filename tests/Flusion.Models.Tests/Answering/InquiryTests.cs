using static Flusion.Models.Tests.MadeForecast;

namespace Flusion.Models.Tests;

public sealed class InquiryTests
{
    private static readonly LocationCode North = new("North");
    private static readonly LocationCode South = new("South");
    private static readonly LocationCode Total = new("Total");

    [Fact]
    public void Totals_and_chances_are_plain_counts_of_the_draws()
    {
        var answered = TwoSeries()
            .Ask(
                new()
                {
                    Total = true,
                    Thresholds = ["210"],
                    Samples = 401,
                }
            );

        var paths = answered.Paths.Of(Total).Draws;
        var north = answered.Paths.Of(North).Draws;
        var south = answered.Paths.Of(South).Draws;
        var draws = Enumerable.Range(0, 401).ToList();
        Assert.Equal(draws.Select(draw => north[2][draw] + south[2][draw]), paths[2]);
        var sums = draws.Select(draw => paths.Take(4).Sum(step => step[draw])).Order().ToList();
        Assert.Equal(sums[200], answered.Answers.Series[0].Total.Quantiles.At(0.5));
        Assert.Equal(sums[390], answered.Answers.Series[0].Total.Quantiles.At(0.975));
        Assert.All(answered.Answers.Series[1].Thresholds.Single().Steps, step =>
        {
            var soFar = south.Take(step.StepsAhead);
            Assert.Equal(soFar.Last().Count(value => value > 210) / 401.0, step.Chance);
            Assert.Equal(draws.Count(draw => soFar.Any(values => values[draw] > 210)) / 401.0, step.ChanceSoFar);
        });
    }

    [Fact]
    public void Series_are_ranked_by_their_chance_which_a_sentence_states()
    {
        var made = TwoSeries().With("East", [1], [Around(190, 10 / 0.8416)], facts => facts with { IsWhole = false });

        var series = made.Ask(new() { Thresholds = ["180"] }, steps: 1).Answers.Series;

        Assert.Equal(["South", "East", "North"], series.Select(each => each.Series.Value));
        Assert.Equal("East has an 80% chance of passing 180 by 13 January 2024.", $"{series[1].Sentences[0]}");
        Assert.Equal("North has less than a 1% chance of passing 180 by 13 January 2024.", $"{series[2].Sentences[0]}");
    }

    [Theory]
    [InlineData(300, 300, null)]
    [InlineData(360, 500, "total-does-not-add-up")]
    public void A_tables_own_total_becomes_the_sum_if_its_data_add_up(double reported, double median, string? warning)
    {
        var made = TwoSeries().With("All", [reported, reported], 500, facts => facts with { Parts = [North, South] });

        var answered = made.Ask(new() { Total = true });

        var forecasts = answered.Forecasts.Where(forecast => forecast.Task.Location.Value == "All").ToList();
        Assert.Equal([0, 1, 2, 3], forecasts.Select(forecast => forecast.Task.Horizon));
        Assert.Equal(median, ((QuantilePrediction)forecasts[0].Prediction).At(0.5), 3.0);
        Assert.Null(answered.Answers.AddedTotal);
        Assert.Equal(warning, answered.Answers.Warnings.SingleOrDefault()?.Code);
    }

    [Fact]
    public void Rates_are_averaged_and_never_summed()
    {
        var made = new MadeForecast().With("North", [50], 50, facts => facts with { Measure = Measure.Rate });

        var answers = made.Ask(new() { Total = true }).Answers;

        Assert.Contains("rates and percentages cannot be added up", $"{answers.Warnings.Single()}");
        Assert.Equal(50, answers.Series.Single().Total.Quantiles.At(0.5), 1.0);
        Assert.StartsWith(
            "For North, an average of about 50 is expected over the 4 weeks",
            $"{answers.Series[0].Sentences[0]}"
        );
    }

    [Fact]
    public void The_total_has_the_sum_of_the_limits_and_names_the_series_that_it_lacks()
    {
        static SeriesFacts Beds(SeriesFacts facts) =>
            facts with
            {
                Limits = new Dictionary<string, double> { ["beds"] = 150 },
            };
        var made = new MadeForecast()
            .With("North", [100], 100, Beds)
            .With("South", [200], 200, Beds)
            .With("East", [1], []);

        var answers = made.Ask(new() { Total = true, Thresholds = ["beds"] }).Answers;

        Assert.Equal(300, answers.Series.Single(each => each.Series == Total).Thresholds[0].Steps[0].Limit);
        Assert.Equal("The total leaves out East, for which there is no forecast.", $"{answers.Warnings.Single()}");
    }

    [Theory]
    [InlineData("usual", "needs 3 earlier years with values at this time of year, and there is at most one.")]
    [InlineData("mem", "needs 2 whole earlier seasons with cases, and there")]
    [InlineData("beds", "The column \"beds\" has no limit for North")]
    public void A_threshold_without_a_limit_says_what_it_needs(string threshold, string words)
    {
        var answers = new MadeForecast()
            .With("North", Weeks(80, Winter))
            .Ask(new() { Thresholds = [threshold] })
            .Answers;

        Assert.Empty(answers.Series[0].Thresholds);
        Assert.Contains(words, $"{answers.Warnings.Single()}");
    }

    [Fact]
    public void Mem_gives_five_levels_and_states_the_highest_likely_one()
    {
        var made = new MadeForecast().With("North", Weeks(200, Winter), 1000);

        var answers = made.Ask(new() { Thresholds = ["mem"] }).Answers.Series[0];

        Assert.Equal(
            ["mem_epidemic", "mem_post_epidemic", "mem_medium", "mem_high", "mem_very_high"],
            answers.Thresholds.Select(each => each.Threshold.Name)
        );
        Assert.Equal(["passes-epidemic", "passes-intensity", "sum-ahead"], answers.Sentences.Select(each => each.Code));
        Assert.Contains("more than a 99% chance of being at very high intensity", $"{answers.Sentences[1]}");
    }

    [Fact]
    public void Two_years_are_named_as_too_few_for_the_usual_limit()
    {
        var answers = new MadeForecast()
            .With("North", Weeks(110, Winter))
            .Ask(new() { Thresholds = ["usual"] })
            .Answers;

        Assert.Contains("and there are at most 2.", $"{answers.Warnings.Single()}");
    }

    [Fact]
    public void A_handful_of_samples_does_not_coarsen_the_answers()
    {
        var answered = TwoSeries().Ask(new() { Samples = 5 });

        Assert.Equal(1000, answered.Paths.Of(North).Count);
        Assert.StartsWith("5 draws are too few", $"{answered.Answers.Warnings.Single()}");
    }

    private static MadeForecast TwoSeries() =>
        new MadeForecast().With("North", [100, 100], 100).With("South", [200, 200], 200);
}
