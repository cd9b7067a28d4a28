namespace Flusion.Studies.Curves;

/// <summary>The season's highest value. A curve that never rises above zero has no peak.</summary>
internal sealed class PeakValue : ICurveFeature
{
    public string Name => "peak_value";

    public FeatureUnit Unit => FeatureUnit.Value;

    /// <summary>Where the peak is; of equal values, the earliest.</summary>
    public static int? IndexIn(TimeSeries values)
    {
        int? peak = null;
        var highest = 0.0;
        for (var index = 0; index < values.Count; index++)
        {
            if (values[index] > highest)
            {
                (peak, highest) = (index, values[index]);
            }
        }

        return peak;
    }

    public FeatureValue? Of(SeasonCurve curve) =>
        IndexIn(curve.Values) is { } peak ? new FeatureValue(curve.Values[peak], peak) : null;
}

/// <summary>When the highest value is first reached.</summary>
internal sealed class PeakTime : ICurveFeature
{
    public string Name => "peak_time";

    public FeatureUnit Unit => FeatureUnit.Time;

    public FeatureValue? Of(SeasonCurve curve) =>
        PeakValue.IndexIn(curve.Values) is { } peak ? FeatureValue.TimeOf(peak, peak) : null;
}
