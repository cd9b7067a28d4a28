using Flusion.Hubs.Rules;
using Flusion.IO.Surveillance;

namespace Flusion.Hubs.Submitting;

/// <summary>The hubverse hub that a run submits to.</summary>
internal sealed class SubmissionHub(HubConfiguration configuration)
{
    private readonly Lazy<IReadOnlyDictionary<LocationCode, double>> populations = new(() =>
        HubPlaces.Populations(configuration.Folder)
    );

    public HubConfiguration Configuration => configuration;

    /// <summary>The files that decide what is submitted, below the hub's folder.</summary>
    public IReadOnlyList<InputFile> Files { get; } = configuration.Checksums();

    /// <summary>Empty if the hub publishes none.</summary>
    public IReadOnlyDictionary<LocationCode, double> Populations => populations.Value;

    public bool HasTarget(string target) =>
        configuration.Rounds.SelectMany(round => round.ModelTasks).Any(task => task.HasTarget(target));

    /// <summary>Null if the hub's configuration lacks the round.</summary>
    public HubRound? RoundOf(Round round) =>
        configuration.FindRound(round.HubDate.Iso()) is { } rules ? new HubRound(this, rules, round) : null;
}
