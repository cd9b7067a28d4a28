using Flusion.IO.Text;

namespace Flusion.IO.Fetch;

/// <summary>A data folder has room for one hub's rules, so one hub's files are never fetched over another's.</summary>
internal static class HubFolderGuard
{
    /// <summary>Refuses a folder whose rules were fetched from another repository.</summary>
    public static void RequireFetchedFrom(string repository, FetchFolder folder)
    {
        var earlier = folder.Ledger.AddressesOf(HubRuleFiles.Tasks).Select(RepositoryOf).ToList();
        var hasRules = File.Exists(folder.Files.PathTo(HubRuleFiles.Tasks));
        if (hasRules && earlier.Count > 0 && !earlier.Contains(repository, StringComparer.OrdinalIgnoreCase))
        {
            throw OtherHub(folder, earlier[0], repository);
        }
    }

    /// <summary>Also refuses a clone whose <c>admin.json</c> names another repository.</summary>
    public static void RequireFetchedOrClonedFrom(string repository, FetchFolder folder)
    {
        RequireFetchedFrom(repository, folder);
        var wasFetched = folder.Ledger.AddressesOf(HubRuleFiles.Tasks).Any();
        var name = wasFetched ? null : RepositoryNameIn(folder.Files.PathTo(HubRuleFiles.Admin));
        if (name is not null && !name.EndsWith(repository.Split('/')[1], StringComparison.OrdinalIgnoreCase))
        {
            throw OtherHub(folder, name, repository);
        }
    }

    private static string RepositoryOf(string address) => string.Join('/', address.Split('/').Take(2));

    private static string? RepositoryNameIn(string adminFile)
    {
        try
        {
            return JsonPart.Read(adminFile).Optional("repository")?.Optional("name")?.Text();
        }
        catch (InputException)
        {
            // The file is missing or damaged, which fetching it puts right.
            return null;
        }
    }

    private static InputException OtherHub(FetchFolder folder, string found, string wanted) =>
        new(
            new SourceLine(folder.Root),
            $"the folder holds the hub {found}, and this would fetch {wanted} over it.",
            "Name that hub with --config, or give each hub its own folder with --data."
        );
}
