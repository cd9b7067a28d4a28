using static Flusion.Reports.Tests.SampleTable;

namespace Flusion.Reports.Tests;

public class RunComparisonTests
{
    [Fact]
    public void It_tells_what_moved_most_what_was_revised_and_how_the_last_forecast_did()
    {
        var passage = Of(Asked()).Passage;

        // Cedar's newest value is in doubt, so it checks no forecast.
        Assert.Equal(
            [
                "Since last week",
                "The forecast for Ash in the week ending 1 February has risen from 100 to 150. "
                    + "The forecast that moved most is that for Birch in the week ending 1 February, from 100 to 50. "
                    + "The chance that moved most is that of Ash passing the threshold (limit of 120), "
                    + "from 20% to 90%. "
                    + "The expected peak that moved most is that of Ash, from 25 January 2025 to 8 February 2025.",
                "One value was revised, that of Birch in the week ending 11 January 2025: from 80 to 100.",
                "3 forecasts from one earlier date can now be checked. "
                    + "The 95% ranges held the outcome 100% of the time, and the 50% ranges 100%.",
            ],
            passage.Lines.Prepend(passage.Heading).Select(line => line.ToString())
        );
    }

    [Fact]
    public void An_older_forecast_is_not_called_last_weeks_and_a_value_that_is_still_coming_in_is_no_outcome()
    {
        var earlier = Enumerable.Range(1, 2).Select(step => Forecast("Cases", Period.Month, -2, step, Around(100)));

        var passage = Of(Months() with { Earlier = new EarlierRuns([.. earlier]) }).Passage;

        Assert.Equal("Since the last forecast", passage.Heading.ToString());
        Assert.Equal("That forecast was made from data up to October 2024.", passage.Lines[0].ToString());
        Assert.StartsWith("One forecast from one earlier date", passage.Lines[1].ToString(), StringComparison.Ordinal);
    }

    private static RunComparison Of(ForecastReport report) => new(report, Outlook.Of(report.Main, report.Models[0]));
}
