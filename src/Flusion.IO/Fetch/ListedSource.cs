using Flusion.IO.Text;

namespace Flusion.IO.Fetch;

/// <summary>
/// A hubverse hub whose files the configuration lists. They keep the paths that they have in a clone.
/// </summary>
/// <param name="list">The section <c>fetch:</c>.</param>
/// <param name="check">Judges drafts of target data.</param>
internal sealed class ListedSource(FetchList list, TargetDataCheck check) : IDataSource
{
    public string? Advice => null;

    private string Hub => $"{list.Repository}/{list.Branch}/";

    public void FetchInto(FetchFolder folder)
    {
        HubFolderGuard.RequireFetchedFrom(list.Repository, folder);
        folder.Get("Fetching the hub's rules", [.. HubRuleFiles.Of(Hub), .. list.OtherFiles.Select(OtherFile)]);
        folder.RequireThisWeek();

        var furtherData = FetchFirstData(folder);
        var snapshots = list.Snapshots is null ? null : new SnapshotFetch(list.Snapshots, Hub, check, folder);
        var newestSnapshot = snapshots?.FetchThisWeek();
        folder.RequireThisWeek();

        if (list.History == PinnedHistory.Nhsn)
        {
            folder.Get("Fetching earlier years", [PinnedFile.NhsnEarlierYears]);
        }

        folder.Get("Fetching further data", [.. furtherData.Select(path => DataFile(path, FileNeed.History))]);
        if (newestSnapshot is { } day)
        {
            snapshots?.FetchBefore(day);
        }
    }

    /// <summary>
    /// Fetches the first file of target data that the hub has, and returns the paths listed after it.
    /// </summary>
    private List<string> FetchFirstData(FetchFolder folder)
    {
        foreach (var (index, path) in list.Data.Index())
        {
            var found = folder.Get("Fetching this week's data", [DataFile(path, FileNeed.Required)])[0];
            folder.RequireThisWeek();
            if (found is not null)
            {
                return [.. list.Data.Skip(index + 1)];
            }
        }

        if (list.Data.Count > 0)
        {
            throw folder.NoData(Hub + list.Data[0]);
        }

        return [];
    }

    private HubFile DataFile(string path, FileNeed need) =>
        HubFile.At(Hub, path, draft => RequireData(draft, path)) with
        {
            Need = need,
            MayBeAbsent = true,
        };

    private HubFile OtherFile(string path) =>
        HubFile.At(Hub, path, RequireTable) with
        {
            Need = FileNeed.Wanted,
            MayBeAbsent = true,
        };

    private void RequireData(string draft, string path)
    {
        DraftChecks.RequireRows(draft);
        check.Require(draft, path);
    }

    private static void RequireTable(string draft)
    {
        DraftChecks.RequireRows(draft);
        if (Path.GetExtension(draft) == ".csv")
        {
            using var table = TableReader.Open(draft, null, _ => true);
            while (table.Read()) { }
        }
    }
}
