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

    public void Add(Site site, DateOnly date, double value, int line)
    {
        ref var rows = ref CollectionsMarshal.GetValueRefOrAddDefault(rowsByPlace, site.Place, out _);
        (rows ??= []).Add(new Row(date, site.Part, line, value));
        if (rowsByPlace.Count > MostPlaces)
        {
            throw InputLimits.Exceeded(new SourceLine(file, line), "the table has", MostPlaces, "places");
        }
    }

    public Dictionary<LocationCode, Observation[]> Build() =>
        rowsByPlace.ToDictionary(entry => entry.Key, entry => Observations(entry.Key, entry.Value));

    private Observation[] Observations(LocationCode place, List<Row> rows)
    {
        rows.Sort();
        var observations = new List<Observation>(rows.Count);
        var (sum, count) = (0.0, 0);
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            if (i > 0 && rows[i - 1].Date == row.Date && rows[i - 1].Part == row.Part)
            {
                RequireEqual(place, rows[i - 1], row);
            }
            else if (!double.IsNaN(row.Value))
            {
                (sum, count) = (sum + row.Value, count + 1);
            }

            if (i == rows.Count - 1 || rows[i + 1].Date != row.Date)
            {
                observations.Add(new Observation(row.Date, count == 0 ? double.NaN : sum / count));
                (sum, count) = (0, 0);
            }
        }

        return [.. observations];
    }

    private void RequireEqual(LocationCode place, Row first, Row second)
    {
        static string Shown(Row row) => double.IsNaN(row.Value) ? "no value" : row.Value.Text();
        if (!first.Value.Equals(second.Value))
        {
            throw new InputException(
                new SourceLine(file, second.Line),
                $"{geography.Describe(place)} has {Shown(second)} for {second.Date.Iso()}, "
                    + $"but line {first.Line.Text()} gives {Shown(first)}.",
                "Keep one of the two rows. If they come from different releases, "
                    + "add an as_of column with the date of each."
            );
        }
    }

    private readonly record struct Row(DateOnly Date, int Part, int Line, double Value) : IComparable<Row>
    {
        public int CompareTo(Row other) =>
            Date != other.Date ? Date.CompareTo(other.Date)
            : Part != other.Part ? Part - other.Part
            : Line - other.Line;
    }
}
