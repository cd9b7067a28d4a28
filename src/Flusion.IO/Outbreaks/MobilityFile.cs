using Flusion.IO.Text;

namespace Flusion.IO.Outbreaks;

/// <summary>
/// A user's mobility curve: the columns <c>day</c> and <c>mobility</c>. Each value holds until the next.
/// </summary>
internal static class MobilityFile
{
    private const double Highest = 10;

    /// <summary>A value for each day from 0 to the last that is listed.</summary>
    public static double[] Read(string path, TextOptions? options = null)
    {
        using var table = TableReader.Open(path, options, header => header.Has("mobility"));
        var dayColumn = table.Header.Require("day");
        var valueColumn = table.Header.Require("mobility");
        var byDay = new Dictionary<int, double>();
        while (table.Read())
        {
            var day = OutbreakFile.Day(table, dayColumn);
            var value = OutbreakFile.Amount(table, valueColumn);
            if (value > Highest)
            {
                throw table.Fault(
                    valueColumn,
                    $"is more than {Highest.Text()} times normal.",
                    "Write 1 for normal contacts and 0.6 for 60% of them."
                );
            }

            if (!double.IsNaN(value) && !byDay.TryAdd(day, value) && byDay[day] != value)
            {
                throw table.Fault(dayColumn, "comes twice, with different values.", "Keep one row for each day.");
            }
        }

        var held = byDay.TryGetValue(0, out var first)
            ? first
            : throw new InputException(
                new SourceLine(path),
                "there is no mobility for day 0.",
                "Start the curve on day 0."
            );
        var curve = new double[byDay.Keys.Max() + 1];
        for (var day = 0; day < curve.Length; day++)
        {
            held = byDay.GetValueOrDefault(day, held);
            curve[day] = held;
        }

        return curve;
    }
}
