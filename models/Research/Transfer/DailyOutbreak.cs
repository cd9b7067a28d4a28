using Flusion.Models.Research.SingleSeries;

namespace Flusion.Models.Research.Transfer;

/// <summary>Puts series of any step on the daily grid of an outbreak, by straight lines between their values.</summary>
internal static class DailyOutbreak
{
    public const string InfectiousSignal = "infectious";
    public const string MobilitySignal = "mobility";

    /// <summary>A place's series up to its newest value, with the covariates that the snapshot has for it.</summary>
    public static Outbreak In(Snapshot snapshot, string signal, LocationCode place)
    {
        var series = snapshot.Signals[signal].Series[place];
        var days = (series.LastObservedIndex * series.StepDays) + 1;

        double[]? Covariate(string name)
        {
            var values = snapshot.Signals.GetValueOrDefault(name)?.Series.GetValueOrDefault(place);
            return values is null ? null : History.Resample(values, series.Start, 1, days);
        }

        return new Outbreak(place.Value, History.Resample(series, series.Start, 1, days))
        {
            Infectious = Covariate(InfectiousSignal),
            Mobility = Covariate(MobilitySignal),
        };
    }

    /// <summary>An outbreak as it would look if it were reported on day 0 and every so many days after it.</summary>
    public static Outbreak ReportedEvery(int days, Outbreak outbreak)
    {
        if (days == 1)
        {
            return outbreak;
        }

        return new Outbreak(outbreak.Name, Bridge(outbreak.Hospitalised, days))
        {
            Infectious = outbreak.Infectious is null ? null : Bridge(outbreak.Infectious, days),
            Mobility = outbreak.Mobility is null ? null : Bridge(outbreak.Mobility, days),
        };
    }

    private static double[] Bridge(double[] values, int days)
    {
        var reported = new TimeSeries(default, days, [.. values.Where((_, day) => day % days == 0)]);
        var bridged = new double[values.Length];
        for (var day = 0; day < bridged.Length; day++)
        {
            var (step, daysPast) = Math.DivRem(day, days);
            var rise = daysPast == 0 ? 0 : (reported[step + 1] - reported[step]) * daysPast / days;
            bridged[day] = reported[step] + rise;
        }

        return bridged;
    }
}
