using Flusion.Hubs;
using Flusion.Hubs.Submitting;
using Flusion.IO.Surveillance;
using Flusion.IO.Text;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Discovery;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Forecasting;

/// <summary>
/// A configuration and its data, read once, from which any round can be forecast. The data are a hub's or a table's.
/// </summary>
internal sealed class ForecastRun
{
    // The data's warnings wait until the data are first used, so that a run can say first that its round is over.
    private readonly Lazy<SurveillanceData> read;
    private readonly Lazy<SurveillanceData> readAndReported;

    /// <summary>A hub's run. Checks the configuration, the hub and the models' names, and reads no data yet.</summary>
    /// <param name="options">What the user asked for.</param>
    /// <param name="data">Data to use in place of the folder's.</param>
    public ForecastRun(RunOptions options, Func<PipelineConfiguration, SurveillanceData>? data = null)
    {
        Options = options;
        var folders = new HubFolders(options.Data, options.Hub);
        Choice = ConfigurationChoice.Of(options.Config, folders);
        Configuration = PipelineConfiguration.Load(Choice.Source, options.Overrides);
        Models = [.. Configuration.Choose(options.Models).Select(NameOf)];
        Hub = folders.HubFor(Configuration.Options, options.Log);
        Workers = new Workers(options.Threads, options.Cancellation);
        MainTarget = Configuration.Options.Targets.Keys.First();
        read = new Lazy<SurveillanceData>(() => data is null ? ReadFolder() : data(Configuration));
        readAndReported = data is null ? new Lazy<SurveillanceData>(ReportWarnings) : read;
    }

    /// <summary>A run without a hub, on data that have been read.</summary>
    public ForecastRun(RunOptions options, PipelineConfiguration configuration, SurveillanceData data)
    {
        Options = options;
        Choice = new ConfigurationChoice(new ConfigurationSource(options.Config ?? Presets.Default));
        Configuration = configuration;
        Models = [.. Configuration.Choose(options.Models).Select(NameOf)];
        Workers = new Workers(options.Threads, options.Cancellation);
        MainTarget = Configuration.Options.Targets.Keys.First();
        read = readAndReported = new Lazy<SurveillanceData>(data);
    }

    public RunOptions Options { get; }

    public Workers Workers { get; }

    /// <summary>Where the configuration came from.</summary>
    public ConfigurationChoice Choice { get; }

    public PipelineConfiguration Configuration { get; }

    public IReadOnlyList<ModelName> Models { get; }

    /// <summary>The hub whose rules choose the targets and judge the file, if there is one.</summary>
    public SubmissionHub? Hub { get; }

    /// <summary>What messages call the signal being forecast, if not by its name in the configuration.</summary>
    public string? SignalTitle { get; init; }

    public TargetSettings TargetSettings =>
        field ??= new TargetSettings(
            Configuration,
            Configuration.Options.Targets,
            Configuration.Options.Hub.Targets,
            Configuration.Options.Hub.MostWeeksLate,
            Hub
        )
        {
            SignalTitle = SignalTitle,
        };

    /// <summary>Everything that was read, future included.</summary>
    public SurveillanceData Data => readAndReported.Value;

    public TextOptions Text => Options.Text.Over(Configuration.Options.Data.Text);

    /// <summary>The target that the run's tables, scores and report lead with.</summary>
    public string MainTarget { get; private set; }

    public string MainSignal => Configuration.Options.Targets[MainTarget].Signal;

    public ShortageAdvice Advice => new(read.Value, Options.Data);

    /// <summary>The same run, leading with another weekly target. No forecast depends on that.</summary>
    public ForecastRun LeadingWith(string target)
    {
        var copy = (ForecastRun)MemberwiseClone();
        copy.MainTarget = target;
        return copy;
    }

    /// <summary>The same run, leading with the main target of a round.</summary>
    public ForecastRun LeadingAsIn(Round round) => LeadingWith(MainTargetIn(round));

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

        // A forecast without a date is made now, so it may use every release.
        var served = calendar.RoundServedBy(NewestWeek());
        return served with { Deadline = DateOnly.MaxValue };
    }

    /// <summary>What the main target's models see, whichever other targets the hub has.</summary>
    public Snapshot SnapshotAt(Round round) => Visible(Data, WithHubDeadline(round), MainSignalIn(round));

    /// <summary>The same snapshot for forecasting another signal, which then has no later release either.</summary>
    public Snapshot SnapshotFor(string signal, Snapshot snapshot)
    {
        var round = snapshot.Round;
        if (signal == MainSignalIn(round) || Data.Find(signal) is not { } published)
        {
            return snapshot;
        }

        var isAllVisible = snapshot.Releases.GetValueOrDefault(signal)?.Count == published.Releases.Count;
        if (isAllVisible || snapshot.UsesFinalData)
        {
            return snapshot;
        }

        var alone = Visible(Data with { Signals = [published] }, round, signal);
        return snapshot.With(alone.Signals.GetValueOrDefault(signal) ?? new Signal(signal, published.Unit, []));
    }

    /// <summary>The hub's columns, types and format where it has the round; otherwise the configuration's.</summary>
    public HubWriter WriterOf(Round round) =>
        Hub?.RoundOf(round)?.Writer(Configuration.Options.Hub.Format) ?? Configuration.Options.Hub.Writer;

    /// <summary>Opens files that this run wrote, whose columns may have the hub's own names.</summary>
    public HubFiles OpenWritten(IEnumerable<string> paths)
    {
        var files = HubFiles.Open([.. paths], Text);
        return files with { Configuration = Hub?.Configuration ?? files.Configuration };
    }

    /// <summary>What all models of a round share, so that a member of several is fitted once.</summary>
    public FitContext ContextOf(Round round)
    {
        var seed = new Seed((ulong)Configuration.Options.Seed).For(round.ReferenceDate);
        return new FitContext(seed, Workers)
        {
            KeepModels = Options.SaveModels,
            SkipUnavailable = Options.SkipUnavailable,
        };
    }

    /// <summary>Makes the main target and the others that are wanted, in the order of the configuration.</summary>
    public Submission Forecast(Snapshot snapshot, ModelName model, FitContext context) =>
        new SubmissionMaker(this, snapshot, model, context).Make();

    /// <summary>The places for which the main target has recent enough data.</summary>
    public CurrentPlaces CurrentPlacesIn(Snapshot snapshot)
    {
        var places = CurrentPlaces.Find(TargetSettings, snapshot, MainSignal);
        return places with { Failure = Advice.Explain(places.Failure, places.Shortage, MainSignal, snapshot) };
    }

    /// <summary>Whether a target that a submission needs has recent enough data.</summary>
    public bool CanForecastFrom(Snapshot snapshot)
    {
        var weekly = TargetSettings.TargetsIn(snapshot.Round).Select(target => target.Value).OfType<WeeklyTarget>();
        var hub = Configuration.Options.Hub;
        var candidates = hub.Needs == NeededTarget.Any && hub.Targets != TargetChoice.Main ? weekly : weekly.Take(1);
        return candidates.Any(target => CurrentPlaces.Find(TargetSettings, snapshot, target.Signal).Failure is null);
    }

    /// <summary>A signal of the configuration, by its label or else by the first target that is about it.</summary>
    public Quantity QuantityOf(string signal)
    {
        var configured = Configuration.Options.Signals[signal];
        var target = Configuration.Options.Targets.FirstOrDefault(each => each.Value.Signal == signal).Key;
        return new Quantity(configured.Label ?? target ?? signal, configured.Source.UnitOfValues, Period.Week);
    }

    public InputException NoData(string signal) => Advice.NoFile(signal);

    private string MainTargetIn(Round round) =>
        TargetSettings.TargetsIn(round).Select(target => target.Key).FirstOrDefault(MainTarget);

    private string MainSignalIn(Round round) => Configuration.Options.Targets[MainTargetIn(round)].Signal;

    /// <summary>Unless the configuration states a deadline, it is the hub's due date, up to the round's own.</summary>
    private Round WithHubDeadline(Round round)
    {
        var isSettled = round.Deadline == DateOnly.MaxValue || Configuration.Calendar.DeadlineDays is not null;
        if (isSettled || Hub?.RoundOf(round)?.DueDate is not { } due)
        {
            return round;
        }

        return round with
        {
            Deadline = due < round.HubDate ? due : round.HubDate,
        };
    }

    private Snapshot Visible(SurveillanceData data, Round round, string forecastSignal)
    {
        var snapshot = Configuration.Options.Review.ApplyMasks(
            data.SnapshotAt(round, [forecastSignal], Options.FinalData)
        );
        var leading = snapshot.Leading.ToDictionary();
        foreach (var (name, signal) in Configuration.Options.Signals.Where(entry => entry.Value.Leading.Count > 0))
        {
            var known = signal.Leading.Select(other => Configuration.Features.RecipeOf(other).Adjust(other, snapshot));
            leading[name] = [.. known.OfType<Signal>()];
        }

        return snapshot with
        {
            Leading = leading,
        };
    }

    /// <summary>The newest week of any signal that a submission could be made from.</summary>
    private DateOnly NewestWeek()
    {
        var options = Configuration.Options;
        var signals =
            options.Hub.Needs == NeededTarget.Any
                ? options.Targets.Values.OfType<WeeklyTarget>().Select(target => target.Signal)
                : [MainSignal];
        var published = signals.Select(read.Value.Find).OfType<SignalReleases>().ToList();
        if (published.Count == 0)
        {
            ReadData();
            throw NoData(MainSignal);
        }

        return published.Max(signal => signal.CurrentWeek);
    }

    private SurveillanceData ReadFolder()
    {
        var options = Configuration.Options;
        return DataFolder.Read(
            Options.Data,
            options.Data with
            {
                Text = Text,
            },
            options.Sources,
            Configuration.Calendar.Weeks,
            Workers,
            MainSignal
        );
    }

    private SurveillanceData ReportWarnings()
    {
        if (Choice.Explanation is { } explanation)
        {
            Options.Log.Note(explanation);
        }

        foreach (var warning in read.Value.Warnings)
        {
            Options.Log.Warn(warning);
        }

        return read.Value;
    }
}
