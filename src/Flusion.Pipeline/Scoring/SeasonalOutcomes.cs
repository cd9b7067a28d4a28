using Flusion.Evaluation;
using Flusion.Hubs;

namespace Flusion.Pipeline.Scoring;

/// <summary>
/// Finds onset, peak week and peak size in a weekly series, for truth files that do not list them. A target's name says
/// which it is.
/// </summary>
internal static class SeasonalOutcomes
{
    /// <param name="truth">The observations.</param>
    /// <param name="hub">
    /// The forecasts. Their seasonal targets are answered if they are bins, or the one that the user chose.
    /// </param>
    /// <param name="chosenTarget">The target that the user chose, if any.</param>
    /// <param name="thresholdsPath">The onset thresholds, if any.</param>
    /// <param name="log">Hears why a target stays unanswered.</param>
    public static Truth AddTo(Truth truth, HubForecasts hub, string? chosenTarget, string? thresholdsPath, IRunLog log)
    {
        var areBins =
            hub.Layout == HubLayout.IliBins
            || hub.Forecasts.Any(forecast =>
                forecast.Prediction is CategoryPrediction bins && BinAxis.Of(bins.Categories) is { IsWeeks: false }
            );
        var thresholds = thresholdsPath is null ? null : OnsetThresholds.Read(thresholdsPath, hub.Places, hub.Text);
        var calendar = hub.Layout.Calendar.Weeks;
        var open = hub.Forecasts.Where(forecast =>
            forecast.Task is { TargetEndDate: null, OtherIds: null } task
            && (areBins || chosenTarget is not null)
            && truth.Find(task) is null
        );
        var found = new List<KeyValuePair<TruthKey, Outcome>>();
        foreach (
            var target in open.GroupBy(forecast => forecast.Task.Target)
                .Where(target => Mentions(target.Key, "onset", "peak"))
        )
        {
            if (Mentions(target.Key, "onset") && thresholds is null)
            {
                log.Warn($"\"{target.Key}\" is not scored: a weekly series has an onset only with --thresholds.");
                continue;
            }

            var series = truth.SeriesOf(WeeklyTargetFor(target.Key, truth));
            foreach (
                var forecasts in target.GroupBy(forecast =>
                    (forecast.Task.Location, Season: calendar.SeasonOf(forecast.Task.ReferenceDate))
                )
            )
            {
                var (place, season) = forecasts.Key;
                var days = WeeksAskedAbout(forecasts) ?? IliBinLayout.WeeksOf(season, calendar);
                var observed = series.GetValueOrDefault(place, []);
                var weeks = Array.FindAll(observed, week => week.Date >= days[0] && week.Date <= days[^1]);
                var threshold = thresholds?.GetValueOrDefault((place, season), double.NaN) ?? double.NaN;

                // Until the last week is in, a higher one may still come.
                if (
                    weeks.Length > 0
                    && observed[^1].Date >= days[^1]
                    && OutcomeOf(target.Key, weeks, areBins ? IliBinLayout.Decimals : null, threshold) is { } outcome
                )
                {
                    found.Add(new(new TruthKey(place, Target: target.Key) { Season = season }, outcome));
                }
            }
        }

        return found.Count == 0 ? truth : truth.With(found);
    }

    private static bool Mentions(string target, params string[] words) =>
        target.Split(' ', '_').Intersect(words, StringComparer.OrdinalIgnoreCase).Any();

    private static Outcome? OutcomeOf(string target, Observation[] weeks, int? decimals, double threshold)
    {
        var rounded = SeasonalTargets.Rounded(weeks, decimals);
        if (Mentions(target, "onset"))
        {
            return double.IsNaN(threshold)
                ? null
                : Outcome.Of(SeasonalTargets.Onset(rounded, threshold)?.Iso() ?? SeasonalTargets.NoOnset);
        }

        return Mentions(target, "week") || target.EndsWith(" wk", StringComparison.Ordinal)
            ? Outcome.Of(SeasonalTargets.PeakWeeks(rounded).Select(week => week.Iso()))
            : new Outcome(SeasonalTargets.PeakSize(weeks));
    }

    // "peak inc flu hosp" belongs to "wk inc flu hosp": of the truth's targets, the one that shares most words.
    private static string? WeeklyTargetFor(string target, Truth truth) =>
        truth
            .Outcomes.Where(entry => entry.Key.TargetEndDate is not null && !double.IsNaN(entry.Value.Value))
            .Select(entry => entry.Key.Target)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .MaxBy(weekly => weekly?.Split(' ').Intersect(target.Split(' ')).Count() ?? 0);

    private static IReadOnlyList<DateOnly>? WeeksAskedAbout(IEnumerable<Forecast> forecasts) =>
        forecasts
            .Select(forecast => forecast.Prediction is CategoryPrediction weeks ? BinAxis.Of(weeks.Categories) : null)
            .SelectMany(axis => axis is { IsWeeks: true } ? axis.Bins : [])
            .Where(bin => !double.IsNaN(bin.Start))
            .Select(bin => DateOnly.FromDayNumber((int)bin.Start))
            .Distinct()
            .Order()
            .ToList()
            is { Count: > 0 } days
            ? days
            : null;
}
