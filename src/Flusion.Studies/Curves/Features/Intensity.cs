namespace Flusion.Studies.Curves;

/// <summary>How many steps lie above the threshold, in all of the season's waves. A gap is not counted.</summary>
internal sealed class IntensityDuration : ICurveFeature
{
    public string Name => "intensity_duration";

    public FeatureUnit Unit => FeatureUnit.Steps;

    public FeatureValue? Of(SeasonCurve curve)
    {
        var above = Enumerable
            .Range(0, curve.Values.Count)
            .Where(index => curve.Values[index] > curve.IntensityThreshold)
            .ToList();
        return above.Count > 0 ? new FeatureValue(above.Count, above[^1]) : null;
    }
}

/// <summary>The first step above the threshold.</summary>
internal sealed class IntensityStart : ICurveFeature
{
    public string Name => "intensity_start";

    public FeatureUnit Unit => FeatureUnit.Time;

    public FeatureValue? Of(SeasonCurve curve) =>
        curve.FirstIndex(index => curve.Values[index] > curve.IntensityThreshold) is { } start
            ? FeatureValue.TimeOf(start, start)
            : null;
}
