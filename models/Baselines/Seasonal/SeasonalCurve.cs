using MathNet.Numerics.Distributions;

namespace Flusion.Models.Baselines;

/// <summary>
/// A smooth curve through past seasons on the log scale, by time of year. Its smoothness and its spread both come from
/// predicting each season from the others, so they describe a season that the curve has not seen.
/// </summary>
internal sealed class SeasonalCurve
{
    private const double WeeksInYear = 52.18;
    private const int Slots = 53;

    // Keeps a zero finite on the log scale, and is small beside any usual value.
    private const double OffsetShareOfMean = 0.02;
    private const double SpreadWidthWeeks = 3;
    private const double NarrowestSpread = 0.01;

    private static readonly double[] WidthsInWeeks = [0.5, 0.75, 1, 1.5, 2, 3, 5];

    private readonly EpiCalendar calendar;
    private readonly double offset;
    private readonly int seasons;
    private readonly double[] centres;
    private readonly double[] variances;

    private SeasonalCurve(PastSeasons past)
    {
        calendar = past.Calendar;
        seasons = past.Seasons.Count;
        offset = Math.Max(
            OffsetShareOfMean
                * past.Seasons.SelectMany(season => season.Observed).Average(each => Math.Abs(each.Value)),
            1e-9
        );
        var logs = past
            .Seasons.Select(season =>
                Array.ConvertAll(season.Observed, each => (Slot: SlotOf(each.Date), Value: ToLog(each.Value)))
            )
            .ToList();
        var (width, errors) = WidthsInWeeks
            .Select(each => (Width: each, Errors: SquaredErrors(logs, each)))
            .MinBy(fit => fit.Errors.Sum(error => error.Value));
        centres = Smooth(logs.SelectMany(season => season), width);
        variances = Smooth(errors, SpreadWidthWeeks);
    }

    /// <summary>Null without enough seasons.</summary>
    public static SeasonalCurve? Fit(PastSeasons past) =>
        past.Seasons.Count < PastSeasons.Fewest ? null : new SeasonalCurve(past);

    /// <summary>The distribution of the value on a day of any season.</summary>
    public SeasonalWeek On(DateOnly day) =>
        new(
            new StudentT(
                centres[SlotOf(day)],
                Math.Max(Math.Sqrt(variances[SlotOf(day)]), NarrowestSpread),
                seasons - 1
            ),
            offset
        );

    private static List<(int Slot, double Value)> SquaredErrors(List<(int Slot, double Value)[]> logs, double width) =>
        [
            .. logs.SelectMany(left =>
            {
                var curve = Smooth(logs.Where(season => season != left).SelectMany(season => season), width);
                return left.Select(each => (each.Slot, Math.Pow(each.Value - curve[each.Slot], 2)));
            }),
        ];

    /// <summary>
    /// For each week of the season, the mean of the points under a normal kernel that wraps around the year.
    /// </summary>
    private static double[] Smooth(IEnumerable<(int Slot, double Value)> points, double width)
    {
        var sums = new double[Slots];
        var counts = new int[Slots];
        foreach (var (slot, value) in points)
        {
            sums[slot] += value;
            counts[slot]++;
        }

        // The floor lets a week far from all data, such as one in an unreported summer, take the overall mean.
        var kernel = Enumerable
            .Range(0, Slots)
            .Select(gap => Math.Exp(-0.5 * Math.Pow(Math.Min(gap, WeeksInYear - gap) / width, 2)) + 1e-200)
            .ToArray();
        var curve = new double[Slots];
        for (var slot = 0; slot < Slots; slot++)
        {
            var sum = 0.0;
            var weight = 0.0;
            for (var other = 0; other < Slots; other++)
            {
                sum += kernel[Math.Abs(slot - other)] * sums[other];
                weight += kernel[Math.Abs(slot - other)] * counts[other];
            }

            curve[slot] = sum / weight;
        }

        return curve;
    }

    private int SlotOf(DateOnly day) => calendar.SeasonWeekOf(day) - 1;

    private double ToLog(double value) => Math.Log(Math.Max(value, 0) + offset);
}
