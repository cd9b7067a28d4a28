using Flusion.IO.Outbreaks;
using Flusion.IO.Text;

namespace Flusion.Studies.Lab;

/// <summary>
/// A forecast of the day <c>Origin + Horizon - 1</c> of an outbreak, made from the days before <c>Origin</c>.
/// </summary>
/// <param name="Outbreak">The outbreak's position among those of its file, in the order of their names.</param>
/// <param name="Origin">The first day that the model did not see.</param>
/// <param name="Horizon">Days after the last one that it saw.</param>
/// <param name="Prediction">At the standard levels.</param>
/// <param name="FitFailed">Whether the moving average stood in.</param>
internal sealed record OutbreakForecast(
    int Outbreak,
    int Origin,
    int Horizon,
    QuantilePrediction Prediction,
    bool FitFailed = false
);

/// <summary>One model's forecasts as the lab keeps them between runs, at full precision.</summary>
internal static class OutbreakForecastFile
{
    private static readonly string[] KeyColumns = ["position", "origin", "horizon", "fit_failed"];

    public static void Write(string path, IEnumerable<OutbreakForecast> forecasts) =>
        PackedCsv.Write(
            path,
            new ResultTable(
                [.. KeyColumns, .. QuantileLevelSet.Standard.Select(level => $"q{level}")],
                forecasts.Select(
                    IReadOnlyList<object?> (forecast) =>
                        [
                            forecast.Outbreak,
                            forecast.Origin,
                            forecast.Horizon,
                            forecast.FitFailed ? 1 : 0,
                            .. forecast.Prediction.Values.Cast<object>(),
                        ]
                )
            )
        );

    public static IReadOnlyList<OutbreakForecast> Read(string path)
    {
        using var table = TableReader.Open(path, new TextOptions { DecimalMark = DecimalMark.Point }, header =>
            header.Has(KeyColumns[0])
        );
        var forecasts = new List<OutbreakForecast>();
        while (table.Read())
        {
            var prediction = new QuantilePrediction(
                QuantileLevelSet.Standard,
                [.. Enumerable.Range(KeyColumns.Length, QuantileLevelSet.Standard.Count).Select(table.Number)]
            );
            forecasts.Add(
                new OutbreakForecast(
                    table.Integer(0),
                    table.Integer(1),
                    table.Integer(2),
                    prediction,
                    table.Integer(3) == 1
                )
            );
        }

        return forecasts;
    }
}
