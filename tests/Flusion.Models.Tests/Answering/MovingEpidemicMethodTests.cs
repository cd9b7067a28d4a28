using System.Globalization;
using Flusion.Models.Answering;

namespace Flusion.Models.Tests;

public sealed class MovingEpidemicMethodTests
{
    private static readonly double[] Season = [1, 2, 1, 2, 3, 2, 100, 400, 900, 400, 100, 3, 1, 2, 1, 1];

    [ReferenceFact]
    public void The_epidemics_of_Castile_and_Leon_are_those_that_R_finds() =>
        Assert.Equal(
            [13..23, 10..26, 2..12, 11..19, 18..28, 14..22, 11..22, 10..20],
            Flucyl().Select(MovingEpidemicMethod.EpidemicOf)
        );

    [ReferenceFact]
    public void Its_seasons_by_date_give_the_five_published_levels()
    {
        var weeks = new List<Observation>();
        foreach (var (index, season) in Flucyl().Index())
        {
            var numbers = Enumerable.Range(40, 13).Concat(Enumerable.Range(1, 20));
            var dates = numbers.Select(week =>
                EpiCalendar.Iso.WeekEnd(new EpiWeek(2001 + index + (week < 40 ? 1 : 0), week))
            );
            weeks.AddRange(dates.Zip(season, (date, value) => new Observation(date, value)));
        }

        var finder = new ThresholdFinder(
            new(new("CyL"), Measure.Rate),
            TimeSeries.Of(weeks, Period.Week),
            weeks[^1].Date,
            default
        );

        Assert.Equal(
            [53.34, 60.49, 249.92, 441.90, 568.49],
            finder.Find("mem").Thresholds.Select(level => Math.Round(level.LimitAt(default), 2))
        );
    }

    [Fact]
    public void Levels_scale_with_the_values_and_rise_in_order()
    {
        var once = MovingEpidemicMethod.Of([Times(1), Times(2)])!;
        var tenfold = MovingEpidemicMethod.Of([Times(10), Times(20)])!;

        Assert.Equal(10 * once.Epidemic, tenfold.Epidemic, 6);
        Assert.Equal(10 * once.High, tenfold.High, 6);
        Assert.True(once.Epidemic < once.Medium && once.Medium < once.High && once.High < once.VeryHigh);
    }

    [Fact]
    public void Only_the_newest_ten_seasons_with_cases_count()
    {
        var ten = Enumerable.Range(1, 10).Select(size => Times(size)).ToList();

        Assert.Equal(MovingEpidemicMethod.Of(ten), MovingEpidemicMethod.Of([Times(99), .. ten, Times(0)]));
        Assert.Null(MovingEpidemicMethod.Of([Times(1), Times(0)]));
    }

    [Fact]
    public void A_gap_in_a_straight_stretch_is_filled_on_the_line()
    {
        double[] whole = [.. Enumerable.Range(1, 14).Select(week => (double)week), .. Times(9)];
        double[] withGap = [.. whole];
        withGap[5] = withGap[6] = double.NaN;

        Assert.Equal(
            MovingEpidemicMethod.Of([whole, whole])!.Epidemic,
            MovingEpidemicMethod.Of([withGap, whole])!.Epidemic,
            4
        );
    }

    private static double[] Times(double factor) => Array.ConvertAll(Season, value => factor * value);

    private static IEnumerable<double[]> Flucyl()
    {
        var rows = File.ReadLines(ReferenceData.PathTo("atlas/flucyl.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();
        return Enumerable
            .Range(1, 8)
            .Select(column => rows.Select(row => double.Parse(row[column], CultureInfo.InvariantCulture)).ToArray());
    }
}
