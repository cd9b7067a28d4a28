using Flusion.Hubs;
using Flusion.Hubs.Rules;
using Flusion.Hubs.Submitting;
using Flusion.IO.Surveillance;
using Flusion.IO.Text;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Forecasting;

/// <summary>A configuration and its data, read once, from which any round can be forecast.</summary>
internal sealed class ForecastRun
{
    private readonly Lazy<SurveillanceData> data;

    /// <summary>
    /// Checks the configuration and the names of the models. The data are read when they are first needed.
    /// </summary>
    /// <param name="options">What the user asked for.</param>
    /// <param name="data">Data to use in place of the folder's.</param>
    public ForecastRun(RunOptions options, Func<PipelineConfiguration, SurveillanceData>? data = null)
    {
        Options = options;
        Workers = new Workers(options.Threads, options.Cancellation);
        Configuration = PipelineConfiguration.Load(options.Config, options.Overrides);
        Models = [.. Configuration.Choose(options.Models).Select(NameOf)];
        Hub = FindHub();
        var hub = Configuration.Options.Hub;
        TargetSettings = new TargetSettings(
            Configuration,
            Configuration.Options.Targets,
            hub.Targets,
            hub.MostWeeksLate,
            Hub
        );
        this.data = new Lazy<SurveillanceData>(() => data is null ? ReadFolder() : data(Configuration));
    }

    public RunOptions Options { get; }

    public Workers Workers { get; }

    public PipelineConfiguration Configuration { get; }

    public IReadOnlyList<ModelName> Models { get; }

    /// <summary>The hub whose rules choose the targets and judge the file, if there is one.</summary>
    public SubmissionHub? Hub { get; }

    /// <summary>Everything that was read, future included.</summary>
    public SurveillanceData Data => data.Value;

    public TextOptions Text => Options.Text.Over(Configuration.Options.Data.Text);

    public string MainTarget => Configuration.Options.Targets.Keys.First();

    public string MainSignal => Configuration.Options.MainTarget.Signal;

    public TargetSettings TargetSettings { get; }

    private ShortageAdvice Advice => new(Data, Options.Data);

    /// <summary>Reads the data now, so that their faults show before any other work.</summary>
    public void ReadData() => _ = Data;

    public ModelName NameOf(string model) => new(Configuration.Options.Team, model);

    /// <summary>The round that the user named, or else the one that the newest release serves.</summary>
    public Round RoundOf(string? date)
    {
        var calendar = Configuration.Calendar;
        if (date is not null)
        {
            return calendar.RoundOn(calendar.ParseDate(date, "--date"));
        }

        var published = Data.Find(MainSignal) ?? throw NoData(MainSignal);
        var served = calendar.RoundServedBy(published.Releases.Max(release => release.Date));

        // A forecast without a date is made now, so it may use every release.
        return served with
        {
            Deadline = DateOnly.MaxValue,
        };
    }

    /// <summary>What the main target's models see, whichever other targets the hub has.</summary>
    public Snapshot SnapshotAt(Round round) =>
        Configuration.Options.Review.ApplyMasks(Data.SnapshotAt(round, [MainSignal], Options.FinalData));

    /// <summary>
    /// The same snapshot for forecasting another signal, of which it then has nothing from later releases either.
    /// </summary>
    public Snapshot SnapshotFor(string signal, Snapshot snapshot)
    {
        if (
            signal == MainSignal
            || Data.Find(signal) is not { } releases
            || releases.Releases.All(release => release.Date <= snapshot.Round.Cutoff)
        )
        {
            return snapshot;
        }

        var alone = Configuration.Options.Review.ApplyMasks(
            (Data with { Signals = [releases] }).SnapshotAt(snapshot.Round, [signal], Options.FinalData)
        );
        return snapshot.With(alone.Signals.GetValueOrDefault(signal) ?? new Signal(signal, releases.Unit, []));
    }

    /// <summary>The hub's columns, types and format where it has the round; otherwise the configuration's.</summary>
    public HubWriter WriterOf(Round round) =>
        Hub?.RoundOf(round)?.Writer(Configuration.Options.Hub.Format) ?? Configuration.Options.Hub.Writer;

    /// <summary>What all models of a round share, so that a member of several is fitted once.</summary>
    public FitContext ContextOf(Round round) =>
        new(new Seed((ulong)Configuration.Options.Seed).For(round.ReferenceDate), Workers)
        {
            KeepModels = Options.SaveModels,
        };

    /// <summary>Makes the main target and the others that are wanted, in the order of the configuration.</summary>
    public Submission Forecast(Snapshot snapshot, ModelName model, FitContext context)
    {
        var targets = new List<TargetForecast>();
        foreach (var (name, target) in Configuration.Options.Targets)
        {
            var forMainSignal = new TargetContext(TargetSettings, snapshot, name, model.Model, [.. targets], context);
            var isMain = targets.Count == 0;
            if (isMain || forMainSignal.Wants(target.OutputType))
            {
                targets.Add(Make(target, forMainSignal));
            }

            if (targets[0].Failure is not null)
            {
                break;
            }
        }

        return new Submission(model, targets);
    }

    /// <summary>The places for which the main target has recent enough data.</summary>
    public CurrentPlaces CurrentPlacesIn(Snapshot snapshot)
    {
        var places = CurrentPlaces.Find(TargetSettings, snapshot, MainSignal);
        return places with { Failure = Advice.Explain(places.Failure, places.Shortage, MainSignal, snapshot) };
    }

    public InputException NoData(string signal) => Advice.NoFile(signal);

    private TargetForecast Make(ITargetOptions target, TargetContext context)
    {
        var known = context.Fitting.Share((context.Snapshot, target.Signal), () =>
            SnapshotFor(target.Signal, context.Snapshot)
        );
        var unwanted = Configuration.Options.Review.LeftOut(known);
        var made = target.Make(context with { Snapshot = known, Unwanted = unwanted });
        return made with { Failure = Advice.Explain(made.Failure, made.Shortage, target.Signal, known) };
    }

    /// <summary>The hub that the user named, or else the data folder, if its rules know the main target.</summary>
    private SubmissionHub? FindHub()
    {
        var hasRules = Options.Hub is not null || HubConfiguration.ExistsIn(Options.Data);
        if (Configuration.Options.Hub.Layout != SubmissionLayout.Hubverse || !hasRules)
        {
            return null;
        }

        var hub = new SubmissionHub(HubConfiguration.Read(Options.Hub ?? Options.Data));
        if (Options.Hub is null && !hub.HasTarget(MainTarget))
        {
            Options.Log.Warn(
                $"The hub whose rules are in {Options.Data} has no target \"{MainTarget}\", so nothing is validated. "
                    + "Name another with --hub."
            );
            return null;
        }

        return hub;
    }

    private SurveillanceData ReadFolder()
    {
        var options = Configuration.Options;
        var read = DataFolder.Read(
            Options.Data,
            options.Data with
            {
                Text = Text,
            },
            options.Sources,
            Configuration.Calendar.Weeks,
            Workers
        );
        foreach (var warning in read.Warnings)
        {
            Options.Log.Warn(warning);
        }

        return read;
    }
}
