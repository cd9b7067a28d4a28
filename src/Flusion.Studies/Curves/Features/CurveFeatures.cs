namespace Flusion.Studies.Curves;

/// <summary>The epidemic features of Tabataba et al. (2017), in the order in which tables list them.</summary>
internal static class CurveFeatures
{
    public static IReadOnlyList<ICurveFeature> All { get; } =
    [
        new PeakValue(),
        new PeakTime(),
        new TakeOffValue(),
        new TakeOffTime(),
        new IntensityDuration(),
        new IntensityStart(),
        new Speed(),
        new SeasonStart(),
        new TotalAttackRate(),
        new SecondaryAttackRate(),
    ];

    /// <summary>
    /// Every feature for which the curve has the ingredients, with an attack rate for each of its age groups.
    /// </summary>
    public static IEnumerable<ICurveFeature> For(SeasonCurve curve) =>
        All.Concat(curve.AgeGroups.Select(group => new AgeAttackRate(group.Name)))
            .Where(feature => feature.AppliesTo(curve));

    /// <summary>
    /// A row for each curve and feature. Times are dates, and a feature that never occurs has no value.
    /// </summary>
    public static ResultTable Table(IEnumerable<SeasonCurve> curves) =>
        ResultTable.Of(
            curves.SelectMany(curve => For(curve).Select(feature => (Curve: curve, Feature: feature))),
            ("location", row => row.Curve.Location),
            ("season", row => row.Curve.Season),
            ("feature", row => row.Feature.Name),
            ("value", row => Shown(row.Feature, row.Curve))
        );

    /// <summary>A number, a date, or null.</summary>
    public static object? Shown(ICurveFeature feature, SeasonCurve curve) =>
        feature.Of(curve)?.Value switch
        {
            { } position when feature.Unit == FeatureUnit.Time => curve.Values.DateAt((int)position - 1),
            var value => value,
        };
}
