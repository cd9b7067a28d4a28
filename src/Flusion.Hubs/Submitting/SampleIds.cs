using System.Collections.Immutable;

namespace Flusion.Hubs.Submitting;

/// <summary>
/// Numbers the samples of one file. Rows share an id just where the hub wants one joint draw: always over the horizons,
/// and over places or targets if its compound set leaves them out. Numbers suit hubs with text ids and integer ids.
/// </summary>
internal sealed class SampleIds
{
    private readonly HubRound? hub;
    private readonly Dictionary<(string Target, LocationCode? Place), ImmutableArray<string>> byUnit = [];
    private int used;

    /// <param name="hub">The hub's round; without one, each place and target has its own ids.</param>
    /// <param name="earlier">The rows that the file has so far.</param>
    public SampleIds(HubRound? hub, IEnumerable<Forecast> earlier)
    {
        this.hub = hub;
        foreach (var (task, prediction) in earlier.Where(forecast => forecast.Prediction is SamplePrediction))
        {
            For(task, prediction.Values.Length);
        }
    }

    public ImmutableArray<string> For(ForecastTask task, int count)
    {
        var terms = hub?.Find(task.Target, OutputType.Sample);
        if (terms?.Output.Ids.All is [_, ..] listed)
        {
            return [.. listed];
        }

        var isJointOverTargets = terms?.IsJointOver("target") == true;
        var target = isJointOverTargets ? terms!.Task["target"].All[0] : task.Target;
        LocationCode? place = terms?.IsJointOver(terms.Names.Place) == true ? null : task.Location;
        if (!byUnit.TryGetValue((target, place), out var ids) || ids.Length != count)
        {
            byUnit[(target, place)] = ids = [.. Enumerable.Range(used + 1, count).Select(id => id.Text())];
            used += count;
        }

        return ids;
    }
}
