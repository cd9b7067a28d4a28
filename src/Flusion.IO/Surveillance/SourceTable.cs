using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>A table that is being read for one signal, with the steps that all layouts share.</summary>
internal sealed class SourceTable(
    TableReader rows,
    InputFile file,
    string fileName,
    SourceOptions options,
    Gazetteer places,
    EpiCalendar calendar
)
{
    private const double LargestValue = 1e12;

    // What Excel, LibreOffice and Google Sheets save for a formula that failed.
    private static readonly HashSet<string> SpreadsheetErrors = new(
        [
            .. "#DIV/0! #VALUE! #REF! #NAME? #NUM! #NULL! #SPILL! #CALC! #ERROR!".Split(' '),
            .. "#WERT! #BEZUG! #ZAHL! #NV #VALORE! #VALEUR!".Split(' '),
        ],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly SortedSet<string> skippedPlaces = new(StringComparer.Ordinal);
    private string? firstErrorCell;

    public TableReader Rows => rows;

    public TableHeader Header => rows.Header;

    /// <summary>The name of the file or archive entry, without folders.</summary>
    public string FileName => fileName;

    public SourceOptions Options => options;

    public Gazetteer Places => places;

    public EpiCalendar Calendar => calendar;

    public List<string> Warnings { get; } = [];

    /// <summary>Releases of this table that could not be read, while its others could.</summary>
    public List<FaultyRelease> Faults { get; } = [];

    public InputFile File => file;

    /// <summary>Whether the table is a hub's own target data, whose places need not all be listed.</summary>
    public bool IsHubsOwn { get; init; }

    /// <summary>Set if the table is read as a truth, and not for a signal.</summary>
    public TruthRules? Truth { get; init; }

    public ReleaseBuilder NewRelease(DateOnly? asOf = null, string? target = null)
    {
        var subject = (target ?? options.Target) is { } name ? $" of {CellText.Shown(name)}" : "";
        var label = asOf is { } day ? $" in the release{subject} as of {day.Iso()}" : null;
        return new ReleaseBuilder(Header.Where.File, places.Known) { Label = label };
    }

    /// <summary>The release of these rows; none if there are no rows.</summary>
    public IEnumerable<Release> Finish(ReleaseBuilder release)
    {
        if (skippedPlaces.Count > 0)
        {
            Warn($"rows of unknown places were skipped: {Wording.List(skippedPlaces.Select(CellText.Shown))}.");
            skippedPlaces.Clear();
        }

        if (firstErrorCell is not null)
        {
            Warn($"cells that hold a spreadsheet's error are taken as missing; the first is {firstErrorCell}.");
            firstErrorCell = null;
        }

        var whole = new Release(file, release.Build());
        var kept = options
            .Places.Select(place => places.Known.Find(place)?.Code.Value ?? place)
            .Select(Geography.KeyOf)
            .ToHashSet();
        var keptRows = whole
            .Rows.Where(entry => kept.Count == 0 || kept.Contains(Geography.KeyOf(entry.Key.Value)))
            .ToDictionary();

        // The date stays that of all places. If the kept ones are late, their revisions must not seem to be older than
        // they are.
        return keptRows.Count == 0 ? [] : [new Release(file, keptRows) { Date = whole.Date }];
    }

    public void Warn(string message) => Warnings.Add($"{Header.Where.File}: {message}");

    /// <summary>The configured column of values, or else the layout's.</summary>
    public int ValueColumn(params ReadOnlySpan<string> usual) =>
        options.Column is { } name ? Header.Require(name) : Header.Require(usual);

    /// <summary>A place as a publisher names it; null for one that the folder does not cover.</summary>
    public Site? CoveredSite(string spelling)
    {
        var place = places.Known.Find(spelling);
        if (place is null)
        {
            skippedPlaces.Add(spelling);
        }

        return place is not null && places.Covers(place.Code) ? new Site(place.Code) : null;
    }

    /// <summary>The last day of the configured week that overlaps most with a publisher's numbered week.</summary>
    public DateOnly WeekEnd(EpiCalendar published, EpiWeek week) =>
        WeekEndNear(NumberedWeeks.EndOf(week, published, rows.Where));

    public DateOnly WeekEnd(EpiCalendar published, int yearColumn, int weekColumn) =>
        WeekEnd(published, new EpiWeek(rows.Integer(yearColumn), rows.Integer(weekColumn)));

    /// <summary>The same for a week that is named by its Saturday.</summary>
    public DateOnly MmwrWeekEnd(int column)
    {
        var date = rows.Date(column);
        if (date.DayOfWeek != DayOfWeek.Saturday)
        {
            throw rows.Fault(
                column,
                $"is a {date.DayOfWeek}, but the CDC's weeks end on a Saturday.",
                "Correct the date, or download the file again."
            );
        }

        return WeekEndNear(date);
    }

    /// <summary>The current row's value, checked against the signal's unit; NaN if it is missing.</summary>
    public double Value(int column)
    {
        if (rows.Bytes(column) is [(byte)'#', ..] && SpreadsheetErrors.Contains(rows.Text(column)))
        {
            firstErrorCell ??= $"{CellText.Shown(rows.Text(column))} on line {rows.Where.Line.Text()}";
            return double.NaN;
        }

        return options.UnitOfValues switch
        {
            _ when Truth is not null && options.Source is null => AnyNumber(column),
            SignalUnit.Count when options.Source is null => OwnCount(column),
            SignalUnit.Count => InRange(column, rows.Count(column), LargestValue, "a plausible count"),
            SignalUnit.Proportion => InRange(column, rows.Number(column), 1, "a proportion"),
            _ => InRange(column, rows.Percentage(column), LargestValue, "a rate"),
        };
    }

    public double Percentage(int column) => InRange(column, rows.Percentage(column), 100, "a percentage");

    private DateOnly WeekEndNear(DateOnly publishedEnd) => calendar.WeekEnd(publishedEnd.AddDays(-3));

    // Where nothing else settles it, 1,014 is a count, as it is in a table that is forecast from.
    private double AnyNumber(int column)
    {
        try
        {
            return rows.Number(column);
        }
        catch (InputException) when (IsCount(column))
        {
            return rows.Count(column);
        }
    }

    private bool IsCount(int column)
    {
        try
        {
            return rows.Count(column) >= 0;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private double OwnCount(int column)
    {
        try
        {
            return InRange(column, rows.Count(column), LargestValue, "a plausible count");
        }
        catch (InputException fault) when (options.Unit is null)
        {
            throw new InputException(
                fault.Problem,
                $"{fault.WayOut} If the signal is a rate, give it \"unit: rate\" in the configuration.",
                fault
            );
        }
    }

    private double InRange(int column, double value, double most, string kind)
    {
        if (value < 0 || value > most)
        {
            throw rows.Fault(
                column,
                $"is not {kind}.",
                $"Values run from 0 to {most.Text("N0")}; write NA for a missing one."
            );
        }

        return value;
    }
}
