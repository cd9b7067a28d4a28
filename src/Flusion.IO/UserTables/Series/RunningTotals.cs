using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Recognises cumulative values, and turns them into the new cases of each period.</summary>
internal static class RunningTotals
{
    // No epidemic rises for 40 weeks without a dip, though one may for 15.
    private const int SurelyCumulativeWeeks = 40;
    private const int PerhapsCumulativeWeeks = 15;
    private const double MostFalls = 0.04;

    /// <summary>Whether the values are running totals. It stops where they may be either.</summary>
    /// <param name="grid">The series.</param>
    /// <param name="name">What the table calls the values.</param>
    /// <param name="where">The table.</param>
    /// <param name="log">Where doubts are told.</param>
    public static bool AreIn(SeriesGrid grid, string name, SourceLine where, ReadingLog log)
    {
        var changes = grid.Series.Select(series => Changes.Of(series.Values)).ToList();
        var rises = changes.Sum(each => each.Rises);
        var falls = changes.Sum(each => each.Falls);
        if (NameHints.Cumulative.IsIn(name))
        {
            return falls <= 0.2 * (rises + falls);
        }

        var weeksPerStep = grid.Timeline.Period switch
        {
            Period.Day => 0.5,
            Period.Week => 1,
            _ => 1.5,
        };
        var longest = weeksPerStep * changes.Max(each => each.Steps);
        if (falls > MostFalls * (rises + falls))
        {
            WarnOfSome(grid, changes, weeksPerStep, log);
            return false;
        }

        if (rises < 6 || NameHints.New.IsIn(name))
        {
            return false;
        }

        if (longest >= SurelyCumulativeWeeks && rises >= PerhapsCumulativeWeeks)
        {
            return true;
        }

        if (longest >= PerhapsCumulativeWeeks && rises >= PerhapsCumulativeWeeks)
        {
            throw new InputException(
                where,
                $"the values in {CellText.Shown(name)} hardly ever fall: they may be running totals, or a long rise.",
                "Pass --values cumulative or --values new."
            );
        }

        log.Notes.Add(
            "The values never fall, but are taken as new cases; for running totals pass --values cumulative."
        );
        return false;
    }

    /// <summary>The differences. A total that starts again, as at the new year, gives its own value.</summary>
    public static SeriesGrid Differenced(SeriesGrid grid) =>
        grid with
        {
            Series = [.. grid.Series.Select(series => series with { Values = Differences(series.Values) })],
        };

    private static double[] Differences(double[] totals)
    {
        var differences = new double[totals.Length];
        for (var period = 0; period < totals.Length; period++)
        {
            var before = period > 0 ? totals[period - 1] : double.NaN;
            var after = period + 1 < totals.Length ? totals[period + 1] : double.NaN;
            var isBlip = after >= before;
            var followsBlip =
                period > 1 && StartsAgain(totals[period - 2], before) && totals[period] >= totals[period - 2];
            if (StartsAgain(before, totals[period]))
            {
                differences[period] = isBlip ? double.NaN : totals[period];
            }
            else
            {
                differences[period] = followsBlip ? double.NaN : totals[period] - before;
            }
        }

        return differences;
    }

    private static bool StartsAgain(double before, double total) => total < 0.3 * before;

    private static void WarnOfSome(SeriesGrid grid, List<Changes> changes, double weeksPerStep, ReadingLog log)
    {
        var rising = new List<string>();
        foreach (var (series, own) in grid.Series.Zip(changes))
        {
            if (own.Rises * weeksPerStep >= SurelyCumulativeWeeks && own.Falls <= MostFalls * own.Rises)
            {
                rising.Add(string.Join(" / ", series.Labels));
            }
        }

        if (rising.Count > 0)
        {
            log.Warnings.Add(
                $"These series look like running totals, unlike the others: {Wording.List(rising, most: 5)}. "
                    + "Forecast them apart, with --where or --value."
            );
        }
    }

    private readonly record struct Changes(int Rises, int Falls, int Steps)
    {
        public static Changes Of(double[] values)
        {
            var rises = 0;
            var falls = 0;
            var steps = 0;
            var before = double.NaN;
            foreach (var value in values.Where(value => !double.IsNaN(value)))
            {
                rises += value > before ? 1 : 0;
                falls += value < before ? 1 : 0;
                steps += before > 0 ? 1 : 0;
                before = value;
            }

            return new Changes(rises, falls, steps);
        }
    }
}
