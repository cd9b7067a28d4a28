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
/// <param name="MostWeeksLate">A place whose data end earlier than this before the cut-off is left out.</param>
/// <param name="Hub">The hub to submit to, if there is one.</param>
internal sealed record TargetSettings(
    IModelCatalog Models,
    IReadOnlyDictionary<string, ITargetOptions> Targets,
    TargetChoice Choice,
    int MostWeeksLate,
    SubmissionHub? Hub
);
