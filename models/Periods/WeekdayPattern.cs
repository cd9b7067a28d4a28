namespace Flusion.Models.Periods;

/// <summary>How a daily series differs by day of the week, and how much its days scatter beyond that.</summary>
internal sealed class WeekdayPattern
{
    private const int Week = 7;
    private const int DaysLearnt = 16 * Week;
    private const double HalfLifeDays = 35;

    // A weekday's factor leans on that of all series until it rests on about this many cases, or on two weeks.
    private const double PriorCases = 40;
    private const double PriorDays = 0.5;
    private const double PriorScatter = 0.15;

    private readonly double[] factors = new double[Week];

    /// <param name="all">The series, of which there are several for a pooled pattern.</param>
    /// <param name="areCounts">Whether part of the scatter is that of Poisson counts.</param>
    /// <param name="pooled">The pattern of all series together.</param>
    public WeekdayPattern(IReadOnlyList<TimeSeries> all, bool areCounts, WeekdayPattern? pooled = null)
    {
        var days = all.SelectMany(DaysOf).ToList();
        for (var weekday = 0; weekday < Week; weekday++)
        {
            var prior = pooled?.factors[weekday] ?? 1;
            var own = days.FindAll(day => day.Weekday == weekday);
            var sum = own.Sum(day => day.Weight * Reliability(day, areCounts) * day.Value / day.Level);
            var weight = own.Sum(day => day.Weight * Reliability(day, areCounts));
            factors[weekday] = (sum + (PriorDays * prior)) / (weight + PriorDays);
        }

        var mean = factors.Average();
        factors = Array.ConvertAll(factors, factor => factor / mean);
        Scatter = ScatterOf(days, areCounts, pooled?.Scatter ?? PriorScatter);
    }

    /// <summary>The coefficient of variation of a day around its expected value, apart from Poisson noise.</summary>
    public double Scatter { get; }

    /// <summary>A day's expected value, as a multiple of the mean day of its week.</summary>
    public double FactorOn(DateOnly day) => factors[(int)day.DayOfWeek];

    /// <summary>
    /// The mean day of some days up to an index, without weekday effects; NaN if too many are missing.
    /// </summary>
    public double LevelUpTo(TimeSeries series, int last, int days)
    {
        var sum = 0.0;
        var factorSum = 0.0;
        for (var index = last - days + 1; index <= last; index++)
        {
            if (!double.IsNaN(series[index]))
            {
                sum += series[index];
                factorSum += FactorOn(series.DateAt(index));
            }
        }

        return factorSum >= 0.5 * days ? sum / factorSum : double.NaN;
    }

    private static double Reliability(Day day, bool areCounts) => areCounts ? day.Level / (day.Level + PriorCases) : 1;

    /// <summary>Each recent day beside the mean of the week around it.</summary>
    private static IEnumerable<Day> DaysOf(TimeSeries series)
    {
        for (var index = Math.Max(3, series.Count - DaysLearnt); index < series.Count - 3; index++)
        {
            var around = series.Values.Slice(index - 3, Week).ToArray().Where(double.IsFinite).ToList();
            if (around.Count >= 4 && around.Sum() > 0 && !double.IsNaN(series[index]))
            {
                var weight = Math.Pow(0.5, (series.Count - index) / HalfLifeDays);
                yield return new Day((int)series.DateAt(index).DayOfWeek, series[index], around.Average(), weight);
            }
        }
    }

    private double ScatterOf(List<Day> days, bool areCounts, double prior)
    {
        const double PriorWeight = 2;
        var sum = PriorWeight * prior * prior;
        var weightSum = PriorWeight;
        foreach (var day in days.Where(day => factors[day.Weekday] > 0.05))
        {
            // The day is a seventh of the mean that it is compared with, which hides a seventh of its variance.
            var expected = day.Level * factors[day.Weekday];
            var squared = Math.Pow(day.Value - expected, 2) * Week / (Week - 1);
            var weight = day.Weight * Math.Pow(Reliability(day, areCounts), 2);
            sum += weight * (squared - (areCounts ? expected : 0)) / (expected * expected);
            weightSum += weight;
        }

        return Math.Sqrt(Math.Clamp(sum / weightSum, 1e-4, 2));
    }

    private readonly record struct Day(int Weekday, double Value, double Level, double Weight);
}
