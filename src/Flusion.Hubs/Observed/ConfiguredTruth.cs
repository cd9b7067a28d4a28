using Flusion.IO.Surveillance;

namespace Flusion.Hubs;

/// <summary>
/// Reads a truth as a configuration reads its data, with the same paths, columns and dates. So whatever can be forecast
/// from can be scored against.
/// </summary>
/// <param name="Data">What holds for all files.</param>
/// <param name="Calendar">How days fall into weeks.</param>
/// <param name="Signals">How each signal is read.</param>
/// <param name="SignalOfTarget">The signal whose weekly values each target forecasts; the main target first.</param>
internal sealed record ConfiguredTruth(
    DataOptions Data,
    EpiCalendar Calendar,
    IReadOnlyDictionary<string, SourceOptions> Signals,
    IReadOnlyList<KeyValuePair<string, string>> SignalOfTarget
)
{
    /// <summary>The releases of the forecasts' targets; null unless the path has values of every one.</summary>
    /// <exception cref="InputException">The path cannot be read in this way.</exception>
    public List<SignalReleases>? Read(string path, TruthContext hub)
    {
        var wanted = hub.Targets.ToDictionary(target => target, target => SignalOf(target, hub));
        var isFolder = Directory.Exists(path);

        // A single file goes to the first signal whatever its name, so it cannot serve several targets.
        if (wanted.Count == 0 || wanted.ContainsValue(null) || (!isFolder && wanted.Count > 1))
        {
            return null;
        }

        var main = wanted.Values.First();
        var signals = isFolder ? Signals : Signals.Where(signal => signal.Key == main).ToDictionary();
        var options = Data with { Text = hub.Text?.Over(Data.Text) ?? Data.Text, Locations = null };
        var data = DataFolder.Read(path, options, signals, Calendar, new Workers(1), main);

        var found = new List<SignalReleases>();
        foreach (var (target, name) in wanted)
        {
            if (data.Find(name!) is not { } signal || signal.Latest().Series.Count == 0)
            {
                return null;
            }

            found.Add(
                signal with
                {
                    Releases = [.. signal.Releases.Select(release => release with { Target = target })],
                }
            );
        }

        return found;
    }

    private string? SignalOf(string target, TruthContext hub)
    {
        var signal = SignalOfTarget.FirstOrDefault(each => each.Key == target).Value;

        // Forecast files without a column of targets are about the main one.
        if (signal is null && !hub.NamesTargets)
        {
            signal = SignalOfTarget[0].Value;
        }

        return signal is not null && Signals.ContainsKey(signal) ? signal : null;
    }
}
