using Flusion.IO.Runs;
using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>Reads the tables in a file of the data folder for each signal that claims them.</summary>
internal sealed class DataFile(Gazetteer places, EpiCalendar calendar, TextOptions text)
{
    /// <summary>Whether the folder is a copy of a hub, whose files of no use are skipped without a word.</summary>
    public bool IsInHub { get; init; }

    /// <summary>The days of publication that <c>fetch</c> recorded.</summary>
    public PublicationDays? Published { get; init; }

    /// <summary>Set if the files are read as a truth, and not for signals.</summary>
    public TruthRules? Truth { get; init; }

    /// <param name="path">Where the file is.</param>
    /// <param name="relativePath">Its path below the data folder.</param>
    /// <param name="claims">Every signal.</param>
    public FileReleases Read(string path, string relativePath, IReadOnlyList<Claim> claims)
    {
        var result = new FileReleases();
        var namers = claims.Where(claim => claim.NamesFile).ToList();
        var isUnasked = namers.Count == 0 && FolderListing.IsHubsOwn(relativePath);
        if (Truth is null && (FolderListing.IsNote(relativePath) || isUnasked))
        {
            return result;
        }

        if (Truth is null && WhyNoTable(path, namers.Count > 0) is { } reason)
        {
            result.Skipped.Add($"{path} was skipped: {reason}.");
        }
        else
        {
            ReadTables(path, relativePath, claims, result);
        }

        if (IsInHub && namers.Count == 0)
        {
            result.Skipped.Clear();
        }

        return result;
    }

    /// <summary>Reads a table that is in no file, for the one signal that it was given for.</summary>
    public FileReleases Read(TableText table, Claim claim)
    {
        var result = new FileReleases();
        if (Recognise(table, [claim], result) is var (layout, _))
        {
            ReadTable(table, layout, new InputFile(table.Name, Sha256: ""), [claim], result);
        }

        return result;
    }

    private static string? WhyNoTable(string path, bool isNamed)
    {
        var hasPlainName = Path.GetExtension(path).ToUpperInvariant() is "" or ".DAT";
        if (!TableText.HasTableExtension(path) && !ForecastTable.IsBinary(path) && !(isNamed && hasPlainName))
        {
            return "it is not a CSV, JSON, Excel, Parquet, Arrow, zip or gzip file";
        }

        // Opening a pipe or a device, which also have no length, could wait for ever.
        var target = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path);
        return target is { Exists: true, Length: 0 } ? "it is empty" : null;
    }

    private static string WhyUnused(ISourceLayout layout, IReadOnlyList<Claim> claims, IReadOnlyList<Claim> takers)
    {
        if (takers.Count > 0)
        {
            return $"none of its rows has a target and a place of {Wording.List(takers.Select(claim => claim.Signal))}";
        }

        if (layout.Source is { } source)
        {
            return $"no signal in the configuration has \"source: {source.ToString().ToLowerInvariant()}\"";
        }

        return claims.Any(claim => claim.NamesFile)
            ? "its name is that of another disease than the signals' targets"
            : "it matches no signal's path patterns (the key \"files\" in the configuration)";
    }

    private ISourceLayout? LayoutOf(TableHeader header, IReadOnlyList<Claim> claims)
    {
        if (Truth is not null)
        {
            return UndescribedFiles.LayoutOf(header);
        }

        // The column that a signal names marks the header of a plain table as well as "value" does.
        var known = ISourceLayout.All.FirstOrDefault(layout => layout.Matches(header));
        return known ?? (claims.Any(claim => claim.NamesColumnOf(header)) ? new PlainLayout() : null);
    }

    private void ReadTables(string path, string relativePath, IReadOnlyList<Claim> claims, FileReleases result)
    {
        var file = new InputFile(relativePath, Sha256: "");
        try
        {
            using var bytes = FileBytes.Read(path);
            file = file with { Sha256 = Checksum.OfBytes(bytes.Content) };
            foreach (var table in TablesIn(path, bytes.Content))
            {
                if (Recognise(table, claims, result) is not var (layout, header))
                {
                    continue;
                }

                var takers = Claim.Takers(claims, layout, header, relativePath);
                var isUsed = ReadTable(table, layout, file, takers, result);
                if (!isUsed && !IsInHub && HasRows(table, claims))
                {
                    result.Skipped.Add($"{table.Name} was skipped: {WhyUnused(layout, claims, takers)}.");
                }
            }
        }
        catch (InputException fault)
        {
            // Any signal may have lost a release with an archive that cannot be opened.
            var isArchive = Path.GetExtension(path).ToUpperInvariant() is ".ZIP" or ".GZ" or ".XLSX";
            var namers = claims.Where(claim => claim.NamesFile).Select(claim => claim.Signal).ToList();
            var faulty = Unreadable(file, fault);
            result.Faults.AddRange(namers.Select(signal => new FoundFault(signal, faulty)));
            if (namers.Count == 0 && (isArchive || Truth is not null) && !IsInHub)
            {
                result.Faults.Add(new FoundFault(Signal: null, faulty));
            }
            else if (namers.Count == 0)
            {
                result.Skipped.Add($"{fault.Problem} The file was skipped.");
            }
        }
    }

    private IEnumerable<TableText> TablesIn(string path, ArraySegment<byte> content)
    {
        if (ForecastTable.IsBinary(path))
        {
            return [ForecastTable.Read(path).WithPartitions().ToText()];
        }

        return TableText.In(path, content, text).Select(table => HivePartitions.AddTo(table, path, text));
    }

    private TableReader Open(TableText table, IReadOnlyList<Claim> claims) =>
        new(table, text, header => LayoutOf(header, claims) is not null || FluViewLayout.IsUnused(header));

    private bool HasRows(TableText table, IReadOnlyList<Claim> claims)
    {
        using var rows = Open(table, claims);
        return rows.HasMoreLines;
    }

    // Null for a table that is of no use; that is worth a word only if it has rows and is no note.
    private (ISourceLayout Layout, TableHeader Header)? Recognise(
        TableText table,
        IReadOnlyList<Claim> claims,
        FileReleases result
    )
    {
        using var rows = Open(table, claims);
        if (rows.IsRecognised)
        {
            var isUnused = FluViewLayout.IsUnused(rows.Header) || (IsInHub && rows.Header.Has("oracle_value"));
            return !isUnused && LayoutOf(rows.Header, claims) is { } layout ? (layout, rows.Header) : null;
        }

        var name = table.Entry ?? table.Name;
        var isProse = name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase) && rows.Header.Names.Count < 3;
        if (!isProse && !FolderListing.IsNote(name) && rows.HasMoreLines)
        {
            result.Skipped.Add(
                $"{table.Name} was skipped: its columns ({rows.Header.Describe()}) are those of no known layout. "
                    + "A plain table has date, location and value."
            );
        }

        return null;
    }

    /// <returns>Whether any signal found a release in the table, be it a faulty one.</returns>
    private bool ReadTable(
        TableText table,
        ISourceLayout layout,
        InputFile file,
        IReadOnlyList<Claim> takers,
        FileReleases result
    )
    {
        var countBefore = result.Releases.Count + result.Faults.Count;
        var recordedDay = Published?.Of(file.Path, file.Sha256);
        foreach (var claim in takers)
        {
            using var rows = Open(table, takers);
            var name = Path.GetFileName(table.Entry ?? file.Path);
            var source = new SourceTable(rows, file, name, claim.Options, places, calendar)
            {
                IsHubsOwn = IsInHub && FolderListing.IsHubsOwn(file.Path),
                Truth = Truth,
            };
            try
            {
                var releases = layout.Read(source).Select(release => ReleaseDates.Dated(release, recordedDay));
                result.Releases.AddRange(releases.Select(release => new FoundRelease(claim.Signal, layout, release)));
                result.Warnings.AddRange(source.Warnings);
            }
            catch (InputException fault)
            {
                source.Faults.Add(Unreadable(file, fault));
            }

            foreach (var faulty in source.Faults)
            {
                var dates = faulty.Dates is null ? null : ReleaseDates.Dated(faulty.Dates, recordedDay);
                result.Faults.Add(new FoundFault(claim.Signal, faulty with { Dates = dates }));
            }
        }

        return result.Releases.Count + result.Faults.Count > countBefore;
    }

    private FaultyRelease Unreadable(InputFile file, InputException fault) =>
        new(fault, ReleaseDates.OfUnreadable(file, Published?.Of(file.Path, file.Sha256), calendar));
}
