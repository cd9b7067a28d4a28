using Flusion.Reports;

namespace Flusion.Studies.Curves;

/// <summary>The report's views of the observed epidemic curves.</summary>
internal static class CurveViews
{
    private static readonly ReportSection Curves = new(
        "Epidemic curves",
        50,
        "What happened: each season's take-off, intense weeks and peak."
    );

    private static readonly Field Date = new("date", "Date");
    private static readonly Field Value = new("value", "Observed value");

    /// <summary>Each observed curve with its features marked, and the table of features.</summary>
    public static IEnumerable<ReportView> Of(IReadOnlyList<SeasonCurve> curves, Geography geography) =>
        [
            new ChartView(
                Curves,
                "Features on the curve",
                ChartKind.Lines,
                MarkedCurves(curves, geography),
                Date,
                Value
            )
            {
                Selectors = ["place", "season"],
                Label = "label",
                Note = "Marks that fall on one date share a label.",
            },
            new TableView(Curves, "Features", FeatureColumns(curves, geography)) { Selectors = ["season"] },
        ];

    private static ResultTable MarkedCurves(IEnumerable<SeasonCurve> curves, Geography geography) =>
        ResultTable.Of(
            curves
                .OrderByDescending(curve => curve.Season.StartYear)
                .SelectMany(curve =>
                    Enumerable
                        .Range(0, curve.Values.Count)
                        .Select(index => (Index: index, Label: (string?)null))
                        .Concat(Marks(curve))
                        .Select(point => (curve, point))
                ),
            ("place", row => geography[row.curve.Location].Name),
            ("season", row => row.curve.Season),
            ("date", row => row.curve.Values.DateAt(row.point.Index)),
            ("value", row => row.curve.Values[row.point.Index]),
            ("label", row => row.point.Label)
        );

    // A time is marked where it is, and a duration where it ends.
    private static IEnumerable<(int Index, string? Label)> Marks(SeasonCurve curve) =>
        CurveFeatures
            .For(curve)
            .Select(feature =>
                (feature.Unit, feature.Of(curve), Name: feature.Name.Replace('_', ' ')) switch
                {
                    (FeatureUnit.Time, { } time, var name) => (Index: (int)time.Value - 1, Label: name),
                    (FeatureUnit.Steps, { } steps, var name) => (
                        Index: steps.OccursAt,
                        Label: $"{name}: {steps.Value.Text()}"
                    ),
                    _ => (Index: -1, Label: ""),
                }
            )
            .Where(mark => mark.Index >= 0)
            .GroupBy(mark => mark.Index, mark => mark.Label)
            .Select(marks => (marks.Key, (string?)string.Join(", ", marks)));

    private static ResultTable FeatureColumns(IReadOnlyList<SeasonCurve> curves, Geography geography) =>
        ResultTable.Of(
            curves.OrderByDescending(curve => curve.Season.StartYear),
            [
                ("place", curve => geography[curve.Location].Name),
                ("season", curve => curve.Season),
                .. curves
                    .SelectMany(CurveFeatures.For)
                    .DistinctBy(feature => feature.Name)
                    .Select(feature =>
                        (
                            feature.Name,
                            (Func<SeasonCurve, object?>)(
                                curve => feature.AppliesTo(curve) ? CurveFeatures.Shown(feature, curve) : null
                            )
                        )
                    ),
            ]
        );
}
