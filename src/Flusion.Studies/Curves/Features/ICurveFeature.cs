namespace Flusion.Studies.Curves;

/// <summary>
/// One number that describes a season's curve. To add one, implement this and list it in <see cref="CurveFeatures"/>.
/// </summary>
internal interface ICurveFeature
{
    string Name { get; }

    FeatureUnit Unit { get; }

    /// <summary>Whether a forecast of the curve's values implies a forecast of the feature.</summary>
    bool CanBeForecast => true;

    /// <summary>Whether the curve comes with what the feature needs beyond its values, such as a population.</summary>
    bool AppliesTo(SeasonCurve curve) => true;

    /// <summary>The feature, or null if it never occurs.</summary>
    FeatureValue? Of(SeasonCurve curve);
}

internal enum FeatureUnit
{
    /// <summary>The unit of the curve's values, or that per step.</summary>
    Value,

    /// <summary>A position in the curve, counted from 1, which users see as a date.</summary>
    Time,

    /// <summary>A number of steps.</summary>
    Steps,

    Share,
}

/// <summary>What a feature came to.</summary>
/// <param name="Value">In the feature's unit.</param>
/// <param name="OccursAt">
/// The index of the step with which it has happened, after which nobody needs a forecast of it.
/// </param>
internal readonly record struct FeatureValue(double Value, int OccursAt)
{
    public static FeatureValue TimeOf(int index, int occursAt) => new(index + 1, occursAt);
}
