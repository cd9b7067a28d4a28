using Flusion.Models.Boosting;
using Flusion.Models.Leading;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Tables;

/// <summary>What a table's user is told about a forecast, beyond what a hub's user is.</summary>
internal sealed class TableReview(TableAdapter adapter, Submission submission)
{
    // The revision that is learnt from fewer releases is mostly the prior's, which is none.
    private const int FewestReleases = 4;

    /// <summary>What each leading signal did.</summary>
    public List<Message> Signals =>
        [
            .. submission
                .Attachments<SignalVerdict>()
                .Select(attached => attached.Attachment)
                .DistinctBy(verdict => verdict.Signal)
                .Select(verdict => verdict.Describe(adapter.Table.ValueName, adapter.Table.Timeline.Period)),
        ];

    public IEnumerable<Message> Warnings()
    {
        var table = adapter.Table;
        var empty = table.Series.Where(series => !series.Values.Any(double.IsFinite)).ToList();
        if (empty.Count > 0)
        {
            yield return new Message("empty-series", ("places", empty.ConvertAll(series => series.Place)));
        }

        if (table.Releases.Count is > 0 and < FewestReleases && !adapter.Data.CountsCases)
        {
            yield return new Message("too-few-releases", ("count", table.Releases.Count));
        }

        if (table.Signals.Count > 0 && Signals.Count == 0)
        {
            var names = table.Signals.Select(signal => signal.Name).ToList();
            yield return new Message("signals-ignored", ("model", submission.Model.Model), ("signals", names));
        }

        if (MissingTrees() is { } missing)
        {
            yield return missing;
        }
    }

    /// <summary>A small table gets no trees on any machine, so no member says that they are missing.</summary>
    private Message? MissingTrees()
    {
        if (adapter.Run.Configuration.FirstBoosted(submission.Model.Model) is null)
        {
            return null;
        }

        try
        {
            LightGbmLibrary.EnsureLoaded();
            return null;
        }
        catch (UnavailableException missing)
        {
            var causes = submission
                .Messages.SelectMany(message => message.Arguments)
                .Select(argument => argument.Value);
            return causes.Contains(missing.Content) ? null : new Message("trees-missing", ("cause", missing.Content));
        }
    }
}
