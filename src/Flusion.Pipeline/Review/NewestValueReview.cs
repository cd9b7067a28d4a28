using Flusion.Models.Analogs;

namespace Flusion.Pipeline.Review;

/// <summary>A newest value that looks like a reporting error.</summary>
/// <param name="Place">The place.</param>
/// <param name="Newest">The value and its week.</param>
/// <param name="Symptom">What is odd about it, as a clause.</param>
internal sealed record SuspectValue(LocationCode Place, Observation Newest, string Symptom);

/// <summary>Compares each place's newest value with the week before, allowing for the place's noise and for what other places did.</summary>
internal static class NewestValueReview
{
    /// <summary>The standard deviation of a true weekly change of the logarithm, around that of the other places.</summary>
    private const double TrueSpread = 0.18;

    // The change that all places share counts only this far. Beyond it, the whole release is more likely at fault.
    private const double SteepestCommonFall = 0.65;
    private const double SteepestCommonRise = 2;

    private const int RepeatsOfAStuckCount = 3;

    /// <summary>Smaller counts repeat by chance.</summary>
    private const double LeastStuckCount = 200;

    public static IEnumerable<SuspectValue> Find(Signal signal, Geography geography, double surprise)
    {
        var scales = signal.Series.ToDictionary(place => place.Key, place => ScaleOf(place.Value, signal.Unit));
        double ChangeOf(LocationCode place, DateOnly week) =>
            scales[place].Apply(signal.Series[place][week]) - scales[place].Apply(signal.Series[place][week.AddDays(-signal.Series[place].StepDays)]);

        foreach (var (place, series) in signal.Series)
        {
            var (index, scale) = (series.LastObservedIndex, scales[place]);
            var (newest, before) = (new Observation(series.DateAt(index), series[index]), series[index - 1]);
            var others = signal.Series.Keys.Where(other => other != place).Select(other => ChangeOf(other, newest.Date)).Where(double.IsFinite).ToList();
            var common = others.Count < 3 ? 0 : Math.Clamp(SampleQuantile.Of(others, 0.5), Math.Log(SteepestCommonFall), Math.Log(SteepestCommonRise));
            var expected = scale.Invert(scale.Apply(before) + common);
            var variance = (TrueSpread * TrueSpread) + scale.NoiseVariance(before / scale.TypicalPeak) + scale.NoiseVariance(expected / scale.TypicalPeak);
            var isCount = signal.Unit == SignalUnit.Count;
            var symptom =
                isCount && newest.Value >= geography[place].Population ? "more than its population"
                : Math.Abs(ChangeOf(place, newest.Date) - common) > surprise * Math.Sqrt(variance)
                    ? $"after {Shown(before)} the week before, where about {Shown(isCount ? Math.Round(expected) : expected)} was to be expected"
                : isCount && newest.Value >= LeastStuckCount && Enumerable.Range(1, RepeatsOfAStuckCount - 1).All(back => series[index - back] == newest.Value)
                    ? $"the same for {Wording.Count(RepeatsOfAStuckCount, "week")} in a row"
                : null;
            if (symptom is not null)
            {
                yield return new SuspectValue(place, newest, symptom);
            }
        }
    }

    public static string Shown(double value) => value.Text(value >= 1 ? "0.##" : "0.#####");

    // The newest value stays out of the scale that judges it. A count is at least as rough as a Poisson count.
    private static CurveScale ScaleOf(TimeSeries series, SignalUnit unit)
    {
        var history = series.Through(series.DateAt(series.LastObservedIndex - 1));
        var usual = SampleQuantile.Of(history.Observed().Select(week => week.Value), 0.9) is > 0 and var high ? high : 1;
        var scale = CurveScale.Fit(history, usual);
        return unit == SignalUnit.Count ? scale with { Roughness = Math.Max(scale.Roughness, 1 / usual) } : scale;
    }
}
