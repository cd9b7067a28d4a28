using Flusion.Studies.Curves;

namespace Flusion.Studies.Tests.Curves;

/// <summary>Hand-sized curves of place A. Week 1 ends on 2023-10-07.</summary>
internal static class Curve
{
    public const double Gap = double.NaN;

    public static LocationCode Place { get; } = new("A");

    public static DateOnly Week(int number) => Make.Date("2023-09-30").AddDays(7 * number);

    public static SeasonCurve Of(params double[] values) =>
        new(Place, new Season(2023), new TimeSeries(Week(1), 7, values));

    /// <summary>
    /// The rows of a curve that was forecast in week <paramref name="origin"/>, from the week after it on.
    /// </summary>
    public static IEnumerable<CurveForecastRow> Rows(string model, int origin, params double[] values) =>
        values.Select(
            (value, index) => new CurveForecastRow(model, Place, Week(origin), Week(origin + 1 + index), value)
        );

    public static IEnumerable<CurveForecastRow> AsReplicate(
        this IEnumerable<CurveForecastRow> rows,
        string name,
        double weight
    ) => rows.Select(row => row with { Replicate = name, Weight = weight });

    public static IReadOnlyList<ForecastSeason> Seasons(SeasonCurve observed, IEnumerable<CurveForecastRow> rows) =>
        ForecastSeason.Match([observed], PlainCurves.Of(rows), SilentLog.Instance);
}
