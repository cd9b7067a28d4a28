using Flusion.Hubs.Submitting;
using Flusion.Models;

namespace Flusion.Pipeline.Targets;

/// <summary>Which of the configured targets a submission has.</summary>
internal enum TargetChoice
{
    /// <summary>Those that the hub lists for the round. Without a hub, the main target's quantiles.</summary>
    Hub,

    /// <summary>The main target's quantiles alone.</summary>
    Main,

    /// <summary>All, with or without a hub.</summary>
    All,
}

/// <summary>What targets may know of a run. It holds no observations, so a target cannot reach the future.</summary>
/// <param name="Models">The configuration's models and features.</param>
/// <param name="Targets">Its targets, by name.</param>
/// <param name="Choice">Which of them to make.</param>
/// <param name="MostLate">A place whose data end more periods than this before the cut-off is left out.</param>
/// <param name="Hub">The hub to submit to, if there is one.</param>
internal sealed record TargetSettings(
    IModelCatalog Models,
    IReadOnlyDictionary<string, ITargetOptions> Targets,
    TargetChoice Choice,
    int MostLate,
    SubmissionHub? Hub
)
{
    /// <summary>What messages call the signal being forecast, if not by its name in the configuration.</summary>
    public string? SignalTitle { get; init; }

    /// <summary>
    /// The targets of a round, the main one first. That is the first weekly target that the hub lists for the round,
    /// since hubs retire targets and add new ones between seasons.
    /// </summary>
    public IReadOnlyList<KeyValuePair<string, ITargetOptions>> TargetsIn(Round round)
    {
        var taken = Targets.Where(target => target.Value.IsTakenIn(round)).ToList();
        var weekly = taken.FindAll(target => target.Value is WeeklyTarget);
        if (weekly.Count == 0)
        {
            return [];
        }

        var rules = Hub?.RoundOf(round);
        var listed = weekly.FindAll(target =>
            target.Value.OutputTypes.Any(type => rules?.Find(target.Key, type) is not null)
        );
        var main = listed.Count > 0 ? listed[0] : weekly[0];
        return [main, .. taken.Where(target => target.Key != main.Key)];
    }
}
