using Flusion.IO.Runs;
using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>Reads the tables in a file of the data folder for each signal that they may hold.</summary>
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
    /// <param name="signals">Every signal.</param>
    public FileReleases Read(string path, string relativePath, IReadOnlyList<SignalMatch> signals)
    {
        var result = new FileReleases();
        var namers = signals.Where(match => match.NamesFile).ToList();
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
            ReadTables(path, relativePath, signals, result);
        }

        if (IsInHub && namers.Count == 0)
        {
            result.Skipped.Clear();
        }

        return result;
    }

    /// <summary>Reads a table that is in no file, for the one signal that it was given for.</summary>
    public FileReleases Read(TableText table, SignalMatch match)
    {
        var result = new FileReleases();
        if (Recognise(table, [match], result) is var (layout, _))
        {
            ReadTable(table, layout, new InputFile(table.Name, Sha256: ""), [match], result);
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

    private static string WhyUnused(
        ISourceLayout layout,
        IReadOnlyList<SignalMatch> signals,
        IReadOnlyList<SignalMatch> readers
    )
    {
        if (readers.Count > 0)
        {
            var names = Wording.List(readers.Select(match => match.Signal));
            return $"none of its rows has a target and a place of {names}";
        }

        if (layout.Source is { } source)
        {
            return $"no signal in the configuration has \"source: {source.ToString().ToLowerInvariant()}\"";
        }

        return signals.Any(match => match.NamesFile)
            ? "its name is that of another disease than the signals' targets"
            : "it matches no signal's path patterns (the key \"files\" in the configuration)";
    }

    private ISourceLayout? LayoutOf(TableHeader header, IReadOnlyList<SignalMatch> signals)
    {
        if (Truth is not null)
        {
            return UndescribedFiles.LayoutOf(header);
        }

        // The column that a signal names marks the header of a plain table as well as "value" does.
        var known = ISourceLayout.All.FirstOrDefault(layout => layout.Matches(header));
        return known ?? (signals.Any(match => match.NamesColumnOf(header)) ? new PlainLayout() : null);
    }

    private void ReadTables(string path, string relativePath, IReadOnlyList<SignalMatch> signals, FileReleases result)
    {
        var file = new InputFile(relativePath, Sha256: "");
        try
        {
            using var bytes = FileBytes.Read(path);
            file = file with { Sha256 = Checksum.OfBytes(bytes.Content) };
            foreach (var table in TablesIn(path, bytes.Content))
            {
                if (ReadHubsOwnLayout(table, file, signals, result))
                {
                    continue;
                }

                if (Recognise(table, signals, result) is not var (layout, header))
                {
                    continue;
                }

                var readers = SignalMatch.Readers(signals, layout, header, relativePath);
                var isUsed = ReadTable(table, layout, file, readers, result);
                if (!isUsed && !IsInHub && HasRows(table, signals))
                {
                    result.Skipped.Add($"{table.Name} was skipped: {WhyUnused(layout, signals, readers)}.");
                }
            }
        }
        catch (InputException fault)
        {
            // Any signal may have lost a release with an archive that cannot be opened.
            var isArchive = Path.GetExtension(path).ToUpperInvariant() is ".ZIP" or ".GZ" or ".XLSX";
            var namers = signals.Where(match => match.NamesFile).Select(match => match.Signal).ToList();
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

    /// <summary>Reads a hub's table that has neither a publisher's columns nor the hubverse's.</summary>
    /// <returns>Whether the table is such a one.</returns>
    private bool ReadHubsOwnLayout(
        TableText table,
        InputFile file,
        IReadOnlyList<SignalMatch> signals,
        FileReleases result
    )
    {
        var readers = signals
            .Where(match => match is { NamesFile: true, Options: { Source: null, Target: not null } })
            .ToList();
        if (!IsInHub || Truth is not null || readers.Count == 0)
        {
            return false;
        }

        using (var rows = Open(table, signals))
        {
            var layout = LayoutOf(rows.Header, signals);
            var isPlain =
                layout is PlainLayout
                && readers.TrueForAll(match => PlainLayout.HasAllColumns(rows.Header, match.Options));
            if (isPlain || layout is not (null or PlainLayout) || rows.Header.Has("oracle_value") || !rows.HasMoreLines)
            {
                return false;
            }
        }

        var recognised = new RecognisedTable(table, file, places, calendar, text);
        var recordedDay = Published?.Of(file.Path, file.Sha256);
        foreach (var match in readers)
        {
            try
            {
                var releases = recognised.ReleasesFor(match.Options, isOnlySignal: readers.Count == 1);
                result.Releases.AddRange(
                    releases.Select(release => new FoundRelease(
                        match.Signal,
                        new PlainLayout(),
                        ReleaseDates.Dated(release, recordedDay)
                    ))
                );
            }
            catch (InputException fault) when (fault.Content.Where is not { Line: > 0 })
            {
                // A fault of the whole table, and not of a row, may only mean that it holds something else.
                result.Skipped.Add($"{fault.Problem} The table was skipped for \"{match.Signal}\".");
            }
        }

        return true;
    }

    private IEnumerable<TableText> TablesIn(string path, ArraySegment<byte> content)
    {
        if (ForecastTable.IsBinary(path))
        {
            return [ForecastTable.Read(path).WithPartitions().ToText()];
        }

        return TableText.In(path, content, text).Select(table => HivePartitions.AddTo(table, path, text));
    }

    private TableReader Open(TableText table, IReadOnlyList<SignalMatch> signals) =>
        new(table, text, header => LayoutOf(header, signals) is not null || FluViewLayout.IsUnused(header));

    private bool HasRows(TableText table, IReadOnlyList<SignalMatch> signals)
    {
        using var rows = Open(table, signals);
        return rows.HasMoreLines;
    }

    // Null for a table that is of no use; that is worth a word only if it has rows and is no note.
    private (ISourceLayout Layout, TableHeader Header)? Recognise(
        TableText table,
        IReadOnlyList<SignalMatch> signals,
        FileReleases result
    )
    {
        using var rows = Open(table, signals);
        if (rows.IsRecognised)
        {
            var isUnused = FluViewLayout.IsUnused(rows.Header) || (IsInHub && rows.Header.Has("oracle_value"));
            return !isUnused && LayoutOf(rows.Header, signals) is { } layout ? (layout, rows.Header) : null;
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
        IReadOnlyList<SignalMatch> readers,
        FileReleases result
    )
    {
        var countBefore = result.Releases.Count + result.Faults.Count;
        var recordedDay = Published?.Of(file.Path, file.Sha256);
        foreach (var match in readers)
        {
            using var rows = Open(table, readers);
            var name = Path.GetFileName(table.Entry ?? file.Path);
            var source = new SourceTable(rows, file, name, match.Options, places, calendar)
            {
                IsHubsOwn = IsInHub && FolderListing.IsHubsOwn(file.Path),
                Truth = Truth,
            };
            try
            {
                var releases = layout.Read(source).Select(release => ReleaseDates.Dated(release, recordedDay));
                result.Releases.AddRange(releases.Select(release => new FoundRelease(match.Signal, layout, release)));
                result.Warnings.AddRange(source.Warnings);
            }
            catch (InputException fault)
            {
                source.Faults.Add(Unreadable(file, fault));
            }

            foreach (var faulty in source.Faults)
            {
                var dates = faulty.Dates is null ? null : ReleaseDates.Dated(faulty.Dates, recordedDay);
                result.Faults.Add(new FoundFault(match.Signal, faulty with { Dates = dates }));
            }
        }

        return result.Releases.Count + result.Faults.Count > countBefore;
    }

    private FaultyRelease Unreadable(InputFile file, InputException fault) =>
        new(fault, ReleaseDates.OfUnreadable(file, Published?.Of(file.Path, file.Sha256), calendar));
}
