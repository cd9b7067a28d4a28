using Flusion.IO.Text;

namespace Flusion.IO.Fetch;

/// <summary>A file of history, whose address names a commit and whose content therefore never changes.</summary>
/// <param name="Path">Where it goes, below the data folder.</param>
/// <param name="Address">Where it comes from, below the base address.</param>
/// <param name="Sha256">Its checksum, in lower-case hex.</param>
internal sealed record PinnedFile(string Path, string Address, string Sha256)
{
    /// <summary>
    /// Reads a built-in list. A file without an address of its own lies at its path below <paramref name="commit"/>.
    /// </summary>
    public static IReadOnlyList<PinnedFile> Listed(string resource, string commit = "")
    {
        var text = FileBytes.Unpack(
            () =>
                typeof(PinnedFile).Assembly.GetManifestResourceStream(resource)
                ?? throw new ArgumentException("No such list.", nameof(resource)),
            new SourceLine(resource)
        );
        using var table = new TableReader(new TableText(resource, text), TextOptions.Default, null);
        var (path, address, checksum) = (
            table.Header.Require("file"),
            table.Header.Find("address"),
            table.Header.Require("sha256")
        );
        var files = new List<PinnedFile>();
        while (table.Read())
        {
            files.Add(
                new PinnedFile(
                    table.Text(path),
                    address < 0 ? commit + table.Text(path) : table.Text(address),
                    table.Text(checksum)
                )
            );
        }

        return files;
    }
}
