namespace Flusion.Studies.Curves;

/// <summary>
/// The slope, per step, of the line from the curve's first value to its peak. A curve that starts at its peak has none.
/// </summary>
internal sealed class Speed : ICurveFeature
{
    public string Name => "speed";

    public FeatureUnit Unit => FeatureUnit.Value;

    public FeatureValue? Of(SeasonCurve curve) =>
        curve.FirstIndex(index => !double.IsNaN(curve.Values[index])) is { } start
        && PeakValue.IndexIn(curve.Values) is { } peak
        && peak > start
            ? new FeatureValue((curve.Values[peak] - curve.Values[start]) / (peak - start), peak)
            : null;
}
