using Flusion.IO.Text;

namespace Flusion.IO.Fetch;

/// <summary>A file of history, whose address names a commit and whose content therefore never changes.</summary>
/// <param name="Path">Where it goes, below the data folder.</param>
/// <param name="Address">Where it comes from, below the base address.</param>
/// <param name="Sha256">Its checksum, in lower-case hex.</param>
internal sealed record PinnedFile(string Path, string Address, string Sha256)
{
    /// <summary>CDC's weekly admissions for COVID-19, influenza and RSV, from August 2020 to November 2024.</summary>
    public static PinnedFile NhsnEarlierYears { get; } =
        new(
            "nhsn/nhsn_2024-11-22.csv",
            "paulocv/respiratory_archive/3488f557f6a3d3ad6cdc1433906af847b1fcfe01/"
                + "datasets/nhsn_weekly_jurisdiction/nhsn_2024-11-22.csv",
            "a1a2d539150225b656dbfafff46bac0fec7b49434a7c13404b6b0bba792a880e"
        );

    /// <summary>The day on which the hub published it, where that is known.</summary>
    public DateOnly? Published { get; init; }

    /// <summary>
    /// Reads a built-in list. A file without an address of its own lies at its path below <paramref name="commit"/>.
    /// </summary>
    public static IReadOnlyList<PinnedFile> Listed(string resource, string commit = "")
    {
        var text = FileBytes.Unpack(() => Open(resource), new SourceLine(resource));
        using var table = new TableReader(new TableText(resource, text), TextOptions.Default, null);
        var path = table.Header.Require("file");
        var checksum = table.Header.Require("sha256");
        var address = table.Header.Find("address");
        var published = table.Header.Find("published");
        var files = new List<PinnedFile>();
        while (table.Read())
        {
            var source = address < 0 ? commit + table.Text(path) : table.Text(address);
            DateOnly? day = published >= 0 && PlainText.TryDate(table.Text(published), out var date) ? date : null;
            files.Add(new PinnedFile(table.Text(path), source, table.Text(checksum)) { Published = day });
        }

        return files;
    }

    private static Stream Open(string resource) =>
        typeof(PinnedFile).Assembly.GetManifestResourceStream(resource)
        ?? throw new ArgumentException("No such list.", nameof(resource));
}
