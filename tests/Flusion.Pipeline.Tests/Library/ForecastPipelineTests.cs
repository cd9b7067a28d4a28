using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Weekly;
using Microsoft.Data.Analysis;

namespace Flusion.Pipeline.Tests;

public sealed class ForecastPipelineTests : IDisposable
{
    private static readonly DateOnly Date = Make.Date("2024-01-06");

    private readonly SmallProject project = new();

    private PipelineSettings Settings => new() { Config = project.Config };

    public void Dispose() => project.Dispose();

    [Fact]
    public void A_frame_gives_the_bytes_that_the_command_line_gives_from_the_same_file()
    {
        // LoadCsv guesses a date column and turns the place 06 into the number 6.
        var frame = DataFrame.LoadCsv(project.ReleaseOf("2023-12-30"));
        var written = ForecastFrames.Write(
            ForecastPipeline.FromFrame(frame, Settings).Forecast(),
            project.PathTo("library")
        );
        var command = WeeklyRun.Make(
            new RunOptions { Data = project.ReleaseOf("2023-12-30"), Config = project.Config },
            null,
            project.PathTo("command")
        );

        Assert.Equal(File.ReadAllText(command.Paths[0]), File.ReadAllText(Assert.Single(written)));
    }

    [Fact]
    public void Writing_gives_the_submission_first_and_the_report_last()
    {
        var paths = ForecastPipeline.FromFolder(project.Data, Settings).Write(project.PathTo("out"), Date);

        Assert.Equal("2024-01-06-Local-flusion.csv", Path.GetFileName(paths[0]));
        Assert.Contains("Local-flusion", WrittenReport.Read(paths[^1]).Models);
    }

    [Fact]
    public void A_forecast_has_typed_columns()
    {
        var forecast = ForecastPipeline.FromFolder(project.Data, Settings).Forecast(Date, "baseline_flat");
        var last = forecast.Rows[forecast.Rows.Count - 1];

        Assert.Equal(
            [
                "Local-baseline_flat",
                new DateTime(2024, 1, 6),
                "wk inc cases",
                3,
                new DateTime(2024, 1, 27),
                "48",
                "quantile",
                "0.99",
            ],
            last.Take(8)
        );
        Assert.IsType<DoubleDataFrameColumn>(forecast["value"]);
    }

    [Fact]
    public void An_own_model_can_be_a_member_and_sees_nothing_past_the_cut_off()
    {
        var config = project.Write(
            "own.yaml",
            "extends: pipeline.yaml\nmodels:\n  flusion: {members: [newest_day, zero], weights: {newest_day: 1, "
                + "zero: 3}}"
        );
        var own = new Dictionary<string, IForecaster>
        {
            ["newest_day"] = new Constant(series => 4 * series.LastObservedDate.Value.Day),
            ["zero"] = new Constant(_ => 0),
        };
        var replay = ForecastPipeline
            .FromFolder(project.Data, new() { Config = config, Models = own })
            .Backtest(Date, Date.AddDays(7));

        Assert.Equal([30.0, 6.0], replay["value"].Cast<double>().Distinct());
    }

    [Fact]
    public void A_skipped_round_is_a_warning_and_a_lone_one_an_error()
    {
        var warnings = new List<string>();
        var pipeline = ForecastPipeline.FromFolder(project.Data, Settings with { OnWarning = warnings.Add });

        Assert.Single(
            pipeline
                .Backtest(Make.Date("2023-11-04"), Make.Date("2023-11-11"), "arx")["reference_date"]
                .Cast<DateTime>()
                .Distinct()
        );
        Assert.StartsWith("Skipped 2023-11-04. No release", Assert.Single(warnings));
        Assert.Throws<InputException>(() => pipeline.Forecast(Make.Date("2023-11-04")));
    }

    [Fact]
    public void A_bad_cell_and_an_unknown_signal_are_named()
    {
        var frame = new DataFrame(
            new StringDataFrameColumn("date", ["2023-12-30"]),
            new StringDataFrameColumn("location", ["CA"]),
            new StringDataFrameColumn("value", ["many"])
        );

        Assert.Contains(
            "the data frame \"cases\", line 2: \"many\"",
            Assert.Throws<InputException>(() => ForecastPipeline.FromFrame(frame, Settings)).Problem
        );
        Assert.Contains(
            "\"cases\"",
            Assert
                .Throws<InputException>(() =>
                    ForecastPipeline.FromFrames(new Dictionary<string, DataFrame> { ["case"] = frame }, Settings)
                )
                .WayOut
        );
    }

    [Fact]
    public void A_table_of_places_gives_the_populations()
    {
        var places = new DataFrame(
            new StringDataFrameColumn("location", ["06", "36", "48"]),
            new Int32DataFrameColumn("population", [100, 200, 300])
        );
        var snapshot = ForecastPipeline.FromFrame(DataFrame.LoadCsv(project.Truth), Settings, places).SnapshotAt();

        Assert.Equal(200, snapshot.Geography[new LocationCode("36")].Population);
    }

    private sealed class Constant(Func<TimeSeries, double> valueOf) : IForecaster
    {
        public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context) =>
            new([
                .. from place in request.Locations
                from horizon in request.Horizons
                let value = valueOf(snapshot.Signals[request.Signal].Series[place])
                select new Forecast(
                    request.TaskFor(snapshot.Round, place, horizon),
                    new QuantilePrediction(request.Levels, [.. request.Levels.Select(_ => value)])
                ),
            ]);
    }
}
