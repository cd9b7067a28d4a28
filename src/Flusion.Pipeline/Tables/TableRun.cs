using Flusion.IO.Text;
using Flusion.IO.UserTables;
using Flusion.Models.Boosting;
using Flusion.Models.Doubts;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Review;
using Flusion.Reports;

namespace Flusion.Pipeline.Tables;

/// <summary>
/// The forecast of a user's own table, and its backtest. It logs no warnings and writes no files: that is left to
/// <see cref="TableService"/>.
/// </summary>
internal sealed class TableRun
{
    public const int UsualSteps = 4;

    // Forecasts from fewer periods than this say little about the model.
    private const int FewestPeriodsKnown = 4;

    // A track record replays a sample of a large table's series, from some of its periods, to take only seconds.
    private const int MostTrackedSeries = 24;
    private const int MostTrackedOrigins = 13;

    private readonly RunOptions options;

    /// <summary>Checks the configuration and the names of the models.</summary>
    public TableRun(RunOptions options)
    {
        this.options = options;
        Configuration = PipelineConfiguration.Load(options.Config ?? Presets.Default, options.Overrides);
        Models = Configuration.Choose(options.Models);
    }

    /// <summary>The models that were asked for. A forecast is that of the first.</summary>
    public IReadOnlyList<string> Models { get; }

    public PipelineConfiguration Configuration { get; }

    public TextOptions Text => options.Text.Over(Configuration.Options.Data.Text);

    /// <summary>The models of a backtest, which always has the flat line to compare with.</summary>
    public IReadOnlyList<string> BacktestModels => [.. Models.Union([PipelineOptions.UsualBaseline])];

    /// <summary>A reader with this shape, and with that of the configuration where it says nothing.</summary>
    public UserTableReader Reader(
        TableShape shape,
        DateOnly? asOf = null,
        IReadOnlyList<string>? limitColumns = null
    ) =>
        new(shape.Over(Configuration.Options.Table), Text)
        {
            Today = asOf ?? DateOnly.FromDateTime(options.Clock.GetLocalNow().DateTime),
            AsOf = asOf,
            LimitColumns = limitColumns ?? [],
        };

    public TableForecast Forecast(UserTable table, int steps = UsualSteps, Questions? questions = null)
    {
        var inquiry = Adapt(table, steps, options, questions);
        var adapter = inquiry.Adapter;
        var run = adapter.Run;
        var snapshot = run.SnapshotAt(adapter.Data.RoundAfter(adapter.Data.Newest));
        var submission = run.Forecast(snapshot, run.Models[0], run.ContextOf(snapshot.Round));
        if (submission.Failure is { } failure)
        {
            throw failure;
        }

        var doubts = submission.Doubts.Select(doubt => InTableTerms(doubt, adapter)).ToList();
        var shown = submission.Targets[0] with
        {
            Forecasts = [.. submission.Forecasts.Where(each => each.Task.Horizon < steps)],
        };
        var review = new SanityReview(run, snapshot, TablePages.QuantityOf(table)).Of(
            submission with
            {
                Doubts = doubts,
                Targets = [shown],
            }
        );
        submission = submission with { Review = [.. EmptySeries(table), .. review, .. MissingTrees(submission)] };
        return inquiry.Forecast(snapshot, submission) with
        {
            Round = new RoundForecast(run, snapshot, [submission]),
            Doubts = [.. doubts.Select(doubt => doubt with { Signal = table.ValueName })],
        };
    }

    /// <summary>Forecasts every series after each period in a range, with the models and the flat line.</summary>
    /// <param name="table">The table.</param>
    /// <param name="from">The first period to forecast from ends on or after this day; a year back if null.</param>
    /// <param name="to">The last ends on or before this day.</param>
    /// <param name="steps">How many periods ahead.</param>
    /// <param name="questions">What to ask of each forecast, if more than its totals.</param>
    public TableBacktest Backtest(
        UserTable table,
        DateOnly? from,
        DateOnly? to,
        int steps = UsualSteps,
        Questions? questions = null
    )
    {
        var timeline = table.Timeline;
        var last = Math.Min(timeline.Count - 2, to is { } day ? timeline.IndexOf(day.AddDays(1)) - 1 : int.MaxValue);
        var usualFirst = Math.Max(FewestPeriodsKnown - 1, last + 1 - (2 * LimitsOf(table).Tracked));
        var first = from is { } start ? timeline.IndexOf(start) : usualFirst;
        if (first > last)
        {
            throw new InputException(
                new Message(
                    "no-origin",
                    ("period", timeline.Period.Noun()),
                    ("periods", timeline.Period.Count(timeline.Count)),
                    ("first", timeline.Ends[0]),
                    ("last", timeline.Ends[^1]),
                    ("from", new Setting("from")),
                    ("to", new Setting("to"))
                )
            );
        }

        return Backtest(table, [.. Enumerable.Range(first, last - first + 1)], steps, questions);
    }

    /// <summary>Forecasts every series after these periods, with the models and the flat line.</summary>
    public TableBacktest Backtest(
        UserTable table,
        IReadOnlyList<int> origins,
        int steps = UsualSteps,
        Questions? questions = null
    ) => Replay(Adapt(table, steps, options with { Models = BacktestModels }, questions), origins, fitsOnce: false);

    /// <summary>A quick backtest of the model that makes the forecast, fitted once at the first origin.</summary>
    /// <param name="table">The table.</param>
    /// <param name="steps">How many periods ahead.</param>
    /// <param name="addedTotal">A series that the forecast added to the table, and that no model has seen.</param>
    public TrackRecord TrackRecord(UserTable table, int steps = UsualSteps, LocationCode? addedTotal = null)
    {
        var backtest = new TableBacktest(table, [], []);
        var quiet = options with { Models = BacktestModels, Log = SilentLog.Instance };
        try
        {
            if (TrackedOrigins(table, steps) is { Count: > 0 } origins)
            {
                backtest = Replay(
                    Adapt(table, steps, quiet, questions: null, Tracked(table, addedTotal)),
                    origins,
                    fitsOnce: true
                );
            }
        }
        catch (InputException)
        {
            // No origin had enough data, so the record is empty. The forecast itself has passed every other check.
        }

        return TablePages.TrackRecordOf(backtest, isFittedOnce: true);
    }

    private static TableBacktest Replay(TableInquiry inquiry, IReadOnlyList<int> origins, bool fitsOnce)
    {
        var adapter = inquiry.Adapter;
        var backtest = new Backtest(adapter.Run, adapter.Run.Models)
        {
            Title = new Message("earlier-forecasts"),
            FitsOnce = fitsOnce,
        };
        return TableBacktest.Of(inquiry, backtest.Run([.. origins.Select(adapter.Data.RoundAfter)]));
    }

    private static DoubtCase InTableTerms(DoubtCase doubt, TableAdapter adapter) =>
        doubt with
        {
            Values = [.. doubt.Values.Select(value => value with { Date = adapter.InTableTerms(value.Date) })],
        };

    private static IEnumerable<Message> EmptySeries(UserTable table)
    {
        var empty = table
            .Series.Where(series => !series.Values.Any(double.IsFinite))
            .Select(series => series.Place)
            .ToList();
        return empty.Count > 0 ? [new Message("empty-series", ("places", empty))] : [];
    }

    private PeriodLimits LimitsOf(UserTable table) => Configuration.Options.Periods.Of(table.Timeline.Period);

    private TableInquiry Adapt(
        UserTable table,
        int steps,
        RunOptions given,
        Questions? questions,
        IReadOnlyList<UserSeries>? series = null
    )
    {
        var most = LimitsOf(table).MostSteps;
        if (steps < 1 || steps > most)
        {
            throw new InputException(
                new Message(
                    "steps-out-of-range",
                    ("steps", table.Timeline.Period.Count(steps)),
                    ("setting", new Setting("steps")),
                    ("most", most)
                )
            );
        }

        questions ??= new Questions();
        questions.Check();

        // A peak may lie anywhere in the year ahead, whatever the steps.
        var reach = questions.Peak
            ? Math.Max(steps, Math.Min(most, (int)((TimeStep)table.Timeline.Period).PerYear))
            : steps;
        return new TableInquiry(new TableAdapter(table, reach, given, Configuration, series), questions, steps);
    }

    /// <summary>
    /// Evenly spaced periods, oldest first. A long forecast gets twice as many, over twice its length, so that half of
    /// them can check its last step.
    /// </summary>
    private List<int> TrackedOrigins(UserTable table, int steps)
    {
        var usual = LimitsOf(table).Tracked;
        var span = Math.Max(usual, 2 * steps);
        var count = span > usual ? 2 * MostTrackedOrigins : MostTrackedOrigins;
        var stride = (span + count - 1) / count;

        // The fit at the first origin should have seen a fair part of what the forecast's own has.
        var first = Math.Max(FewestPeriodsKnown - 1, table.Timeline.Count / 3);
        var origins = Enumerable.Range(0, span / stride).Select(index => table.Timeline.Count - 2 - (index * stride));
        return [.. origins.Where(origin => origin >= first).Order()];
    }

    /// <summary>Series of all sizes, from the largest down, among those that have recent values.</summary>
    private List<UserSeries> Tracked(UserTable table, LocationCode? addedTotal)
    {
        var recent = LimitsOf(table).Tracked;
        var bySize = table
            .Series.Where(series => series.Code != addedTotal && series.Values.TakeLast(recent).Any(double.IsFinite))
            .OrderByDescending(series => series.Values.TakeLast(recent).Where(double.IsFinite).Sum())
            .ToList();
        var count = Math.Min(bySize.Count, MostTrackedSeries);
        var chosen = Enumerable.Range(0, count).Select(index => bySize[index * bySize.Count / count]).ToHashSet();
        return [.. table.Series.Where(chosen.Contains)];
    }

    /// <summary>A small table gets no trees on any machine, so no member says that they are missing.</summary>
    private IEnumerable<Message> MissingTrees(Submission submission)
    {
        if (Configuration.FirstBoosted(Models[0]) is null)
        {
            return [];
        }

        try
        {
            LightGbmLibrary.EnsureLoaded();
            return [];
        }
        catch (UnavailableException missing)
        {
            var isTold = submission.Messages.Any(message =>
                message.Arguments.Any(part => missing.Content.Equals(part.Value))
            );
            return isTold ? [] : [new Message("trees-missing", ("cause", missing.Content))];
        }
    }
}
