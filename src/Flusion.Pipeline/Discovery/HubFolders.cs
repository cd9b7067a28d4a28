using Flusion.Hubs.Rules;
using Flusion.Hubs.Submitting;
using Flusion.Pipeline.Configuration;

namespace Flusion.Pipeline.Discovery;

/// <summary>The folders of a run, and the hubverse rules that they hold.</summary>
/// <param name="data">The data folder.</param>
/// <param name="namedHub">The hub that the user named, if any.</param>
internal sealed class HubFolders(string data, string? namedHub)
{
    private readonly Lazy<HubConfiguration> rules = new(() => HubConfiguration.Read(namedHub ?? data));

    public string Data => data;

    /// <summary>The folder that the rules are looked for in.</summary>
    public string Hub => namedHub ?? data;

    public bool HasRules => HubConfiguration.ExistsIn(Hub);

    /// <exception cref="InputException">There are none, or they cannot be read.</exception>
    public HubConfiguration Rules => rules.Value;

    /// <summary>The hub that the user named, or else the data folder, if its rules know a needed target.</summary>
    public SubmissionHub? HubFor(PipelineOptions options, IRunLog log)
    {
        if (options.Hub.Layout != SubmissionLayout.Hubverse || (namedHub is null && !HasRules))
        {
            return null;
        }

        var hub = new SubmissionHub(Rules);
        var main = options.Targets.Keys.First();
        var needed = options.Hub.Needs == NeededTarget.Any ? options.Targets.Keys : [main];
        if (namedHub is null && !needed.Any(hub.HasTarget))
        {
            log.Warn(
                $"The hub whose rules are in {data} has no target \"{main}\", so nothing is validated. "
                    + "Leave out --config to forecast that hub's own targets, or name another with --hub."
            );
            return null;
        }

        return hub;
    }
}
