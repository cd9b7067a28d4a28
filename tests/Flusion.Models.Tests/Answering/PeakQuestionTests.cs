using static Flusion.Models.Tests.MadeForecast;

namespace Flusion.Models.Tests;

public sealed class PeakQuestionTests
{
    private static readonly DateOnly Newest = MadeForecast.Round.Cutoff;

    [Fact]
    public void A_seasons_peak_is_that_of_the_paths_whatever_the_steps()
    {
        var answered = Made(200, Winter).Ask(new() { Peak = true, Samples = 201 }, steps: 1);

        var peak = answered.Answers.Series[0].Peak!;
        var paths = answered.Paths.Of(new("North"));
        var highest = Enumerable
            .Range(0, 201)
            .Select(path => paths.Dates.Where(date => date <= peak.To).Max(date => paths[date]![path]));
        Assert.Equal(PeakKind.Season, peak.Kind);
        Assert.InRange(peak.To, Make.Date("2024-07-01"), Make.Date("2024-08-31"));
        Assert.Equal(Make.Date("2024-02-03"), peak.Estimate!.Date);
        Assert.Equal(highest.Order().ElementAt(100), peak.Estimate.Height.At(0.5));
        Assert.Single(answered.Forecasts);
        Assert.StartsWith(
            "For North, this season is expected to peak around 3 February 2024",
            $"{answered.Answers.Series[0].Sentences[0]}"
        );
    }

    [Fact]
    public void A_southern_season_is_not_cut_in_its_winter()
    {
        var peak = PeakOf(Made(200, date => Winter(date.AddDays(-150))));

        Assert.InRange(peak.From, Make.Date("2023-12-01"), Make.Date("2024-01-13"));
        Assert.InRange(peak.Estimate!.Date, Make.Date("2024-06-22"), Make.Date("2024-07-13"));
    }

    [Fact]
    public void The_present_wave_leaves_out_a_higher_one_before_it()
    {
        static double Waves(DateOnly date) => Math.Round((900 * Bump(date, -25)) + (200 * Bump(date, -3)));

        var answers = Made(40, Waves).Ask(new() { Peak = true }).Answers.Series[0];

        Assert.Equal(
            "For North, there is more than a 99% chance that the present wave has already peaked, "
                + "around 16 December 2023 at 200.",
            $"{answers.Sentences[0]}"
        );
    }

    [Fact]
    public void No_peak_is_in_sight_while_a_series_grows()
    {
        var peak = PeakOf(Made(200, date => Math.Round(500 * Math.Exp((date.DayNumber - Newest.DayNumber) / 200.0))));

        Assert.Equal((PeakKind.StillRising, null), (peak.Kind, peak.Estimate));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    public void Noise_around_a_level_has_no_peak(double level)
    {
        var made = new MadeForecast().With(
            "North",
            [.. Noise(300, 1).Select(shock => Math.Round(level + (shock * level / 10)))],
            Enumerable.Repeat(Around(level, level / 10), 52)
        );

        Assert.Equal("peak-no-wave", made.Ask(new() { Peak = true }).Answers.Series[0].Sentences[0].Code);
    }

    [Fact]
    public void A_season_that_outlasts_the_forecast_is_said_to()
    {
        var answers = new MadeForecast().With("North", Weeks(200, Winter)).Ask(new() { Peak = true }).Answers;

        Assert.NotEqual(PeakKind.Season, answers.Series[0].Peak!.Kind);
        Assert.Contains("ends after the forecast does", $"{answers.Warnings.Single()}");
    }

    private static double Bump(DateOnly date, int weeksFromNewest) =>
        Math.Exp(-Math.Pow((((date.DayNumber - Newest.DayNumber) / 7.0) - weeksFromNewest) / 4, 2));

    private static PeakAnswer PeakOf(MadeForecast made) => made.Ask(new() { Peak = true }).Answers.Series[0].Peak!;

    private static MadeForecast Made(int weeks, Func<DateOnly, double> curve)
    {
        var ahead = Enumerable.Range(0, 52).Select(horizon => curve(MadeForecast.Round.EndDate(horizon)));
        return new MadeForecast().With("North", Weeks(weeks, curve), ahead.Select(value => Around(value, value / 30)));
    }
}
