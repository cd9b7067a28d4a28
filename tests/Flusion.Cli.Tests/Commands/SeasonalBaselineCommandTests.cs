using System.Globalization;

namespace Flusion.Cli.Tests;

public sealed class SeasonalBaselineCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_forecasts_all_seven_targets_and_beats_even_odds_on_a_regular_series()
    {
        var (history, thresholds) = (
            History(currentSeason: 1),
            folder.Write("thresholds.csv", ",2012/2013,2013/2014,2014/2015,2015/2016,2016/2017\nNational,2,2,2,2,2\n")
        );
        Tool.Succeed(
            "seasonal-baseline",
            history,
            "--thresholds",
            thresholds,
            "--from",
            "2016_50",
            "--to",
            "2016_51",
            "--out",
            folder.PathTo("hub")
        );
        var scores = Tool.ParseCsv(
            Tool.Succeed(
                "score",
                folder.PathTo("hub"),
                "--truth",
                history,
                "--thresholds",
                thresholds,
                "--by",
                "target",
                "--format",
                "csv"
            ).Out
        );
        Assert.Equal(7, scores.Count);
        Assert.All(scores, row => Assert.InRange(double.Parse(row["skill"], CultureInfo.InvariantCulture), 1, 25));
    }

    [Fact]
    public void The_rounds_own_season_changes_no_byte()
    {
        Assert.Equal(ForecastWith(currentSeason: 1), ForecastWith(currentSeason: 3));

        string ForecastWith(double currentSeason)
        {
            Tool.Succeed(
                "seasonal-baseline",
                History(currentSeason),
                "--from",
                "2017_02",
                "--to",
                "2017_02",
                "--name",
                "a-b",
                "--out",
                folder.Root
            );
            return File.ReadAllText(folder.PathTo("component-models/a-b/EW02-2017-a-b.csv"));
        }
    }

    [Fact]
    public void Too_short_a_history_is_refused() =>
        Assert.Contains(
            "needs 3 past seasons and has 2",
            Tool.Run(
                "seasonal-baseline",
                History(1),
                "--exclude-seasons",
                "2012/13,2013/14",
                "--from",
                "2016_50",
                "--to",
                "2016_50",
                "--out",
                folder.Root
            ).Error
        );

    private string History(double currentSeason) =>
        folder.Write(
            "history.csv",
            "date,location,value\n"
                + string.Concat(
                    from year in Enumerable.Range(2012, 5)
                    from week in Enumerable.Range(1, 52)
                    let value = (1 + (3 * Math.Exp(-Math.Pow((week - 26) / 6.0, 2))))
                        * (year == 2016 ? currentSeason : 0.95 + (0.1 * (year % 2)))
                    select $"{EpiCalendar.Mmwr.WeekEnd(new Season(year), week).Iso()},US,{value.Text("F4")}\n"
                )
        );
}
