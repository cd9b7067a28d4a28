namespace Flusion.Evaluation;

/// <summary>A forecast of a sum or mean, and what it came to.</summary>
internal readonly record struct TotalOutcome(QuantilePrediction Forecast, double Observed);

/// <summary>The chance of passing a threshold in any step ahead, and whether it was passed.</summary>
internal readonly record struct ChanceOutcome(string Threshold, double Chance, bool Passed);

/// <summary>A forecast of a peak, and the peak.</summary>
/// <param name="Forecast">The forecast.</param>
/// <param name="Date">The first of the highest periods.</param>
/// <param name="Height">Its value.</param>
/// <param name="HadPassed">Whether it had been reported when the forecast was made.</param>
internal readonly record struct PeakOutcome(PeakEstimate Forecast, DateOnly Date, double Height, bool HadPassed);

/// <summary>The scores of one series' paths over the steps ahead.</summary>
internal readonly record struct PathOutcome(double Energy, double Variogram);

/// <summary>
/// The answers of one round beside what then happened. An answer whose outcome is unknown is left out.
/// </summary>
internal sealed class AnswerOutcomes
{
    /// <summary>The energy score takes time in the square of the draws, and this many fix it to about 1%.</summary>
    private const int DrawsScored = 100;

    /// <summary>A peak is known once this share of the periods in which it was sought have values.</summary>
    private const double LeastShareObserved = 0.5;

    /// <param name="answers">The answers.</param>
    /// <param name="pathsOf">The draws of a series.</param>
    /// <param name="truthOf">The final values of a series.</param>
    public AnswerOutcomes(
        Answers answers,
        Func<LocationCode, SeriesPaths> pathsOf,
        Func<LocationCode, TimeSeries> truthOf
    )
    {
        foreach (var series in answers.Series)
        {
            var truth = truthOf(series.Series);
            var isAddedTotal = series.Series == answers.AddedTotal?.Code;
            AddTotalAndPaths(series.Total, pathsOf(series.Series), truth, isAddedTotal);
            foreach (var chances in series.Thresholds.Where(each => each.Steps.All(step => IsKnown(truth, step.Date))))
            {
                var passed = chances.Steps.Any(step => truth[step.Date] > step.Limit);
                Chances.Add(new ChanceOutcome(chances.Threshold.Name, chances.Overall, passed));
            }

            if (series.Peak is { Estimate: { } estimate } peak)
            {
                AddPeak(peak, estimate, truth, firstAhead: series.Total.From);
            }
        }
    }

    /// <summary>Of each series' sum or mean over the steps ahead.</summary>
    public List<TotalOutcome> OverSteps { get; } = [];

    /// <summary>Of the total that was added over all series, in each step ahead.</summary>
    public List<TotalOutcome> OverSeries { get; } = [];

    public List<ChanceOutcome> Chances { get; } = [];

    public List<PeakOutcome> Peaks { get; } = [];

    public List<PathOutcome> Paths { get; } = [];

    private static bool IsKnown(TimeSeries truth, DateOnly date) => !double.IsNaN(truth[date]);

    private void AddTotalAndPaths(PeriodTotal total, SeriesPaths paths, TimeSeries truth, bool isAddedTotal)
    {
        var ahead = paths.Dates.Where(date => date >= total.From && date <= total.To).ToList();
        foreach (var date in ahead.Where(date => isAddedTotal && IsKnown(truth, date)))
        {
            var quantiles = SampleQuantile.SortAndRead([.. paths[date]!], QuantileLevelSet.Standard);
            OverSeries.Add(new TotalOutcome(new(QuantileLevelSet.Standard, [.. quantiles]), truth[date]));
        }

        if (ahead.TrueForAll(date => IsKnown(truth, date)))
        {
            var observed = ahead.ConvertAll(date => truth[date]);
            var draws = ahead.ConvertAll(date => paths[date]!.Take(DrawsScored).ToArray());
            OverSteps.Add(new TotalOutcome(total.Quantiles, total.IsMean ? observed.Average() : observed.Sum()));
            Paths.Add(new PathOutcome(PathScores.Energy(draws, observed), PathScores.Variogram(draws, observed)));
        }
    }

    private void AddPeak(PeakAnswer peak, PeakEstimate estimate, TimeSeries truth, DateOnly firstAhead)
    {
        var observed = truth.Observed().Where(period => period.Date >= peak.From && period.Date <= peak.To).ToList();
        var periods = truth.Step.Between(peak.From, peak.To) + 1;
        if (truth.LastObservedDate >= peak.To && observed.Count >= LeastShareObserved * periods)
        {
            var (date, height) = observed.MaxBy(period => period.Value);
            Peaks.Add(new PeakOutcome(estimate, date, height, HadPassed: date < firstAhead));
        }
    }
}
