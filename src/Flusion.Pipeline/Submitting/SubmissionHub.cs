using Flusion.IO.HubConfig;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Submitting;

/// <summary>The hubverse hub that a run submits to.</summary>
internal sealed class SubmissionHub(HubConfiguration configuration)
{
    private readonly Lazy<IReadOnlyDictionary<LocationCode, double>> populations = new(() => HubPopulations.Read(configuration.Folder));

    public HubConfiguration Configuration => configuration;

    /// <summary>The files that decide what is submitted, below the hub's folder.</summary>
    public IReadOnlyList<InputFile> Files { get; } = configuration.Checksums();

    /// <summary>Empty if the hub publishes none.</summary>
    public IReadOnlyDictionary<LocationCode, double> Populations => populations.Value;

    /// <summary>The hub that the user named, or else the data folder, if it has rules and they know the main target.</summary>
    public static SubmissionHub? Find(RunOptions run, PipelineOptions options)
    {
        if (options.Hub.Layout != SubmissionLayout.Hubverse || (run.Hub is null && !HubConfiguration.ExistsIn(run.Data)))
        {
            return null;
        }

        var configuration = HubConfiguration.Read(run.Hub ?? run.Data);
        var target = options.Targets.Keys.First();
        if (run.Hub is null && !configuration.Rounds.SelectMany(round => round.ModelTasks).Any(task => task.HasTarget(target)))
        {
            run.Log.Warn($"The hub whose rules are in {run.Data} has no target \"{target}\", so nothing is validated. Name another with --hub.");
            return null;
        }

        return new SubmissionHub(configuration);
    }

    /// <summary>Null if the hub's configuration lacks the round.</summary>
    public HubRound? RoundOf(Round round) => configuration.FindRound(round.ReferenceDate.Iso()) is { } rules ? new HubRound(this, rules, round) : null;
}
