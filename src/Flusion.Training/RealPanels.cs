using Flusion.Models.Pretrained;
using Flusion.Training.Panels;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Flusion.Training;

/// <summary>Real data to learn from.</summary>
/// <param name="Panel">Its series.</param>
/// <param name="Preference">Multiplies how often it is drawn.</param>
internal sealed record RealSource(SeriesPanel Panel, double Preference = 1);

/// <summary>
/// Draws pieces of real data and varies them. There are only some hundreds of real seasons, which a network would
/// otherwise learn by heart. Weeks also serve as months and as days.
/// </summary>
internal sealed class RealPanels(IReadOnlyList<RealSource> sources)
{
    // A short table of another disease gets far more than its share of the values.
    private const double SizePower = 0.35;

    // Real days and months are few, so they are preferred to those that are made from weeks.
    private const double RealMonthsPreference = 4;
    private const double RealDaysPreference = 25;

    private readonly Dictionary<Period, double[]> shares = Enum.GetValues<Period>()
        .ToDictionary(period => period, period => sources.Select(source => ShareOf(source, period)).ToArray());

    public bool Serves(Period period) => shares[period].Any(share => share > 0);

    public SeriesPanel Draw(PanelSize size, Random random)
    {
        var source = sources[Categorical.Sample(random, shares[size.Period])].Panel;
        var isWeekly = source.Step.Period == Period.Week;
        var length = isWeekly ? size.Weeks() : size.Steps + size.StepsAhead;
        var ahead = isWeekly ? (int)Math.Ceiling(size.StepsAhead * size.WeeksPerStep) : size.StepsAhead;
        var (curves, start) = Cut(source, size.Places, length - ahead, ahead, random);
        var isCount = source.IsCount;
        if (random.Chance(0.35))
        {
            Curves.Raise(curves, random.LogBetween(0.6, 1.35));
            isCount = false;
        }

        if (isWeekly)
        {
            var isChanged = VaryWeeks(ref curves, ref start, random);
            isCount &= !isChanged && size.Period != Period.Day;
            curves = PanelReports.InPeriod(curves, size, random);
        }

        if (random.Chance(isCount ? 0.1 : 0.55))
        {
            Measurement.DrawCounts(curves, random.LogBetween(2, 3000), random);
            isCount = true;
        }

        return PanelReports.Finish(curves, start, size.Period, isCount, random);
    }

    private static double ShareOf(RealSource source, Period wanted)
    {
        var preference = (source.Panel.Step.Period, wanted) switch
        {
            (Period.Week, _) => 1,
            (Period.Month, Period.Month) => RealMonthsPreference,
            (Period.Day, Period.Day) => RealDaysPreference,
            _ => 0,
        };
        var positive = source.Panel.Series.Sum(series => series.Count(value => value > 0));
        return source.Preference * preference * Math.Pow(positive, SizePower);
    }

    /// <summary>Some places, up to a random positive value and then some steps further, which may be unknown.</summary>
    private static (double[][] Curves, DateOnly Start) Cut(
        SeriesPanel source,
        int places,
        int steps,
        int ahead,
        Random random
    )
    {
        int last;
        do
        {
            last = random.Next(source.Length);
        } while (!(source.Series[random.Next(source.Series.Count)][last] > 0));

        // Some series are sums of several places, since many real counts are small.
        var present = source.Series.Where(series => !float.IsNaN(series[last])).SelectPermutation(random).ToList();
        var summed = random.Chance(0.25) ? Math.Min(random.Next(2, 6), present.Count) : 1;
        var first = Math.Max(0, last - steps + 1);
        var curves = Curves.Zeros(Math.Min(places, present.Count / summed), last + 1 + ahead - first);
        for (var part = 0; part < curves.Length * summed; part++)
        {
            var curve = curves[part / summed];
            for (var step = 0; step < curve.Length; step++)
            {
                curve[step] += first + step < source.Length ? present[part][first + step] : double.NaN;
            }
        }

        return (curves, source.DateAt(first));
    }

    /// <returns>Whether the values are no longer the real ones.</returns>
    private bool VaryWeeks(ref double[][] curves, ref DateOnly start, Random random)
    {
        var frame = new PanelFrame(curves.Length, curves[0].Length, PeakWeek: (25 - start.DayOfYear) / 7.0);
        if (random.Chance(0.06))
        {
            Measurement.PauseOutOfSeason(curves, frame, random);
        }

        var isChanged = true;
        var isStretched = false;
        switch (random.NextDouble())
        {
            case < 0.1:
                AddAnotherDisease(curves, random);
                break;
            case < 0.2:
                Curves.AddBackground(curves, frame, random.LogBetween(0.05, 2), random);
                break;
            case < 0.3:
                Disturbances.AddTrend(curves, random);
                break;
            case < 0.38:
                Disturbances.AddChristmas(curves, start, random);
                return true;
            case < 0.44 when frame.Weeks > 8:
                // Stretching smooths the noise away, so it has to be put back.
                curves = Curves.Resample(curves, random.LogBetween(0.6, 1.5));
                Measurement.AddNoise(curves, random.LogBetween(0.04, 0.2), random);
                isStretched = true;
                break;
            default:
                isChanged = false;
                break;
        }

        // Moved in the year, a piece teaches the networks to trust a series' own seasons over the calendar.
        if (isStretched || random.Chance(0.35))
        {
            start = start.AddDays(random.Next(365));
        }

        return isChanged;
    }

    /// <summary>As a syndrome has several causes.</summary>
    private void AddAnotherDisease(double[][] curves, Random random)
    {
        var source = sources[Categorical.Sample(random, shares[Period.Week])].Panel;
        var (others, _) = Cut(source, curves.Length, curves[0].Length, ahead: 0, random);
        var share = random.LogBetween(0.2, 1);
        foreach (var (place, curve) in curves.Index())
        {
            var other = others[place % others.Length];
            var mean = Curves.MeanOf(other);
            if (other.Length < curve.Length || mean == 0)
            {
                continue;
            }

            var factor = share * Curves.MeanOf(curve) / mean;
            for (var week = 0; week < curve.Length; week++)
            {
                curve[week] += factor * other[week];
            }
        }
    }
}
