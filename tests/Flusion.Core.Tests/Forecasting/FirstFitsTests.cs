namespace Flusion.Core.Tests.Forecasting;

public class FirstFitsTests
{
    [Fact]
    public void Only_later_rounds_get_the_first_fit()
    {
        var fits = new FirstFits(Make.WeeklyRound("2024-01-13").Cutoff);
        string FitIn(string date) => fits.Get(Make.WeeklyRound(date), "trees", () => date);

        Assert.Equal("2024-01-13", FitIn("2024-01-13"));
        Assert.Equal("2024-01-13", FitIn("2024-01-20"));
        Assert.Equal("2024-01-06", FitIn("2024-01-06"));
    }

    [Fact]
    public void What_the_first_round_did_not_fit_is_fitted_in_each_round()
    {
        var fits = new FirstFits(Make.WeeklyRound("2024-01-13").Cutoff);
        string FitIn(string date) => fits.Get(Make.WeeklyRound(date), "trees", () => date);

        Assert.Equal("2024-02-03", FitIn("2024-02-03"));
        Assert.Equal("2024-01-20", FitIn("2024-01-20"));
    }
}
