using Flusion.Studies.Curves;

namespace Flusion.Studies.Tests.Curves;

/// <summary>A new feature and a new measure, which docs/curves.md points to as examples.</summary>
public class GuideExamplesTests
{
    [Fact]
    public void A_new_feature_is_shown_as_a_date() =>
        Assert.Equal(
            Curve.Week(4),
            CurveFeatures.Shown(new IntensityEnd(), Curve.Of(1, 20, 3, 15, 2) with { IntensityThreshold = 10 })
        );

    [Fact]
    public void A_new_measure_gets_a_column_of_errors()
    {
        var seasons = Curve.Seasons(Curve.Of(10, 20, 50), Curve.Rows("m", 1, 27, 48));
        var options = new ComparisonOptions { Features = ["curve"], Measures = [new WorstError()] };
        Assert.Equal([7.0], CurveErrors.Of(seasons, options, new Workers(1), SilentLog.Instance).Rows[0].Values);
    }

    /// <summary>The last step above the intensity threshold.</summary>
    private sealed class IntensityEnd : ICurveFeature
    {
        public string Name => "intensity_end";

        public FeatureUnit Unit => FeatureUnit.Time;

        public FeatureValue? Of(SeasonCurve curve) =>
            new IntensityDuration().Of(curve)?.OccursAt is { } last ? FeatureValue.TimeOf(last, occursAt: last) : null;
    }

    private sealed class WorstError : IErrorMeasure
    {
        public string Name => "worst";

        public double Of(ErrorSample sample) => sample.Terms.Max(term => Math.Abs(term.Error));
    }
}
