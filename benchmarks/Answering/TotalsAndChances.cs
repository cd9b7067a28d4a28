using Flusion.Evaluation;

namespace Flusion.Benchmarks.Answering;

/// <summary>The coverage of totals, and the chances of passing the usual limit against two simple rivals.</summary>
internal static class TotalsAndChances
{
    private const int WeeksSummed = 8;
    private const int WeeksWatched = 4;
    private const int ChanceBands = 5;

    public static void Run(IReadOnlyList<AskedTable> tables, TextWriter output)
    {
        var coverages = new List<(double OverSteps, double OverSeries)>();
        var chances = new List<Chance>();
        output.WriteLine("| Table | 80% range of an eight-week sum holds | Of the total over places |\n|---|---|---|");
        foreach (var table in tables)
        {
            var rounds = new List<AnswerOutcomes>();
            foreach (var origin in table.Table.Origins)
            {
                var forecast = table.Ask(
                    origin,
                    WeeksSummed,
                    new Questions { Total = true, Thresholds = [Questions.Usual] }
                );
                var own = forecast.Answers.Series.Where(series => table.Truth.ContainsKey(series.Series)).ToList();
                var total = table.SumOf(own.Select(series => series.Series));
                rounds.Add(
                    new(forecast.Answers, forecast.SamplesOf!, series => table.Truth.GetValueOrDefault(series, total))
                );
                chances.AddRange(ChancesOf(own, table, origin));
            }

            var scores = AnswerScores.Of(rounds, Period.Week).FindAll(score => score.Score == "coverage_80");
            double CoverageOf(string question) => scores.Find(score => score.Question == question)?.Value ?? double.NaN;
            coverages.Add((CoverageOf("total_over_steps"), CoverageOf("total_over_series")));
            output.WriteLine($"| {table.Table.Name} | {coverages[^1].OverSteps:P0} | {coverages[^1].OverSeries:P0} |");
        }

        var overSeries = coverages.Select(table => table.OverSeries).Where(double.IsFinite).Average();
        output.WriteLine($"| Mean | {coverages.Average(table => table.OverSteps):P1} | {overSeries:P1} |\n");
        Print(chances, output);
    }

    private static IEnumerable<Chance> ChancesOf(List<SeriesAnswers> answers, AskedTable table, DateOnly origin)
    {
        var watched = answers.Where(series => series.Thresholds is [{ Steps.Count: WeeksSummed }]).ToList();
        var pastWindows = watched.SelectMany(series =>
            Enumerable
                .Range(WeeksWatched, table.Truth[series.Series].IndexOf(origin))
                .Select(weeksBack => Passed(series, table, origin.AddDays(-7 * weeksBack), WeeksWatched))
        );
        var frequency = pastWindows.Average() ?? 0;
        foreach (var series in watched)
        {
            if (Passed(series, table, origin, WeeksWatched) is { } passed)
            {
                var now = Passed(series, table, origin.AddDays(-7), weeks: 1) ?? 0;
                yield return new Chance(
                    series.Thresholds[0].Steps[WeeksWatched - 1].ChanceSoFar,
                    frequency,
                    now,
                    passed
                );
            }
        }
    }

    /// <summary>
    /// 1 if a series passed its limit in the weeks after a day, and 0 if not; null if that is unknown.
    /// </summary>
    private static double? Passed(SeriesAnswers series, AskedTable table, DateOnly after, int weeks)
    {
        var dates = Enumerable.Range(1, weeks).Select(week => after.AddDays(7 * week));
        var excess = dates
            .Select(date => table.Truth[series.Series][date] - series.Thresholds[0].Threshold.LimitAt(date))
            .ToList();
        if (excess.Exists(double.IsNaN))
        {
            return null;
        }

        return excess.Exists(value => value > 0) ? 1 : 0;
    }

    private static void Print(List<Chance> chances, TextWriter output)
    {
        double Brier(Func<Chance, double> forecast) =>
            chances.Average(each => Math.Pow(forecast(each) - each.Passed, 2));
        output.WriteLine(
            $"Brier score of {chances.Count} chances of passing the usual limit within four weeks: "
                + $"{Brier(each => each.Ours):F4}; the table's past frequency {Brier(each => each.PastFrequency):F4}; "
                + $"as it is now {Brier(each => each.AsItIsNow):F4}.\n"
        );
        output.WriteLine("| Chances | Mean chance | Observed share |\n|---|---|---|");
        var bands = chances.GroupBy(each => Math.Min(ChanceBands - 1, (int)(each.Ours * ChanceBands)));
        foreach (var band in bands.OrderBy(band => band.Key))
        {
            output.WriteLine(
                $"| {band.Count()} | {band.Average(each => each.Ours):P1} | {band.Average(each => each.Passed):P1} |"
            );
        }

        output.WriteLine();
    }

    private sealed record Chance(double Ours, double PastFrequency, double AsItIsNow, double Passed);
}
