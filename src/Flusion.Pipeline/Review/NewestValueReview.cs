using Flusion.Models.Analogs;

namespace Flusion.Pipeline.Review;

/// <summary>A newest value that looks like a reporting error.</summary>
/// <param name="Place">The place.</param>
/// <param name="Newest">The value and its week.</param>
/// <param name="Symptom">What is odd about it, as a clause.</param>
internal sealed record SuspectValue(LocationCode Place, Observation Newest, string Symptom);

/// <summary>
/// Compares each place's newest value with the week before, allowing for the place's noise and for what other places
/// did.
/// </summary>
internal static class NewestValueReview
{
    /// <summary>
    /// The standard deviation of a true weekly change of the logarithm, around that of the other places.
    /// </summary>
    private const double TrueSpread = 0.18;

    // The change that all places share counts only this far. Beyond it, the whole release is more likely at fault.
    private const double SteepestCommonFall = 0.65;
    private const double SteepestCommonRise = 2;

    /// <summary>A count that is off by less is not worth a warning.</summary>
    private const double LeastCountError = 10;

    private const int RepeatsOfAStuckCount = 3;

    /// <summary>Smaller counts repeat by chance.</summary>
    private const double LeastStuckCount = 200;

    public static IEnumerable<SuspectValue> Find(Signal signal, Geography geography, double surprise)
    {
        var scales = signal.Series.ToDictionary(place => place.Key, place => ScaleOf(place.Value, signal.Unit));
        var isCount = signal.Unit == SignalUnit.Count;
        foreach (var (place, series) in signal.Series)
        {
            var newest = new Observation(series.DateAt(series.LastObservedIndex), series[series.LastObservedIndex]);
            var common = CommonChange(
                signal
                    .Series.Where(other => other.Key != place)
                    .Select(other => ChangeOf(other.Value, scales[other.Key], newest.Date))
            );
            var symptom =
                isCount && newest.Value >= geography[place].Population
                    ? "more than its population"
                    : Jump(series, scales[place], common, surprise, isCount) ?? (isCount ? Stuck(series) : null);
            if (symptom is not null)
            {
                yield return new SuspectValue(place, newest, symptom);
            }
        }
    }

    public static string Shown(double value) => value.Text(value >= 1 ? "0.##" : "0.#####");

    private static double ChangeOf(TimeSeries series, CurveScale scale, DateOnly week) =>
        scale.Apply(series[week]) - scale.Apply(series[week.AddDays(-series.StepDays)]);

    private static double CommonChange(IEnumerable<double> changes) =>
        changes.Where(double.IsFinite).ToList() is { Count: >= 3 } known
            ? Math.Clamp(SampleQuantile.Of(known, 0.5), Math.Log(SteepestCommonFall), Math.Log(SteepestCommonRise))
            : 0;

    private static string? Jump(TimeSeries series, CurveScale scale, double commonChange, double surprise, bool isCount)
    {
        var (before, newest) = (series[series.LastObservedIndex - 1], series[series.LastObservedIndex]);
        var expected = scale.Invert(scale.Apply(before) + commonChange);
        var noise = scale.NoiseVariance(before / scale.TypicalPeak) + scale.NoiseVariance(expected / scale.TypicalPeak);
        var deviations =
            Math.Abs(scale.Apply(newest) - scale.Apply(expected)) / Math.Sqrt((TrueSpread * TrueSpread) + noise);
        return deviations > surprise && !(isCount && Math.Abs(newest - expected) < LeastCountError)
            ? $"after {Shown(before)} the week before, "
                + $"where about {Shown(isCount ? Math.Round(expected) : expected)} was to be expected"
            : null;
    }

    private static string? Stuck(TimeSeries series)
    {
        var newest = Enumerable
            .Range(0, RepeatsOfAStuckCount)
            .Select(back => series[series.LastObservedIndex - back])
            .Distinct()
            .ToList();
        return newest is [>= LeastStuckCount]
            ? $"the same for {Wording.Count(RepeatsOfAStuckCount, "week")} in a row"
            : null;
    }

    // The newest value stays out of the scale that judges it. A count is at least as rough as a Poisson count.
    private static CurveScale ScaleOf(TimeSeries series, SignalUnit unit)
    {
        var history = series.Through(series.DateAt(series.LastObservedIndex - 1));
        var usual = SampleQuantile.Of(history.Observed().Select(week => week.Value), 0.9) is > 0 and var high
            ? high
            : 1;
        var scale = CurveScale.Fit(history, usual);
        return unit == SignalUnit.Count ? scale with { Roughness = Math.Max(scale.Roughness, 1 / usual) } : scale;
    }
}
