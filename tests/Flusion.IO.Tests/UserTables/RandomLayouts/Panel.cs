using Flusion.IO.UserTables;
using MathNet.Numerics.Distributions;

namespace Flusion.IO.Tests.UserTables;

/// <summary>Counts of a few places, drawn at random, that a reader must find again whatever their layout.</summary>
internal sealed record Panel(Period Period, List<DateOnly> Ends, Dictionary<string, int[]> Counts)
{
    private static readonly string[] Names =
    [
        "Alder",
        "Ukraine Road",
        "New Haven",
        "Río Sur",
        "Neuquén",
        "Saint-Paul",
        "Lakeside",
        "Cumbria",
    ];

    public static Panel Draw(Random random, Period period, DayOfWeek weekEnd, double level)
    {
        var day = new DateOnly(2012, 1, 1).AddDays(random.Next(3500));
        var first = period == Period.Week ? new EpiCalendar(weekEnd).WeekEnd(day) : TimeStep.MonthEnd(day);
        var ends = Enumerable
            .Range(0, random.Next(16, 90))
            .Select(index => ((TimeStep)period).Add(first, index))
            .ToList();
        var phase = random.NextDouble() * 2 * Math.PI;
        var swing = random.NextDouble() * 1.5;
        var counts = new Dictionary<string, int[]>();
        foreach (var name in Names.OrderBy(_ => random.Next()).Take(random.Next(1, 6)))
        {
            var size = level * (0.4 + random.NextDouble());
            double MeanOn(DateOnly end) =>
                size * Math.Exp(swing * Math.Sin(phase + (2 * Math.PI * end.DayNumber / 365.25)));
            counts[name] = [.. ends.Select(end => Poisson.Sample(random, MeanOn(end) * Gamma.Sample(random, 30, 30)))];

            // A table without zeros, or a list, cannot show where it starts and ends otherwise.
            counts[name][0] = Math.Max(1, counts[name][0]);
            counts[name][^1] = Math.Max(1, counts[name][^1]);
        }

        return new Panel(period, ends, counts);
    }

    /// <summary>The panel with a further series that is the sum of all.</summary>
    public Panel WithTotal(string name) =>
        this with
        {
            Counts = new(Counts) { [name] = [.. Ends.Select((_, period) => Counts.Values.Sum(own => own[period]))] },
        };

    /// <summary>Null if the table is this panel.</summary>
    public string DifferenceFrom(UserTable table)
    {
        if (!table.Timeline.Ends.SequenceEqual(Ends))
        {
            return $"{table.Summary}, and not {Ends[0].Iso()} to {Ends[^1].Iso()}";
        }

        if (table.Series.Count != Counts.Count)
        {
            return $"{table.Summary}, and not {Counts.Count} series";
        }

        foreach (var (name, counts) in Counts)
        {
            var series = Counts.Count == 1 ? table.Series[0] : table.Series.FirstOrDefault(each => each.Name == name);
            var period = series is null
                ? 0
                : Enumerable.Range(0, counts.Length).FirstOrDefault(index => series.Values[index] != counts[index], -1);
            if (period >= 0)
            {
                return $"{name} has {series?.Values[period]} for {Ends[period].Iso()}, and not {counts[period]}";
            }
        }

        return null;
    }
}
