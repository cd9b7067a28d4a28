using Flusion.IO.Text;
using Flusion.IO.UserTables;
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
        var ofTable = new TableReview(adapter, submission);
        submission = submission with { Review = [.. review, .. ofTable.Warnings()] };
        return inquiry.Forecast(snapshot, submission) with
        {
            Round = new RoundForecast(run, snapshot, [submission]),
            Doubts = [.. doubts.Select(doubt => doubt with { Signal = table.ValueName })],
            Signals = ofTable.Signals,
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
    ) => Backtest(table, PlanOf(table).BacktestOrigins(from, to), steps, questions);

    /// <summary>Forecasts every series after these periods, with the models and the flat line.</summary>
    public TableBacktest Backtest(
        UserTable table,
        IReadOnlyList<int> origins,
        int steps = UsualSteps,
        Questions? questions = null
    ) => Replay(Adapt(table, steps, options with { Models = BacktestModels }, questions), origins, isQuick: false);

    /// <summary>A quick backtest of the model that makes the forecast, fitted once at the first origin.</summary>
    /// <param name="table">The table.</param>
    /// <param name="steps">How many periods ahead.</param>
    /// <param name="addedTotal">A series that the forecast added to the table, and that no model has seen.</param>
    public TrackRecord TrackRecord(UserTable table, int steps = UsualSteps, LocationCode? addedTotal = null)
    {
        var plan = PlanOf(table with { Series = [.. table.Series.Where(series => series.Code != addedTotal)] });
        var quiet = options with { Models = BacktestModels, Log = new ProgressOnly(options.Log) };
        TableBacktest backtest;
        try
        {
            var inquiry = Adapt(table, steps, quiet, questions: null, plan.TrackedSeries());
            backtest = Replay(inquiry, plan.TrackedOrigins(steps), isQuick: true);
        }
        catch (InputException)
        {
            // No origin had enough data, so the record is empty. The forecast itself has passed every other check.
            backtest = new TableBacktest(table, [], []);
        }

        return TablePages.TrackRecordOf(backtest, isFittedOnce: true);
    }

    private TableBacktest Replay(TableInquiry inquiry, IReadOnlyList<int> wanted, bool isQuick)
    {
        var adapter = inquiry.Adapter;
        var origins = adapter.Data.Replayable(wanted);
        if (origins.Count == 0)
        {
            throw PlanOf(adapter.Table).NoOrigin();
        }

        var backtest = new Backtest(adapter.Run, adapter.Run.Models)
        {
            Title = new Message("earlier-forecasts"),
            FitsOnce = isQuick,
        };
        var replayed = TableBacktest.Of(
            inquiry,
            backtest.Run(origins.ConvertAll(adapter.Data.RoundAfter)),
            checksAnswers: !isQuick
        );
        var skipped = adapter.Table.Timeline.Period.Count(wanted.Count - origins.Count);
        return replayed with
        {
            SawRevisedValues = !origins.TrueForAll(adapter.Data.WasReleased),
            Messages =
                origins.Count < wanted.Count
                    ? [new Message("unreleased-origins", ("periods", skipped)), .. replayed.Messages]
                    : replayed.Messages,
        };
    }

    private static DoubtCase InTableTerms(DoubtCase doubt, TableAdapter adapter) =>
        doubt with
        {
            Values = [.. doubt.Values.Select(value => value with { Date = adapter.InTableTerms(value.Date) })],
        };

    private ReplayPlan PlanOf(UserTable table) => new(table, LimitsOf(table));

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
}
