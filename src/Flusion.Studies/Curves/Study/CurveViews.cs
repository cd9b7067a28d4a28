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
            curves.OrderByDescending(curve => curve.Season.StartYear).SelectMany(PointsOf),
            ("place", point => geography[point.Curve.Location].Name),
            ("season", point => point.Curve.Season),
            ("date", point => point.Curve.Values.DateAt(point.Index)),
            ("value", point => point.Curve.Values[point.Index]),
            ("label", point => point.Label)
        );

    /// <summary>Every step of a curve, and then the marked ones again with their labels.</summary>
    private static IEnumerable<Point> PointsOf(SeasonCurve curve)
    {
        var steps = Enumerable.Range(0, curve.Values.Count).Select(index => new Point(curve, index));
        var marks = Marks(curve)
            .GroupBy(mark => mark.Index, mark => mark.Label)
            .Select(labels => new Point(curve, labels.Key, string.Join(", ", labels)));
        return steps.Concat(marks);
    }

    /// <summary>A time is marked where it is, and a duration where it ends.</summary>
    private static IEnumerable<Point> Marks(SeasonCurve curve)
    {
        foreach (var feature in CurveFeatures.For(curve))
        {
            if (feature.Of(curve) is not { } found)
            {
                continue;
            }

            var name = feature.Name.Replace('_', ' ');
            if (feature.Unit == FeatureUnit.Time)
            {
                yield return new Point(curve, (int)found.Value - 1, name);
            }
            else if (feature.Unit == FeatureUnit.Steps && found.OccursAt >= 0)
            {
                yield return new Point(curve, found.OccursAt, $"{name}: {found.Value.Text()}");
            }
        }
    }

    private static ResultTable FeatureColumns(IReadOnlyList<SeasonCurve> curves, Geography geography)
    {
        List<(string Name, Func<SeasonCurve, object?> Cell)> columns =
        [
            ("place", curve => geography[curve.Location].Name),
            ("season", curve => curve.Season),
        ];
        foreach (var feature in curves.SelectMany(CurveFeatures.For).DistinctBy(feature => feature.Name))
        {
            columns.Add((feature.Name, curve => feature.AppliesTo(curve) ? CurveFeatures.Shown(feature, curve) : null));
        }

        return ResultTable.Of(curves.OrderByDescending(curve => curve.Season.StartYear), columns);
    }

    private sealed record Point(SeasonCurve Curve, int Index, string? Label = null);
}
