using System.Runtime.InteropServices;
using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>
/// A place, or one of several sites that report for it and are averaged, such as New York City for New York.
/// </summary>
internal readonly record struct Site(LocationCode Place, int Part = 0);

/// <summary>Collects the rows of one release in any order, and checks that no two contradict each other.</summary>
internal sealed class ReleaseBuilder(string file, Geography geography)
{
    public const int MostPlaces = 20_000;

    private readonly Dictionary<LocationCode, List<Row>> rowsByPlace = [];

    /// <summary>What messages say of the release if its file has several: " in the release as of 2025-01-08".</summary>
    public string? Label { get; init; }

    /// <summary>The newest date so far.</summary>
    public DateOnly NewestDate { get; private set; }

    /// <summary>Whether rows of one place and date are separate cases that add up, rather than repeats.</summary>
    public bool RowsAreCases { get; set; }

    public void Add(Site site, DateOnly date, double value, int line)
    {
        ref var rows = ref CollectionsMarshal.GetValueRefOrAddDefault(rowsByPlace, site.Place, out _);
        (rows ??= []).Add(new Row(date, site.Part, line, value));
        if (date > NewestDate)
        {
            NewestDate = date;
        }

        if (rowsByPlace.Count > MostPlaces)
        {
            throw InputLimits.Exceeded(new SourceLine(file, line), "the table has", MostPlaces, "places");
        }
    }

    public Dictionary<LocationCode, Observation[]> Build() =>
        rowsByPlace.ToDictionary(entry => entry.Key, entry => Observations(entry.Key, entry.Value));

    /// <summary>Whether every value is 1 and some rows repeat, as in a list with a row for each case.</summary>
    public bool LooksLikeListOfCases() =>
        rowsByPlace.Values.SelectMany(rows => rows).All(row => row.Value == 1) && rowsByPlace.Values.Any(HasRepeats);

    private static bool HasRepeats(List<Row> rows) => rows.DistinctBy(row => row.Date).Count() < rows.Count;

    private static string Shown(Row row) => double.IsNaN(row.Value) ? "no value" : row.Value.Text();

    private Observation[] Observations(LocationCode place, List<Row> rows)
    {
        rows.Sort();
        var observations = new List<Observation>(rows.Count);
        var start = 0;
        for (var end = 1; end <= rows.Count; end++)
        {
            if (end == rows.Count || rows[end].Date != rows[start].Date)
            {
                var sameDate = CollectionsMarshal.AsSpan(rows)[start..end];
                observations.Add(
                    new Observation(rows[start].Date, RowsAreCases ? sameDate.Length : MeanOfSites(place, sameDate))
                );
                start = end;
            }
        }

        return [.. observations];
    }

    private double MeanOfSites(LocationCode place, ReadOnlySpan<Row> rows)
    {
        var sum = 0.0;
        var count = 0;
        for (var i = 0; i < rows.Length; i++)
        {
            if (i > 0 && rows[i - 1].Part == rows[i].Part)
            {
                RequireEqual(place, rows[i - 1], rows[i]);
            }
            else if (!double.IsNaN(rows[i].Value))
            {
                sum += rows[i].Value;
                count++;
            }
        }

        return count == 0 ? double.NaN : sum / count;
    }

    private void RequireEqual(LocationCode place, Row first, Row second)
    {
        if (first.Value.Equals(second.Value))
        {
            return;
        }

        throw new InputException(
            new SourceLine(file, second.Line),
            $"{geography.Describe(place)} has {Shown(second)} for {second.Date.Iso()}{Label}, "
                + $"but line {first.Line.Text()} gives {Shown(first)}.",
            Label is null
                ? "Keep one of the two rows. If they come from different releases, "
                    + "add an as_of column with the date of each."
                : "Keep one of the two rows, or wait for the publisher's next release."
        );
    }

    private readonly record struct Row(DateOnly Date, int Part, int Line, double Value) : IComparable<Row>
    {
        public int CompareTo(Row other) =>
            Date != other.Date ? Date.CompareTo(other.Date)
            : Part != other.Part ? Part - other.Part
            : Line - other.Line;
    }
}
