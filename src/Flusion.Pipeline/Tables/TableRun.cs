using Flusion.IO.UserTables;
using Flusion.Models.Boosting;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Reports;

namespace Flusion.Pipeline.Tables;

/// <summary>
/// The forecast of a user's own table, and its backtest. It reads the table through <see cref="Reader"/>, from a file
/// or from memory, and writes no files.
/// </summary>
internal sealed class TableRun
{
    public const int UsualSteps = 4;

    // Forecasts from fewer periods than this say little about the model.
    private const int FewestPeriodsKnown = 4;
    private const int MostTrackedSeries = 24;
    private const int MostTrackedOrigins = 13;

    // The member that needs no fitting.
    private const string QuickMember = "pretrained";

    private readonly RunOptions options;
    private readonly PipelineConfiguration configuration;
    private readonly Workers workers;

    /// <summary>Checks the configuration and the names of the models.</summary>
    public TableRun(RunOptions options)
    {
        this.options = options;
        workers = new Workers(options.Threads, options.Cancellation);
        configuration = PipelineConfiguration.Load(options.Config ?? Presets.Default, options.Overrides);
        Models = configuration.Choose(options.Models);
    }

    /// <summary>The models that were asked for. A forecast is that of the first.</summary>
    public IReadOnlyList<string> Models { get; }

    /// <summary>A reader with this shape, and with that of the configuration where it says nothing.</summary>
    public UserTableReader Reader(TableShape shape) =>
        new(shape.Over(configuration.Options.Table), options.Text.Over(configuration.Options.Data.Text))
        {
            Today = DateOnly.FromDateTime(options.Clock.GetLocalNow().DateTime),
        };

    public TableForecast Forecast(UserTable table, int steps = UsualSteps)
    {
        RequireSteps(table.Timeline, steps);
        var forecaster = new TableForecaster(table, configuration, workers);
        var round = forecaster.Data.RoundAfter(forecaster.Data.Newest);
        var forecast = forecaster.Forecast(
            forecaster.Data.SnapshotAt(round),
            Models[0],
            steps,
            forecaster.ContextOf(round)
        );
        if (forecast.Forecasts.Count == 0)
        {
            var reasons = string.Join(' ', forecast.Warnings.Take(3));
            throw new InputException(
                $"{Models[0]} can forecast no series of {table.Name}. {reasons}".TrimEnd(),
                "Add earlier data, or choose another model with --model."
            );
        }

        WarnIfTreesCannotRun(forecast);
        return forecast;
    }

    /// <summary>Forecasts every series after each period in a range, with the models and the flat line.</summary>
    /// <param name="table">The table.</param>
    /// <param name="from">The first period to forecast from ends on or after this day; a year back if null.</param>
    /// <param name="to">The last ends on or before this day.</param>
    /// <param name="steps">How many periods ahead.</param>
    public TableBacktest Backtest(UserTable table, DateOnly? from, DateOnly? to, int steps = UsualSteps)
    {
        var timeline = table.Timeline;
        var last = Math.Min(timeline.Count - 2, to is { } day ? timeline.IndexOf(day.AddDays(1)) - 1 : int.MaxValue);
        var usualFirst = Math.Max(FewestPeriodsKnown - 1, last + 1 - (2 * HalfYear(timeline)));
        var first = from is { } start ? timeline.IndexOf(start) : usualFirst;
        if (first > last)
        {
            throw new InputException(
                $"There is no {timeline.Noun} to forecast from: "
                    + $"the table's {Wording.Count(timeline.Count, timeline.Noun)} "
                    + $"end on {timeline.Ends[0].Iso()} to {timeline.Ends[^1].Iso()}.",
                $"Give --from and --to within them, with at least one {timeline.Noun} left to compare with."
            );
        }

        return Backtest(table, [.. Enumerable.Range(first, last - first + 1)], steps);
    }

    /// <summary>Forecasts every series after these periods, with the models and the flat line.</summary>
    public TableBacktest Backtest(UserTable table, IReadOnlyList<int> origins, int steps = UsualSteps)
    {
        RequireSteps(table.Timeline, steps);
        var forecaster = new TableForecaster(table, configuration, workers);
        var models = Models.Append(PipelineOptions.UsualBaseline).Distinct().ToList();
        return TableBacktest.Run(forecaster, origins, models, steps, workers, options.Log);
    }

    /// <summary>
    /// A quick backtest over the last half year, from some of its periods and on some of the series. Null if the table
    /// is too short for any.
    /// </summary>
    public TrackRecord? TrackRecord(UserTable table, int steps = UsualSteps)
    {
        var last = table.Timeline.Count - 2;
        var periods = HalfYear(table.Timeline);
        var stride = (periods + MostTrackedOrigins - 1) / MostTrackedOrigins;
        var origins = Enumerable.Range(0, periods / stride).Select(index => last - (index * stride));
        var usable = origins.Where(origin => origin >= FewestPeriodsKnown - 1).Order().ToList();
        if (usable.Count == 0)
        {
            return null;
        }

        var hasQuickMember =
            Models[0] == configuration.Options.Submit
            && Models[0] != QuickMember
            && configuration.ModelsBehind(Models[0]).Contains(QuickMember);
        var forecaster = new TableForecaster(
            table with
            {
                Series = Tracked(table),
            },
            configuration,
            workers,
            table.Series
        )
        {
            StandIn = hasQuickMember ? QuickMember : null,
        };
        var models = new[] { Models[0], PipelineOptions.UsualBaseline }.Distinct().ToList();
        var backtest = TableBacktest.Run(forecaster, usable, models, steps, workers, SilentLog.Instance);
        const string Caveat =
            "To be quick, the trial used only the pretrained part of the model; "
            + "\"flusion backtest\" tries all of it.";
        return TablePages.TrackRecordOf(backtest) with { Caveat = hasQuickMember ? Caveat : null };
    }

    /// <summary>The periods of a track record. Six months would be too few forecasts, so months get a year.</summary>
    private static int HalfYear(Timeline timeline) =>
        timeline.Period switch
        {
            Period.Day => 26 * 6,
            Period.Week => 26,
            _ => 12,
        };

    /// <summary>Series of all sizes, from the largest down, among those that have recent values.</summary>
    private static List<UserSeries> Tracked(UserTable table)
    {
        var recent = HalfYear(table.Timeline);
        var bySize = table
            .Series.Where(series => series.Values.TakeLast(recent).Any(double.IsFinite))
            .OrderByDescending(series => series.Values.TakeLast(recent).Where(double.IsFinite).Sum())
            .ToList();
        var count = Math.Min(bySize.Count, MostTrackedSeries);
        var chosen = Enumerable.Range(0, count).Select(index => bySize[index * bySize.Count / count]).ToHashSet();
        return [.. table.Series.Where(chosen.Contains)];
    }

    // A small table gets no trees on any machine, so no member has said that they are missing.
    private void WarnIfTreesCannotRun(TableForecast forecast)
    {
        if (configuration.FirstBoosted(Models[0]) is null)
        {
            return;
        }

        try
        {
            LightGbmLibrary.EnsureLoaded();
        }
        catch (UnavailableException missing)
        {
            if (!forecast.Warnings.Any(warning => warning.Contains(missing.Message, StringComparison.Ordinal)))
            {
                options.Log.Warn(
                    $"This table needs no trees, but a larger one would be forecast without them. {missing.Message}"
                );
            }
        }
    }

    private static void RequireSteps(Timeline timeline, int steps)
    {
        var most = timeline.Period switch
        {
            Period.Day => 56,
            Period.Week => 26,
            _ => 12,
        };
        if (steps < 1 || steps > most)
        {
            throw new InputException(
                $"A forecast cannot reach {Wording.Count(steps, timeline.Noun)} ahead.",
                $"Give --steps from 1 to {most.Text()}."
            );
        }
    }
}
