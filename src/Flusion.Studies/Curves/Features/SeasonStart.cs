using MathNet.Numerics.Statistics;

namespace Flusion.Studies.Curves;

/// <summary>
/// The first step whose level exceeds the threshold. The level is a percentage of all patients where those are given.
/// </summary>
internal sealed class SeasonStart : ICurveFeature
{
    public const int BaselineSeasons = 3;

    // CDC calls a week quiet if it has less than 2% of its season's cases.
    private const double QuietSharePerDay = 0.02 / 7;

    public string Name => "season_start";

    public FeatureUnit Unit => FeatureUnit.Time;

    /// <summary>
    /// CDC's baseline: the mean level of quiet steps that have a quiet neighbour, plus two standard deviations.
    /// </summary>
    /// <returns>NaN if there are no two such steps.</returns>
    public static double Baseline(IEnumerable<SeasonCurve> earlierSeasons)
    {
        var (mean, deviation) = earlierSeasons.SelectMany(QuietLevels).MeanStandardDeviation();
        return mean + (2 * deviation);
    }

    public FeatureValue? Of(SeasonCurve curve) =>
        curve.FirstIndex(index => Level(curve, index) > curve.SeasonStartThreshold) is { } start
            ? FeatureValue.TimeOf(start, start)
            : null;

    private static double Level(SeasonCurve curve, int index) =>
        curve.Patients?[curve.Values.DateAt(index)] switch
        {
            null => curve.Values[index],
            { } patients when patients > 0 => 100 * curve.Values[index] / patients,
            _ => double.NaN,
        };

    private static IEnumerable<double> QuietLevels(SeasonCurve curve)
    {
        var limit = curve.Total * QuietSharePerDay * curve.Values.StepDays;
        bool IsQuiet(int index) => curve.Values[index] < limit;
        return Enumerable
            .Range(0, curve.Values.Count)
            .Where(index => IsQuiet(index) && (IsQuiet(index - 1) || IsQuiet(index + 1)))
            .Select(index => Level(curve, index))
            .Where(level => !double.IsNaN(level));
    }
}
