using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Publishers correct earlier counts with a negative one, or with a running total that falls. The period's own count
/// is then unknown.
/// </summary>
internal static class Corrections
{
    // With more negative values than these, the column holds another kind of quantity.
    private const int AlwaysFew = 2;
    private const double MostNegative = 0.1;

    private const int RecentPeriods = 4;

    /// <summary>The grid without negative values.</summary>
    public static SeriesGrid Settle(SeriesGrid grid, ReadingLog log)
    {
        var gaps = new List<Negative>();
        var falls = new List<Negative>();
        var settled = grid.Map(series =>
        {
            var values = series.Values.ToArray();
            for (var period = 0; period < values.Length; period++)
            {
                if (values[period] < 0)
                {
                    var isFall = series.Meaning == ValueMeaning.Cumulative;
                    (isFall ? falls : gaps).Add(new Negative(series, grid.Timeline.Ends[period], values[period]));
                    values[period] = isFall
                        ? TakeOffEarlier(values.AsSpan(0, period), -values[period], series.IsWhole)
                        : double.NaN;
                }
            }

            return values;
        });
        log.Warn(gaps.Count > 0 ? new Message("negative-values", Facts(gaps)) : null);
        log.Warn(falls.Count > 0 ? new Message("totals-corrected", Facts(falls)) : null);
        return settled;
    }

    public static void RefuseMany(SeriesGrid grid, SourceLine where)
    {
        var negatives = new List<Negative>();
        foreach (var series in grid.Series)
        {
            var periods = series.Values.Index().Where(value => value.Item < 0);
            negatives.AddRange(
                periods.Select(value => new Negative(series, grid.Timeline.Ends[value.Index], value.Item))
            );
        }

        if (
            negatives.Count
            > Math.Max(AlwaysFew, MostNegative * grid.Series.Sum(series => series.Values.Count(double.IsFinite)))
        )
        {
            var areFalls = negatives[0].Series.Meaning == ValueMeaning.Cumulative;
            (string, object?)[] facts = [.. Facts(negatives), ("setting", new Setting("value"))];
            throw new InputException(
                (areFalls ? new Message("many-falls", facts) : new Message("many-negative", facts)).At(where)
            )
            {
                Choices = areFalls ? [TableChoices.For(ValueMeaning.New), TableChoices.For(ValueMeaning.Level)] : [],
            };
        }
    }

    private static (string, object?)[] Facts(List<Negative> all) =>
        [
            ("count", all.Count),
            ("series", CellText.Shown(all[0].Series.Name)),
            ("date", all[0].Date),
            ("value", all[0].Value),
        ];

    /// <summary>
    /// Takes a fall off the earlier counts in proportion, which keeps the sum and the curve's shape. Returns the count
    /// of the period itself: zero among small counts, and else a gap.
    /// </summary>
    private static double TakeOffEarlier(Span<double> earlier, double fall, bool isWhole)
    {
        var counts = earlier.ToArray().Where(double.IsFinite).ToList();
        var share = Math.Min(1, fall / counts.Sum());
        var due = 0.0;
        for (var period = 0; period < earlier.Length; period++)
        {
            if (earlier[period] > 0)
            {
                due += share * earlier[period];
                var taken = isWhole ? Math.Round(due) : due;
                earlier[period] -= taken;
                due -= taken;
            }
        }

        return isWhole && counts.TakeLast(RecentPeriods).DefaultIfEmpty().Average() <= AbsentRows.SmallCount
            ? 0
            : double.NaN;
    }

    private sealed record Negative(GridSeries Series, DateOnly Date, double Value);
}
