using Flusion.Models.Answering;
using MathNet.Numerics.Statistics;

namespace Flusion.Benchmarks.Answering;

/// <summary>
/// Peaks that are asked for some weeks before the table's total peaks, against the median of each series' earlier
/// seasons. A height's error is that of its logarithm, so that large and small series count alike.
/// </summary>
internal static class SeasonPeaks
{
    private const int SeasonsTried = 4;
    private const int FewestEarlierSeasons = 2;

    private static readonly int[] WeeksBefore = [8, 4];

    public static void Run(IReadOnlyList<AskedTable> tables, TextWriter output)
    {
        output.WriteLine(
            "| Table | Weeks before | Peaks | Date's error, weeks | Earlier years' "
                + "| Height's error | Earlier years' | Date in 95% | Height in 95% |"
        );
        output.WriteLine("|---|---|---|---|---|---|---|---|---|");
        foreach (var weeks in WeeksBefore)
        {
            var means = new List<double[]>();
            foreach (var table in tables)
            {
                var errors = PeaksOfTotal(table)
                    .SelectMany(peak => ErrorsFrom(peak.AddDays(-7 * weeks), table))
                    .ToList();
                if (errors.Count > 0)
                {
                    means.Add(MeansOf(errors));
                    output.WriteLine(Row(table.Table.Name, weeks, errors.Count, means[^1]));
                }
            }

            output.WriteLine(Row("Mean of tables", weeks, means.Count, MeansOf(means)));
        }
    }

    private static double[] MeansOf(List<double[]> rows) =>
        [.. rows[0].Select((_, column) => rows.Average(row => row[column]))];

    private static string Row(string name, int weeks, int count, double[] means) =>
        $"| {name} | {weeks} | {count} | {string.Join(" | ", means.Select(mean => mean.Text("F3")))} |";

    private static IEnumerable<DateOnly> PeaksOfTotal(AskedTable table)
    {
        var total = table.SumOf(table.Truth.Keys);
        var seasons = new YearlySeasons(total);
        var complete = seasons.AreFound ? seasons.Complete(total.DateAt(total.Count - 1)) : [];
        return complete
            .Skip(FewestEarlierSeasons + 1)
            .TakeLast(SeasonsTried)
            .Select(season => season.MaxBy(week => week.Value).Date);
    }

    private static IEnumerable<double[]> ErrorsFrom(DateOnly origin, AskedTable table)
    {
        foreach (var series in table.Ask(origin, steps: 1, new Questions { Peak = true }).Answers.Series)
        {
            if (series.Peak is not { Kind: PeakKind.Season, Estimate: { } ours } season)
            {
                continue;
            }

            var truth = table.Truth[series.Series];
            var peaks = Enumerable
                .Range(0, truth.Count / 52)
                .Select(yearsBack => PeakOf(truth, season, yearsBack))
                .ToList();
            var earlier = peaks.Skip(1).OfType<(double Week, double Height)>().ToList();
            if (peaks[0] is not var (week, height) || earlier.Count < FewestEarlierSeasons)
            {
                continue;
            }

            double WeekOf(DateOnly date) => truth.Step.Between(season.From, date);
            double HeightError(double forecast) => Math.Abs(Math.Log((forecast + 1) / (height + 1)));
            yield return
            [
                Math.Abs(WeekOf(ours.Date) - week),
                Math.Abs(earlier.Select(peak => peak.Week).Median() - week),
                HeightError(ours.Height.At(0.5)),
                HeightError(earlier.Select(peak => peak.Height).Median()),
                week >= WeekOf(ours.Earliest) && week <= WeekOf(ours.Latest) ? 1 : 0,
                height >= ours.Height.At(0.025) && height <= ours.Height.At(0.975) ? 1 : 0,
            ];
        }
    }

    /// <summary>
    /// The highest week of a season, counted from its start; null unless most of the season is known.
    /// </summary>
    private static (double Week, double Height)? PeakOf(TimeSeries truth, PeakAnswer season, int yearsBack)
    {
        var first = truth.IndexOf(season.From) - (int)Math.Round(yearsBack * truth.Step.PerYear);
        var length = truth.Step.Between(season.From, season.To) + 1;
        var known = Enumerable.Range(0, length).Where(week => !double.IsNaN(truth[first + week])).ToList();
        if (known.Count < 0.75 * length)
        {
            return null;
        }

        var highest = known.MaxBy(week => truth[first + week]);
        return (highest, truth[first + highest]);
    }
}
