namespace Flusion.Models.Doubts;

/// <summary>The weekly rhythm of daily reports, which is no error. Medians keep the errors out of it.</summary>
internal static class WeekdayShares
{
    private const int DaysOfAWeek = 7;

    /// <summary>A weekday with less than this share of an average day has too few reports to judge.</summary>
    private const double LeastShare = 0.2;

    /// <summary>
    /// Each weekday's usual share of an average day, starting with the series' first; 0 for one that is not judged.
    /// A series that is not daily has the one share 1.
    /// </summary>
    public static double[] Of(TimeSeries series)
    {
        if (series.StepDays != 1)
        {
            return [1];
        }

        var shares = new double[DaysOfAWeek];
        for (var weekday = 0; weekday < DaysOfAWeek; weekday++)
        {
            var ratios = new List<double>();
            for (var day = weekday; day < series.Count; day += DaysOfAWeek)
            {
                var ratio = series[day] / MeanOfWeekAround(series, day);
                if (double.IsFinite(ratio))
                {
                    ratios.Add(ratio);
                }
            }

            var share = SampleQuantile.Of(ratios, 0.5);
            shares[weekday] = ratios.Count >= 2 && share >= LeastShare ? share : 0;
        }

        return shares;
    }

    private static double MeanOfWeekAround(TimeSeries series, int day)
    {
        if (day < 3 || day + 3 >= series.Count)
        {
            return double.NaN;
        }

        var sum = 0.0;
        var count = 0;
        foreach (var value in series.Values.Slice(day - 3, DaysOfAWeek))
        {
            if (!double.IsNaN(value))
            {
                sum += value;
                count++;
            }
        }

        return sum / count;
    }
}
