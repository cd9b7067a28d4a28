namespace Flusion.IO.Fetch;

/// <summary>
/// Collects what went wrong in a fetch. Faults in this week's files end in an error, and those in history in a warning.
/// Any thread may call it.
/// </summary>
internal sealed class FetchFaults(RepositoryClient client, FetchOptions options, IRunLog log)
{
    /// <summary>After this many faults of the network, the server is left alone.</summary>
    private const int MostNetworkFaults = 5;

    private const int MostShown = 5;
    private const int MostShownOfHistory = 3;

    private readonly List<DownloadException> ofThisWeek = [];
    private readonly List<DownloadException> ofHistory = [];
    private readonly Lock gate = new();
    private int networkFaults;
    private int postponed;
    private bool isServerGivenUp;

    /// <summary>Whether a file of history is to be left for a later run. If so, it is counted as missing.</summary>
    public bool Postpones()
    {
        lock (gate)
        {
            var postpones = isServerGivenUp || client.Requests >= options.MostRequests;
            postponed += postpones ? 1 : 0;
            return postpones;
        }
    }

    /// <exception cref="UnavailableException">This week's files cannot be had, whatever else is tried.</exception>
    public void Add(DownloadException failure, FileNeed need)
    {
        if (need == FileNeed.Wanted && failure.Fault is DownloadFault.Missing or DownloadFault.Broken)
        {
            log.Warn($"{failure.Message} The forecast has to do without this week's copy.");
            return;
        }

        lock (gate)
        {
            (need == FileNeed.History ? ofHistory : ofThisWeek).Add(failure);
            networkFaults += failure.Fault == DownloadFault.Network ? 1 : 0;
            isServerGivenUp |=
                failure.Fault is DownloadFault.Unreachable or DownloadFault.RateLimited
                || networkFaults >= MostNetworkFaults;
            if (isServerGivenUp)
            {
                RequireThisWeek();
            }
        }
    }

    /// <exception cref="UnavailableException">One of this week's files could not be had.</exception>
    public void RequireThisWeek()
    {
        lock (gate)
        {
            if (ofThisWeek.Count > 0)
            {
                throw new UnavailableException(
                    $"This week's files are incomplete:\n{Listing(ofThisWeek, MostShown)}",
                    $"No good file was replaced. {WayOut(ofThisWeek)}"
                );
            }
        }
    }

    public void WarnOfHistory()
    {
        var missing = ofHistory.Count + postponed;
        if (missing == 0)
        {
            return;
        }

        var summary =
            $"The history lacks {(postponed > 0 ? "up to " : "")}{Wording.Count(missing, "file")}. "
            + "This week's files are complete, so a forecast can be made, but it has less to learn from.";
        log.Warn(
            ofHistory.Count == 0
                ? $"{summary} Run \"flusion fetch\" again to go on."
                : $"{summary}\n{Listing(ofHistory, MostShownOfHistory)}\n{WayOut(ofHistory)}"
        );
    }

    /// <summary>A rate limit comes first, and only once, since it hits several connections at a time.</summary>
    private static string Listing(List<DownloadException> failures, int most)
    {
        var limit = failures.Where(failure => failure.Limit is not null).Take(1);
        var others = failures
            .Where(failure => failure.Limit is null)
            .OrderBy(failure => failure.Message, StringComparer.Ordinal);
        return string.Join('\n', limit.Concat(others).Take(most).Select(failure => failure.Message));
    }

    private string WayOut(List<DownloadException> failures)
    {
        if (failures.Find(failure => failure.Limit is not null)?.Limit is { } limit)
        {
            var token = client.UsesToken ? "" : " A token in GITHUB_TOKEN raises GitHub's limit.";
            return $"{limit.Advice(options.Clock.GetUtcNow())} \"flusion fetch\" then goes on from here.{token}";
        }

        if (failures.Find(failure => failure.WayOut is not null)?.WayOut is { } wayOut)
        {
            return wayOut;
        }

        if (failures.TrueForAll(failure => failure.Fault == DownloadFault.Broken))
        {
            return "Run \"flusion fetch\" again once the hub has corrected it, and tell the hub if that takes long.";
        }

        if (failures.TrueForAll(failure => failure.Fault is DownloadFault.Missing or DownloadFault.Broken))
        {
            return "If the files have moved, update Flusion, or name a mirror that has them with --base-url.";
        }

        return "Check the network and run \"flusion fetch\" again, which goes on from here; --base-url names a mirror.";
    }
}
