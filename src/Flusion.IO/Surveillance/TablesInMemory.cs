using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>Reads tables that a program hands over, by the same rules as the files of a data folder.</summary>
internal static class TablesInMemory
{
    /// <summary>Programs write numbers with a point.</summary>
    public static TextOptions Text { get; } = new() { DecimalMark = DecimalMark.Point };

    /// <param name="tables">Each signal's name, how to read it, and its table.</param>
    /// <param name="locations">The table of places, if there is one.</param>
    /// <param name="builtIn">The places that need no table.</param>
    /// <param name="calendar">How days fall into weeks.</param>
    /// <exception cref="InputException">A table gives no values.</exception>
    public static SurveillanceData Read(
        IEnumerable<(string Signal, SourceOptions Source, TableText Table)> tables,
        TableText? locations,
        Geography builtIn,
        EpiCalendar calendar
    )
    {
        using var listed = locations is null ? null : new TableReader(locations, Text, isHeader: null);
        var places = new Gazetteer(
            builtIn,
            locations is null || listed is null ? null : LocationsFile.Read(locations.Name, listed, builtIn)
        );
        var reader = new DataFile(places, calendar, Text);
        var signals = new List<SignalReleases>();
        var warnings = new List<string>();
        foreach (var (signal, source, table) in tables)
        {
            var read = reader.Read(table, new SignalMatch(signal, source, Rank: 0));
            if (read.Faults.Count > 0)
            {
                throw read.Faults[0].Release.Fault;
            }

            if (read.Releases.Count == 0)
            {
                throw new InputException(
                    read.Skipped.FirstOrDefault() ?? $"{table.Name} has no rows.",
                    "Give the columns date, location and value."
                );
            }

            signals.Add(
                new SignalReleases(
                    signal,
                    source.UnitOfValues,
                    source.Step,
                    [.. read.Releases.Select(found => found.Release)]
                )
            );
            warnings.AddRange(read.Warnings);
        }

        return new SurveillanceData(calendar, places.With(signals), signals) { Warnings = warnings };
    }
}
