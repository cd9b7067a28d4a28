namespace Flusion.Studies.Curves;

/// <summary>
/// The first slope, (x(t + Δ) − x(t)) / Δ, that exceeds the threshold. A slope with a missing end does not count.
/// </summary>
internal sealed class TakeOffValue : ICurveFeature
{
    public string Name => "take_off_value";

    public FeatureUnit Unit => FeatureUnit.Value;

    /// <summary>Where that slope starts.</summary>
    public static int? IndexIn(SeasonCurve curve) =>
        curve.FirstIndex(index => Slope(curve, index) > curve.TakeOffThreshold);

    public FeatureValue? Of(SeasonCurve curve) =>
        IndexIn(curve) is { } start ? new FeatureValue(Slope(curve, start), start + curve.SlopeSteps) : null;

    private static double Slope(SeasonCurve curve, int start) =>
        (curve.Values[start + curve.SlopeSteps] - curve.Values[start]) / curve.SlopeSteps;
}

/// <summary>When the first steep slope starts.</summary>
internal sealed class TakeOffTime : ICurveFeature
{
    public string Name => "take_off_time";

    public FeatureUnit Unit => FeatureUnit.Time;

    public FeatureValue? Of(SeasonCurve curve) =>
        TakeOffValue.IndexIn(curve) is { } start ? FeatureValue.TimeOf(start, start + curve.SlopeSteps) : null;
}
