namespace Flusion.Evaluation;

/// <summary>One figure of how well a kind of answer did.</summary>
/// <param name="Question">Such as <c>total</c>, <c>peak</c> or <c>threshold</c>.</param>
/// <param name="Score">Such as <c>coverage_80</c> or <c>brier</c>.</param>
/// <param name="Count">The answers that it rests on.</param>
/// <param name="Value">The figure.</param>
internal sealed record AnswerScore(string Question, string Score, int Count, double Value)
{
    /// <summary>The threshold's name, for the scores of chances.</summary>
    public string? Threshold { get; init; }
}

/// <summary>Sums up how the answers of many rounds did.</summary>
internal static class AnswerScores
{
    /// <summary>Reliability compares chances with outcomes in this many equal parts of the range from 0 to 1.</summary>
    private const int ChanceBands = 5;

    private static readonly int[] CoveragePercents = [50, 80, 95];

    public static List<AnswerScore> Of(IReadOnlyList<AnswerOutcomes> rounds, TimeStep step)
    {
        var paths = rounds.SelectMany(round => round.Paths).ToList();
        AnswerScore[] scores =
        [
            .. OfTotals("total_over_steps", [.. rounds.SelectMany(round => round.OverSteps)]),
            .. OfTotals("total_over_series", [.. rounds.SelectMany(round => round.OverSeries)]),
            .. rounds.SelectMany(round => round.Chances).GroupBy(each => each.Threshold).SelectMany(OfThreshold),
            .. OfPeaks([.. rounds.SelectMany(round => round.Peaks)], step),
            Mean("paths", "energy_score", paths, path => path.Energy),
            Mean("paths", "variogram_score", paths, path => path.Variogram),
        ];
        return [.. scores.Where(score => score.Count > 0)];
    }

    private static IEnumerable<AnswerScore> OfTotals(string question, List<TotalOutcome> totals)
    {
        yield return Mean(question, "wis", totals, total => WeightedIntervalScore.Of(total.Forecast, total.Observed));
        foreach (var percent in CoveragePercents)
        {
            yield return Share(question, $"coverage_{percent.Text()}", totals, total =>
                QuantileCalibration.IntervalCovers(total.Forecast, percent / 100.0, total.Observed) == true
            );
        }
    }

    private static IEnumerable<AnswerScore> OfThreshold(IGrouping<string, ChanceOutcome> threshold)
    {
        const string Question = "threshold";
        List<ChanceOutcome> all = [.. threshold];
        List<AnswerScore> scores =
        [
            Mean(Question, "brier", all, each => Brier(each.Chance, each.Passed)),
            Share(Question, "observed_share", all, each => each.Passed),
        ];
        for (var band = 0; band < ChanceBands; band++)
        {
            var inBand = all.FindAll(each => Math.Min(ChanceBands - 1, (int)(each.Chance * ChanceBands)) == band);
            var range = $"{(100 * band / ChanceBands).Text()}_{(100 * (band + 1) / ChanceBands).Text()}";
            scores.Add(Mean(Question, $"mean_chance_{range}", inBand, each => each.Chance));
            scores.Add(Share(Question, $"observed_share_{range}", inBand, each => each.Passed));
        }

        return scores.Select(score => score with { Threshold = threshold.Key });
    }

    private static IEnumerable<AnswerScore> OfPeaks(List<PeakOutcome> peaks, TimeStep step) =>
        [
            Mean("peak_date", "mae", peaks, peak => Math.Abs(step.Between(peak.Date, peak.Forecast.Date))),
            Share("peak_date", "coverage_95", peaks, peak =>
                peak.Date >= peak.Forecast.Earliest && peak.Date <= peak.Forecast.Latest
            ),
            Mean("peak_passed", "brier", peaks, peak => Brier(peak.Forecast.ChancePassed, peak.HadPassed)),
            Mean("peak_height", "mae", peaks, peak => Math.Abs(peak.Height - peak.Forecast.Height.At(0.5))),
            .. OfTotals("peak_height", peaks.ConvertAll(peak => new TotalOutcome(peak.Forecast.Height, peak.Height))),
        ];

    private static double Brier(double chance, bool happened) => Math.Pow(chance - (happened ? 1 : 0), 2);

    private static AnswerScore Share<T>(string question, string score, List<T> items, Func<T, bool> holds) =>
        Mean(question, score, items, item => holds(item) ? 1 : 0);

    private static AnswerScore Mean<T>(string question, string score, List<T> items, Func<T, double> valueOf) =>
        new(question, score, items.Count, items.Sum(valueOf) / items.Count);
}
