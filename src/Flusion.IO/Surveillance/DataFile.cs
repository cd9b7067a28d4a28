using Flusion.IO.Runs;
using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>What one file gave.</summary>
internal sealed record FileReleases(
    List<(string Signal, ISourceLayout Layout, Release Release)> Releases,
    List<string> Warnings
)
{
    /// <summary>Why the file, or a table in it, was of no use.</summary>
    public List<string> Skipped { get; } = [];
}

/// <summary>Reads the tables in a file of the data folder for each signal that claims them.</summary>
internal sealed class DataFile(Gazetteer places, EpiCalendar calendar, TextOptions text)
{
    /// <param name="path">Where the file is.</param>
    /// <param name="relativePath">Its path below the data folder.</param>
    /// <param name="claims">Every signal.</param>
    public FileReleases Read(string path, string relativePath, IReadOnlyList<Claim> claims)
    {
        var result = new FileReleases([], []);
        var isNamed = claims.Any(claim => claim.NamesFile);
        if (FolderListing.IsNote(relativePath) || (!isNamed && FolderListing.IsHubsOwn(relativePath)))
        {
            return result;
        }

        // Opening a pipe or a device, which also have no length, could wait for ever.
        var target = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path);
        var isTable =
            TableText.HasTableExtension(path)
            || ForecastTable.IsBinary(path)
            || (isNamed && Path.GetExtension(path).ToUpperInvariant() is "" or ".DAT");
        if (!isTable || target is { Exists: true, Length: 0 })
        {
            result.Skipped.Add(
                $"{path} was skipped: "
                    + $"{(isTable ? "it is empty" : "it is not a CSV, JSON, Excel, Parquet, Arrow, zip or gzip file")}."
            );
            return result;
        }

        var isClaimed = isNamed || Path.GetExtension(path).ToUpperInvariant() is ".ZIP" or ".GZ" or ".XLSX";
        try
        {
            using var bytes = FileBytes.Read(path);
            var file = new InputFile(relativePath, Checksum.OfBytes(bytes.Content));
            var tables = ForecastTable.IsBinary(path)
                ? [ForecastTable.Read(path).WithPartitions().ToText()]
                : TableText.In(path, bytes.Content, text);
            foreach (var table in tables)
            {
                if (Recognise(table, claims, result) is var (layout, header))
                {
                    var takers = Claim.Takers(claims, layout, header);
                    isClaimed |= takers.Count > 0;
                    ReadTable(table, layout, file, takers, result);
                }
            }
        }
        catch (InputException fault) when (!isClaimed)
        {
            result.Skipped.Add($"{fault.Problem} The file was skipped.");
        }

        return result;
    }

    /// <summary>Reads a table that is in no file, for the one signal that it was given for.</summary>
    public FileReleases Read(TableText table, Claim claim)
    {
        var result = new FileReleases([], []);
        if (Recognise(table, [claim], result) is var (layout, _))
        {
            ReadTable(table, layout, new InputFile(table.Name, Sha256: ""), [claim], result);
        }

        return result;
    }

    // The column that a signal names marks the header of a plain table as well as "value" does.
    private static ISourceLayout? LayoutOf(TableHeader header, IReadOnlyList<Claim> claims) =>
        ISourceLayout.All.FirstOrDefault(layout => layout.Matches(header))
        ?? (claims.Any(claim => claim.NamesColumnOf(header)) ? new PlainLayout() : null);

    private static string WhyUnused(ISourceLayout layout, IReadOnlyList<Claim> takers) =>
        (takers.Count, layout.Source) switch
        {
            (0, null) => "it matches no signal's path patterns (the key \"files\" in the configuration)",
            (0, { } source) => $"no signal in the configuration has \"source: {source.ToString().ToLowerInvariant()}\"",
            _ => $"none of its rows has a target and a place of {Wording.List(takers.Select(claim => claim.Signal))}",
        };

    private TableReader Open(TableText table, IReadOnlyList<Claim> claims) =>
        new(table, text, header => LayoutOf(header, claims) is not null || FluViewLayout.IsUnused(header));

    // Null for a table that is of no use; that is worth a word only if it has rows and is no note.
    private (ISourceLayout Layout, TableHeader Header)? Recognise(
        TableText table,
        IReadOnlyList<Claim> claims,
        FileReleases result
    )
    {
        using var rows = Open(table, claims);
        var name = table.Entry ?? table.Name;
        if (rows.IsRecognised)
        {
            return !FluViewLayout.IsUnused(rows.Header) && LayoutOf(rows.Header, claims) is { } layout
                ? (layout, rows.Header)
                : null;
        }

        var isProse =
            FolderListing.IsNote(name)
            || (name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase) && rows.Header.Names.Count < 3);
        if (!isProse && rows.HasMoreLines)
        {
            result.Skipped.Add(
                $"{table.Name} was skipped: its columns ({rows.Header.Describe()}) are those of no known layout. "
                    + "A plain table has date, location and value."
            );
        }

        return null;
    }

    private void ReadTable(
        TableText table,
        ISourceLayout layout,
        InputFile file,
        IReadOnlyList<Claim> takers,
        FileReleases result
    )
    {
        var before = result.Releases.Count;
        foreach (var claim in takers)
        {
            using var rows = Open(table, takers);
            var source = new SourceTable(
                rows,
                file,
                Path.GetFileName(table.Entry ?? file.Path),
                claim.Options,
                places,
                calendar
            );
            result.Releases.AddRange(layout.Read(source).Select(release => (claim.Signal, layout, release)));
            result.Warnings.AddRange(source.Warnings);
        }

        if (result.Releases.Count == before)
        {
            using var rows = Open(table, takers);
            if (rows.HasMoreLines)
            {
                result.Skipped.Add($"{table.Name} was skipped: {WhyUnused(layout, takers)}.");
            }
        }
    }
}
