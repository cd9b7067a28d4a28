using CsCheck;
using Flusion.Evaluation;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;
using Flusion.Reports;
using MathNet.Numerics.Distributions;

namespace Flusion.Pipeline.Tests.Tables;

public class TableRunTests
{
    private static readonly DateOnly Start = new(2024, 1, 6);
    private static readonly double[] Sizes = [0, 0, 1, 3, 2.5, 400];
    private static readonly TableRun Run = new(new RunOptions { Threads = 1 });
    private static readonly TableRun Flat = new(new RunOptions { Threads = 1, Models = ["baseline_flat"] });

    [Fact]
    public void A_backtest_of_a_list_is_the_forecast_of_the_list_as_it_was()
    {
        var cases = Cases(weeks: 30, seed: 1);
        var then = Start.AddDays(7 * 20);

        var backtest = Run.Backtest(ListOf(cases), from: then, to: then);
        var forecast = Run.Forecast(ListOf(cases.FindAll(each => each.Report <= then)));

        Assert.Equal(
            forecast.Forecasts.Select(each => each.Task),
            backtest.Models[0].Forecasts.Select(each => each.Task)
        );
        Assert.Equal(ValuesOf(forecast.Forecasts), ValuesOf(backtest.Models[0].Forecasts));
    }

    [Fact]
    public void A_nowcast_restores_the_cases_to_come_with_honest_intervals()
    {
        var table = ListOf(Cases(weeks: 80, seed: 2));
        var nowcasts = Flat.Backtest(table, [.. Enumerable.Range(15, 60)], steps: 1)
            .Models[0]
            .Forecasts.Where(each => each.Task.Horizon == 0);
        var errors = new List<double>();
        var held = 0;
        foreach (var (task, prediction) in nowcasts)
        {
            var quantiles = (QuantilePrediction)prediction;
            var final = table.Series[0].Values[table.Timeline.IndexOf(task.ReferenceDate)];
            errors.Add(Math.Abs(quantiles.At(0.5) - final) / final);
            held += final >= quantiles.At(0.025) && final <= quantiles.At(0.975) ? 1 : 0;
        }

        // As reported, the newest week lacks 70% of its cases.
        Assert.InRange(errors.Average(), 0, 0.25);
        Assert.InRange(held, 54, 60);
    }

    [Fact]
    public void Weeks_whose_cases_are_still_coming_in_are_no_outcome()
    {
        var table = ListOf(Cases(weeks: 30, seed: 3));

        Assert.Equal(table.Timeline.Ends[^3], Flat.TrackRecord(table).Model.Max(score => score.Task.TargetEndDate));
        Assert.False(Flat.TrackRecord(table).Trial.UsesRevisedValues);
    }

    [Fact]
    public void Months_get_their_true_dates_and_their_season()
    {
        var table = Table(
            month => Start.AddMonths(month),
            [.. Enumerable.Range(0, 60).Select(month => month % 12 is 1 ? 400.0 + month : 50 + (month % 5))]
        );

        var forecasts = Run.Forecast(table).Forecasts;

        Assert.Equal(
            ["2029-01-31", "2029-02-28", "2029-03-31", "2029-04-30"],
            forecasts.Select(each => each.Task.TargetEndDate?.Iso())
        );
        Assert.True(Median(forecasts[1]) > 1.5 * Median(forecasts[3]));
    }

    [Fact]
    public void Days_keep_their_weekday_effect()
    {
        double[] values = [.. Enumerable.Range(0, 84).Select(day => (day % 7 == 1 ? 20.0 : 100) + (day % 3))];
        var table = Table(Start.AddDays, values, new TableShape { Period = Period.Day });

        var forecasts = Run.Forecast(table, steps: 7).Forecasts;

        Assert.Equal(DayOfWeek.Sunday, forecasts.MinBy(Median).Task.TargetEndDate?.DayOfWeek);
        Assert.InRange(Median(forecasts[1]), 12, 45);
        Assert.InRange(Median(forecasts[3]), 80, 125);
    }

    [Fact]
    public void A_series_that_ended_long_ago_is_left_out_and_a_late_one_is_not()
    {
        List<string[]> rows =
        [
            ["week", "Now", "Late", "Ended"],
        ];
        rows.AddRange(
            Enumerable
                .Range(0, 20)
                .Select(week =>
                    new[]
                    {
                        Start.AddDays(7 * week).Iso(),
                        $"{50 + (week % 4)}",
                        week < 19 ? $"{70 + (week % 3)}" : "",
                        week < 9 ? $"{90 + (week % 5)}" : "",
                    }
                )
        );

        var forecast = Run.Forecast(Run.Reader(new TableShape()).Read("t", rows));

        Assert.Equal(["Now", "Late"], forecast.Forecasts.Select(each => each.Task.Location.Value).Distinct());
        Assert.Equal(8, forecast.Forecasts.Count);
        Assert.Equal(["late-series", "ended-series"], forecast.Messages.Select(message => message.Code));
        Assert.Equal(new DateOnly(2024, 3, 2), forecast.Messages[1]["date"]);
    }

    [Fact]
    public void A_track_record_replays_the_model_of_the_forecast_and_sees_no_later_value()
    {
        const int Changed = 70;
        double[] values = [.. Enumerable.Range(0, 80).Select(week => Math.Round(200 + (90 * Math.Sin(week / 5.0))))];
        UserTable TableOf(IEnumerable<double> weeks) => Table(week => Start.AddDays(7 * week), [.. weeks]);
        List<TaskScore> Early(TrackRecord record) =>
            [.. record.Model.Where(score => score.Task.TargetEndDate < Start.AddDays(7 * Changed))];

        var early = Early(Run.TrackRecord(TableOf(values)));
        var beforeChange = Early(
            Run.TrackRecord(TableOf(values.Select((value, week) => week < Changed ? value : 3 * value)))
        );
        var first = early[0].Task.ReferenceDate;
        var whole = Run.Backtest(TableOf(values), from: first, to: first).ScoresOf("flusion");

        Assert.Equal(early.Select(score => score.Wis), beforeChange.Select(score => score.Wis));
        Assert.Equal(whole.Select(score => score.Wis), early.Take(4).Select(score => score.Wis));
    }

    [Fact]
    public void A_series_with_a_gap_has_a_track_record()
    {
        double[] values = [.. Enumerable.Range(0, 40).Select(week => week == 5 ? double.NaN : 50 + (week * 7 % 11))];

        var trackRecord = Run.TrackRecord(Table(week => Start.AddDays(7 * week), values));

        // The two newest of the 13 origins have only 1 and 3 later weeks.
        Assert.Equal((11 * 4) + 1 + 3, trackRecord.Counted().Count);
    }

    [Fact]
    public void Any_short_series_gets_finite_ordered_forecasts_in_every_period() =>
        Gen.Select(Gen.Int[0, 5].Select(index => Sizes[index]).Array[2, 12], Gen.Enum<Period>())
            .ForAll(
                (values, period) =>
                {
                    var timeline = new Timeline(period, [new DateOnly(2024, 1, 31)]);
                    var table = Table(timeline.EndOf, values, new TableShape { Period = period });
                    var forecasts = Run.Forecast(table).Forecasts;

                    Assert.Equal([1, 2, 3, 4], forecasts.Select(each => each.Task.Horizon));
                    Assert.All(forecasts, each => Assert.Equal(each.Prediction.Values.Order(), each.Prediction.Values));
                    Assert.All(ValuesOf(forecasts), value => Assert.InRange(value, 0, 1e7));
                },
                count: 40
            );

    [Fact]
    public void Any_small_list_gets_a_nowcast_of_at_least_what_was_reported() =>
        Gen.Select(Gen.Int[0, 90], Gen.Int[0, 30])
            .Array[6, 40]
            .ForAll(
                rows =>
                {
                    var table = ListOf([
                        .. rows.Select(row => (Start.AddDays(row.Item1), Start.AddDays(row.Item1 + row.Item2))),
                    ]);
                    var forecasts = Run.Forecast(table).Forecasts;

                    Assert.InRange(
                        forecasts.Single(each => each.Task.Horizon == 0).Prediction.Values[0],
                        table.Series[0].Values[^1],
                        100
                    );
                    Assert.All(ValuesOf(forecasts), value => Assert.InRange(value, 0, 1e5));
                },
                count: 20
            );

    private static double Median(Forecast forecast) => ((QuantilePrediction)forecast.Prediction).At(0.5);

    private static List<double> ValuesOf(IEnumerable<Forecast> forecasts) =>
        [.. forecasts.SelectMany(each => each.Prediction.Values)];

    private static UserTable Table(Func<int, DateOnly> dateOf, double[] values, TableShape shape = null)
    {
        var rows = values.Select((value, index) => new[] { dateOf(index).Iso(), value.Text() });
        return Run.Reader(shape ?? new TableShape()).Read("t", rows.Prepend(["date", "cases"]));
    }

    /// <summary>
    /// Of each week's cases, 30% are reported in that week, 50% in the next and 20% in the one after.
    /// </summary>
    private static List<(DateOnly Onset, DateOnly Report)> Cases(int weeks, ulong seed)
    {
        var random = new Seed(seed).CreateRandom();
        var cases = new List<(DateOnly Onset, DateOnly Report)>();
        for (var week = 0; week < weeks; week++)
        {
            for (var left = Poisson.Sample(random, 60 + (40 * Math.Sin(week / 6.0))); left > 0; left--)
            {
                var delay = Categorical.Sample(random, [0.3, 0.5, 0.2]);
                cases.Add((Start.AddDays(7 * week), Start.AddDays(7 * (week + delay))));
            }
        }

        return cases.FindAll(each => each.Report < Start.AddDays(7 * weeks));
    }

    private static UserTable ListOf(List<(DateOnly Onset, DateOnly Report)> cases) =>
        Run.Reader(new TableShape())
            .Read(
                "list",
                cases.Select(each => new[] { each.Onset.Iso(), each.Report.Iso() }).Prepend(["onset", "report"])
            );
}
